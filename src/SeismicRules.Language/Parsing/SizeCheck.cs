using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Parsing;

/// <summary>Bounds the depth of a tree from its tokens, before anything recurses.</summary>
internal static class SizeCheck
{
    public static Diagnostic? Exceeded(List<SyntaxToken> tokens)
    {
        var depth = 0;
        var operators = 0;
        foreach (var token in tokens)
        {
            if (token.Text is "(" or "[" or "{" && ++depth > Limits.Nesting)
                return SyntaxErrors.TooDeep(token.Location);
            if (token.Text is ")" or "]" or "}")
                depth = Math.Max(depth - 1, 0);
            if (token.Text is "|" or "||" or ":")
                operators = 0;
            if (IsOperator(token) && ++operators > Limits.Operators)
                return SyntaxErrors.TooLong(token.Location);
        }

        return null;
    }

    private static bool IsOperator(SyntaxToken token) =>
        token.Text is "+" or "-" or "*" or "/" or "^" or "." or "(" or "[" or "and" or "or" or "not" or "if" or "otherwise";
}
