using SeismicRules.Language.Syntax;
using Superpower;
using Superpower.Model;

namespace SeismicRules.Language.Parsing;

/// <summary>
/// The smallest parsers and the combinators that the grammar adds to Superpower. Superpower's token kind is the whole
/// <see cref="SyntaxToken"/>, because contextual keywords and units depend on a token's text, line and neighbours.
/// </summary>
internal static class Terminals
{
    public static readonly TokenListParser<SyntaxToken, SyntaxToken> Name = Where(Keywords.IsPlainName, Expected.Name);

    public static readonly TokenListParser<SyntaxToken, SyntaxToken> Digits = Where(token => token.Kind == TokenKind.Number, Expected.Number);

    public static readonly TokenListParser<SyntaxToken, SyntaxToken> Quoted = Where(token => token.Kind == TokenKind.String, Expected.Text);

    public static readonly TokenListParser<SyntaxToken, SyntaxToken> Comma = Word(",");

    public static TokenListParser<SyntaxToken, SyntaxToken> Where(Func<SyntaxToken, bool> test, string expectation) =>
        Where(test, [expectation]);

    public static TokenListParser<SyntaxToken, SyntaxToken> Word(string text) => Where(token => token.Is(text), $"'{text}'");

    public static TokenListParser<SyntaxToken, SyntaxToken> OnSameLine(string text) => Where(token => token.Is(text) && !token.StartsLine, $"'{text}'");

    public static TokenListParser<SyntaxToken, SyntaxToken> OneOf(params string[] texts) =>
        Where(token => Array.IndexOf(texts, token.Text) >= 0, string.Join(", ", texts.Select(text => $"'{text}'")));

    /// <summary>Gives the node that the parser builds the tokens that it took.</summary>
    public static TokenListParser<SyntaxToken, T> Node<T>(this TokenListParser<SyntaxToken, T> parser)
        where T : SyntaxNode => input =>
    {
        var result = parser(input);
        if (!result.HasValue)
            return result;
        var first = input.ConsumeToken().Value.Kind;
        var last = first;
        for (var taken = result.Remainder.Position - input.Position; taken > 1; taken--)
            last = last.Next;
        return TokenListParserResult.Value((T)((SyntaxNode)result.Value with { First = first, Last = last }), input, result.Remainder);
    };

    /// <summary>Runs the parser only where the next token passes the test.</summary>
    public static TokenListParser<SyntaxToken, T> When<T>(this TokenListParser<SyntaxToken, T> parser, Func<SyntaxToken, bool> test) => input =>
        input.ConsumeToken() is { HasValue: true } next && test(next.Value.Kind) ? parser(input) : TokenListParserResult.Empty<SyntaxToken, T>(input);

    public static TokenListParser<SyntaxToken, T?> Maybe<T>(this TokenListParser<SyntaxToken, T> parser)
        where T : class => parser!.OptionalOrDefault();

    public static TokenListParser<SyntaxToken, T[]> OrNone<T>(this TokenListParser<SyntaxToken, T[]> parser) => parser.OptionalOrDefault([]);

    public static TokenListParser<SyntaxToken, T[]> Commas<T>(this TokenListParser<SyntaxToken, T> item) => item.AtLeastOnceDelimitedBy(Comma);

    /// <summary>Items in braces, parted by commas or line ends.</summary>
    public static TokenListParser<SyntaxToken, T[]> Braced<T>(this TokenListParser<SyntaxToken, T> item)
    {
        var separator = Comma.Or(Parse.Return<SyntaxToken, SyntaxToken>(null!).When(token => token.StartsLine || token.Is("}"))).Named("',', '}'");
        return Word("{").IgnoreThen(item.Before(separator).Many()).Before(Word("}"));
    }

    /// <summary>Refers to a production that recurses.</summary>
    public static TokenListParser<SyntaxToken, T> Nested<T>(Func<TokenListParser<SyntaxToken, T>> production) =>
        input => StackGuard.HasRoom ? production()(input) : OnFreshStack(production(), input);

    public static TokenList<SyntaxToken> ToTokenList(List<SyntaxToken> tokens)
    {
        var list = new Token<SyntaxToken>[tokens.Count];
        for (var i = 0; i < list.Length; i++)
            list[i] = new Token<SyntaxToken>(tokens[i], new TextSpan(tokens[i].Text));
        return new(list);
    }

    // Most attempts fail, and Superpower's own matcher makes a new list of expectations for each.
    private static TokenListParser<SyntaxToken, SyntaxToken> Where(Func<SyntaxToken, bool> test, string[] expectations) => input =>
        input.ConsumeToken() is { HasValue: true } next && test(next.Value.Kind)
            ? TokenListParserResult.Value(next.Value.Kind, input, next.Remainder)
            : TokenListParserResult.Empty<SyntaxToken, SyntaxToken>(input, expectations);

    private static TokenListParserResult<SyntaxToken, T> OnFreshStack<T>(TokenListParser<SyntaxToken, T> parser, TokenList<SyntaxToken> input) =>
        StackGuard.OnFreshStack(() => parser(input));
}

/// <summary>What a production says that it expected, other than a literal word. Messages translate these.</summary>
internal static class Expected
{
    public const string Name = "a name";
    public const string Number = "a number";
    public const string Text = "a text in quotes";
    public const string Unit = "a unit";
    public const string Value = "a value";
    public const string Type = "a type";
    public const string Condition = "a condition";
    public const string Declaration = "a declaration";
}
