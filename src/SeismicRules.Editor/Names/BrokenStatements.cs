using SeismicRules.Language.Parsing;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Editor.Names;

internal static class BrokenStatements
{
    /// <summary>The keyword and the name that a statement begins with, if it got that far.</summary>
    public static (SyntaxToken Kind, SyntaxToken Name)? Declared(SyntaxNode broken) =>
        broken.Tokens.SkipWhile(token => token.Text is "add" or "replace" or "amend").Take(2).ToList() is [var kind, var name]
        && Keywords.Kinds.Contains(kind.Text) && Keywords.IsPlainName(name) ? (kind, name) : null;
}
