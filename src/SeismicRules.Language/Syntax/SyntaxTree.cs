using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Parsing;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Syntax;

/// <summary>One parsed file. Every token belongs to one statement, so the tree gives back its text exactly, even broken text.</summary>
internal sealed record SyntaxTree(SourceText Source, StatementSyntax[] Statements, SyntaxToken EndOfFile, Diagnostic[] Diagnostics)
{
    public IEnumerable<SyntaxToken> Tokens => Statements.SelectMany(statement => statement.Tokens).Append(EndOfFile);

    public static SyntaxTree Parse(SourceText source) => FileParser.Parse(source);

    public override string ToString() => string.Concat(Tokens.Select(token => token.LeadingTrivia + token.Text));
}
