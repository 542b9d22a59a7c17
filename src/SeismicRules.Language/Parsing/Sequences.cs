using SeismicRules.Language.Syntax;
using Superpower;
using Superpower.Model;

namespace SeismicRules.Language.Parsing;

/// <summary>
/// Parsers that follow one another. A query over Superpower's parsers says the same, but builds its later steps again for
/// every phrase that it reads. These are built once.
/// </summary>
internal static class Sequences
{
    /// <summary>Keeps what the parser built, and passes over the token that must follow it.</summary>
    public static TokenListParser<SyntaxToken, T> Before<T>(this TokenListParser<SyntaxToken, T> parser, TokenListParser<SyntaxToken, SyntaxToken> next) =>
        Sequence(parser, next, (value, _) => value);

    public static TokenListParser<SyntaxToken, T> Sequence<T1, T2, T>(
        TokenListParser<SyntaxToken, T1> a, TokenListParser<SyntaxToken, T2> b,
        Func<T1, T2, T> build) => input =>
    {
        var steps = new Steps(input);
        return steps.Take(a, out var v1) && steps.Take(b, out var v2)
            ? steps.Give(build(v1, v2))
            : steps.Fail<T>();
    };

    public static TokenListParser<SyntaxToken, T> Sequence<T1, T2, T3, T>(
        TokenListParser<SyntaxToken, T1> a, TokenListParser<SyntaxToken, T2> b, TokenListParser<SyntaxToken, T3> c,
        Func<T1, T2, T3, T> build) => input =>
    {
        var steps = new Steps(input);
        return steps.Take(a, out var v1) && steps.Take(b, out var v2) && steps.Take(c, out var v3)
            ? steps.Give(build(v1, v2, v3))
            : steps.Fail<T>();
    };

    public static TokenListParser<SyntaxToken, T> Sequence<T1, T2, T3, T4, T>(
        TokenListParser<SyntaxToken, T1> a, TokenListParser<SyntaxToken, T2> b, TokenListParser<SyntaxToken, T3> c, TokenListParser<SyntaxToken, T4> d,
        Func<T1, T2, T3, T4, T> build) => input =>
    {
        var steps = new Steps(input);
        return steps.Take(a, out var v1) && steps.Take(b, out var v2) && steps.Take(c, out var v3) && steps.Take(d, out var v4)
            ? steps.Give(build(v1, v2, v3, v4))
            : steps.Fail<T>();
    };

    public static TokenListParser<SyntaxToken, T> Sequence<T1, T2, T3, T4, T5, T>(
        TokenListParser<SyntaxToken, T1> a, TokenListParser<SyntaxToken, T2> b, TokenListParser<SyntaxToken, T3> c, TokenListParser<SyntaxToken, T4> d,
        TokenListParser<SyntaxToken, T5> e,
        Func<T1, T2, T3, T4, T5, T> build) => input =>
    {
        var steps = new Steps(input);
        return steps.Take(a, out var v1) && steps.Take(b, out var v2) && steps.Take(c, out var v3) && steps.Take(d, out var v4)
            && steps.Take(e, out var v5)
            ? steps.Give(build(v1, v2, v3, v4, v5))
            : steps.Fail<T>();
    };

    public static TokenListParser<SyntaxToken, T> Sequence<T1, T2, T3, T4, T5, T6, T>(
        TokenListParser<SyntaxToken, T1> a, TokenListParser<SyntaxToken, T2> b, TokenListParser<SyntaxToken, T3> c, TokenListParser<SyntaxToken, T4> d,
        TokenListParser<SyntaxToken, T5> e, TokenListParser<SyntaxToken, T6> f,
        Func<T1, T2, T3, T4, T5, T6, T> build) => input =>
    {
        var steps = new Steps(input);
        return steps.Take(a, out var v1) && steps.Take(b, out var v2) && steps.Take(c, out var v3) && steps.Take(d, out var v4)
            && steps.Take(e, out var v5) && steps.Take(f, out var v6)
            ? steps.Give(build(v1, v2, v3, v4, v5, v6))
            : steps.Fail<T>();
    };

    public static TokenListParser<SyntaxToken, T> Sequence<T1, T2, T3, T4, T5, T6, T7, T>(
        TokenListParser<SyntaxToken, T1> a, TokenListParser<SyntaxToken, T2> b, TokenListParser<SyntaxToken, T3> c, TokenListParser<SyntaxToken, T4> d,
        TokenListParser<SyntaxToken, T5> e, TokenListParser<SyntaxToken, T6> f, TokenListParser<SyntaxToken, T7> g,
        Func<T1, T2, T3, T4, T5, T6, T7, T> build) => input =>
    {
        var steps = new Steps(input);
        return steps.Take(a, out var v1) && steps.Take(b, out var v2) && steps.Take(c, out var v3) && steps.Take(d, out var v4)
            && steps.Take(e, out var v5) && steps.Take(f, out var v6) && steps.Take(g, out var v7)
            ? steps.Give(build(v1, v2, v3, v4, v5, v6, v7))
            : steps.Fail<T>();
    };

    private struct Steps(TokenList<SyntaxToken> input)
    {
        private readonly TokenList<SyntaxToken> start = input;
        private TokenList<SyntaxToken> rest = input;
        private string[]? expectations;

        public bool Take<T>(TokenListParser<SyntaxToken, T> parser, out T value)
        {
            var result = parser(rest);
            (rest, expectations, value) = (result.Remainder, result.Expectations, result.HasValue ? result.Value : default!);
            return result.HasValue;
        }

        public readonly TokenListParserResult<SyntaxToken, T> Give<T>(T value) => TokenListParserResult.Value(value, start, rest);

        public readonly TokenListParserResult<SyntaxToken, T> Fail<T>() => TokenListParserResult.Empty<SyntaxToken, T>(rest, expectations ?? []);
    }
}
