using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Parsing;

/// <summary>Turns the place where the grammar stopped into the likeliest mistake.</summary>
internal static class SyntaxMistake
{
    public static Diagnostic Describe(List<SyntaxToken> tokens, int position, string[] expectations)
    {
        if (position >= tokens.Count)
            return SyntaxErrors.Missing(tokens[^1].Location, tokens[^1].Text, expectations);

        var found = tokens[position];
        var previous = position > 0 ? tokens[position - 1] : null;
        if (found.Kind == TokenKind.UnclosedString)
            return SyntaxErrors.UnclosedText(found.Location);
        if (found.Kind == TokenKind.Unknown)
            return SyntaxErrors.UnknownCharacter(found.Location, found.Text);
        if (previous is null)
            return SyntaxErrors.NoDeclaration(found.Location, found.Text, Spelling.Closest(found.Text, Keywords.Statements));
        if (found.Is(",") && found.IsAttached && previous.Kind == TokenKind.Number && found.Next is { IsAttached: true, Kind: TokenKind.Number })
            return SyntaxErrors.DecimalComma(found.Location);
        if (found.Is("=") && found.IsAttached && previous.Is("="))
            return SyntaxErrors.DoubleEquals(found.Source.At(previous.Span.Through(found.Span)));
        if (found.Text is "<" or "<=" or ">" or ">=" && expectations.Length == 0)
            return SyntaxErrors.ChainedComparison(found.Location);

        // In "lable "Zone"" the grammar may have taken the first word for a unit or a field.
        var word = found.Kind == TokenKind.String && previous.Kind == TokenKind.Name ? previous : found;
        if (word.Kind == TokenKind.Name && !Keywords.Attributes.Contains(word.Text) && Spelling.Closest(word.Text, Wanted(expectations, word)) is { } meant)
            return SyntaxErrors.Unexpected(word.Location, word.Text, meant);
        if (expectations.Length == 0)
            return SyntaxErrors.Unexpected(found.Location, found.Text, null);
        return found.StartsLine
            ? SyntaxErrors.Missing(previous.Location, previous.Text, expectations)
            : SyntaxErrors.Wrong(found.Location, found.Text, expectations);
    }

    private static IEnumerable<string> Wanted(string[] expectations, SyntaxToken word) =>
        expectations.Where(expected => expected.StartsWith('\'')).Select(expected => expected.Trim('\''))
            .Concat(word.StartsLine || word.Next.Kind == TokenKind.String || expectations.Length == 0 ? [.. Keywords.Attributes, "default", "optional", "column", "amends"] : [])
            .Where(keyword => keyword != word.Text && keyword.All(char.IsLetter));
}
