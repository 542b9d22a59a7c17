using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using Superpower;

namespace SeismicRules.Language.Parsing;

/// <summary>Parses a file statement by statement, so that a mistake spoils only the statement that holds it.</summary>
internal static class FileParser
{
    private const int MostErrors = 200;

    public static SyntaxTree Parse(SourceText source)
    {
        var tokens = Lexer.Tokenize(source);
        var diagnostics = new List<Diagnostic>();
        var statements = new List<StatementSyntax>();
        foreach (var piece in Split(tokens))
        {
            var parsed = diagnostics.Count < MostErrors ? ParseWhole(StatementGrammar.Statement, piece, diagnostics) : null;
            statements.Add(parsed ?? Recover(piece, diagnostics));
        }

        return new SyntaxTree(source, [.. statements], tokens[^1], [.. diagnostics]);
    }

    /// <summary>Parses all of the tokens as one production, or reports why not.</summary>
    public static T? ParseWhole<T>(TokenListParser<SyntaxToken, T> production, List<SyntaxToken> tokens, List<Diagnostic> diagnostics)
        where T : SyntaxNode
    {
        if (SizeCheck.Exceeded(tokens) is { } tooLarge)
        {
            diagnostics.Add(tooLarge);
            return null;
        }

        var result = production(Terminals.ToTokenList(tokens));
        if (result.HasValue && result.Remainder.IsAtEnd)
            return result.Value;
        diagnostics.Add(SyntaxMistake.Describe(tokens, result.Remainder.Position, result.HasValue ? [] : result.Expectations ?? []));
        return null;
    }

    private static IEnumerable<List<SyntaxToken>> Split(List<SyntaxToken> tokens)
    {
        var start = 0;
        var braces = 0;
        for (var i = 1; i < tokens.Count; i++)
        {
            braces += tokens[i - 1].Is("{") ? 1 : tokens[i - 1].Is("}") ? -1 : 0;
            if (i == tokens.Count - 1 || (braces > 0 ? Keywords.EndsOpenBraces(tokens[i]) : Keywords.StartsStatement(tokens[i]) || Keywords.StartsMisspeltStatement(tokens[i])))
            {
                yield return tokens[start..i];
                (start, braces) = (i, 0);
            }
        }
    }

    private static StatementSyntax Recover(List<SyntaxToken> tokens, List<Diagnostic> diagnostics)
    {
        if (diagnostics.Count < MostErrors)
            ReportLaterRows(tokens, diagnostics);

        // A header with a broken attribute still says which edition its folder is.
        var header = StatementGrammar.BareHeader(Terminals.ToTokenList([.. tokens.Take(100)]));
        StatementSyntax statement = header.HasValue ? header.Value : new BrokenSyntax([.. LikelyNames(tokens)]);
        return statement with { First = tokens[0], Last = tokens[^1] };
    }

    // Rows are independent, so a broken one does not hide the mistakes of those below it.
    private static void ReportLaterRows(List<SyntaxToken> tokens, List<Diagnostic> diagnostics)
    {
        var reported = diagnostics[^1];
        if (reported.Code == SyntaxErrors.TooDeepCode || reported.Code == SyntaxErrors.TooLongCode)
            return;
        var starts = Enumerable.Range(0, tokens.Count).Where(i => tokens[i].StartsLine && tokens[i].Is("|")).Append(tokens.Count).ToList();
        for (var row = 1; row < starts.Count - 1 && diagnostics.Count < MostErrors; row++)
        {
            if (tokens[starts[row]].Span.Start > reported.Location.Span.Start)
                ParseWhole(TableGrammar.Row, tokens[starts[row]..starts[row + 1]], diagnostics);
        }
    }

    // Uses of these names are not reported as unknown, since the mistake was reported once already.
    private static IEnumerable<string> LikelyNames(List<SyntaxToken> tokens)
    {
        var name = tokens.FindIndex(1, token => !Keywords.Statements.Contains(token.Text));
        var declaresParts = tokens.Exists(token => token.Text is "|" or "||") || (name > 0 && tokens[name].Next.Is("{")) || tokens[0].Is("choice");
        return (declaresParts ? tokens : tokens.Take(Math.Max(name + 2, 2))).Where(token => token.Kind == TokenKind.Name).Select(token => token.Text).Distinct();
    }
}
