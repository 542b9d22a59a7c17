using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.Sequences;
using static SeismicRules.Language.Parsing.Terminals;
using ExpressionParser = Superpower.TokenListParser<SeismicRules.Language.Syntax.SyntaxToken, SeismicRules.Language.Syntax.ExpressionSyntax>;

namespace SeismicRules.Language.Parsing;

/// <summary>Expressions, tightest first.</summary>
internal static class ExpressionGrammar
{
    public static readonly ExpressionParser Expression = Nested(() => Whole!);

    public static readonly TokenListParser<SyntaxToken, NumberSyntax> Number = Sequence(
        Digits, AttributeGrammar.Unit.When(token => !token.StartsLine && Keywords.StartsUnit(token)).Maybe(),
        (digits, unit) => new NumberSyntax(digits, unit)).Node();

    private static readonly TokenListParser<SyntaxToken, ExpressionSyntax[]> Items = Expression.Commas().OrNone();

    // "label" is a name in "2 * label", and an attribute where a text follows it.
    private static readonly ExpressionParser Reference =
        Name.When(token => token.Next.Kind != TokenKind.String && !Keywords.StartsMark(token)).Select(ExpressionSyntax (_) => new NameSyntax()).Node();

    private static readonly ExpressionParser Parenthesized = Sequence(
        Word("(").IgnoreThen(Expression), AttributeGrammar.Marks, Word(")"),
        ExpressionSyntax (inner, marks, _) => new ParenthesizedSyntax(inner, marks));

    private static readonly ExpressionParser Set = Sequence(Word("{"), Items, Word("}"), ExpressionSyntax (_, items, _) => new SetSyntax(items));

    // An "if" reaches as far right as it can, so it may close any expression: 2 * if a then b else c.
    private static readonly ExpressionParser If = Sequence(
        Word("if").IgnoreThen(Expression), Word("then").IgnoreThen(Expression), Word("else").IgnoreThen(Expression),
        ExpressionSyntax (condition, then, otherwise) => new IfSyntax(condition, then, otherwise));

    private static readonly ExpressionParser Atom = Reference
        .Or(Number.Select(ExpressionSyntax (number) => number))
        .Or(Parenthesized
            .Or(If)
            .Or(Set)
            .Or(Quoted.Select(ExpressionSyntax (_) => new StringSyntax()))
            .Or(OneOf("true", "false", "na").Select(ExpressionSyntax (_) => new KeywordSyntax()))
            .Or(Word("refer").IgnoreThen(AttributeGrammar.Wording).Select(ExpressionSyntax (reason) => new ReferSyntax(reason)))
            .Node());

    private static readonly TokenListParser<SyntaxToken, RangeSyntax> Range = Sequence(
        Name, Word("in").IgnoreThen(Nested(() => Postfix!).Named(Expected.Name)),
        (variable, over) => new RangeSyntax(variable, over)).Node();

    private static readonly TokenListParser<SyntaxToken, Aggregating> For = Sequence(
        Word("for").IgnoreThen(Range.AtLeastOnceDelimitedBy(OneOf(",", "for"))), Word("where").IgnoreThen(Expression).Maybe(),
        (ranges, filter) => new Aggregating(ranges, filter));

    private static readonly TokenListParser<SyntaxToken, Suffix> Member = Sequence(
        OnSameLine("."), Name,
        Suffix (_, member) => target => new MemberSyntax(target, member) { First = target.First, Last = member });

    private static readonly TokenListParser<SyntaxToken, Suffix> Subscript = Sequence(
        OnSameLine("["), Expression.Commas(), Word("]"),
        Suffix (_, indices, close) => target => new SubscriptSyntax(target, indices) { First = target.First, Last = close });

    // The second argument of "number" is a unit.
    private static readonly ExpressionParser PlainNumber = Sequence(
        Reference.When(token => token.Is("number") && token.Next is { Text: "(", StartsLine: false }),
        Call(Sequence(Expression, Comma.IgnoreThen(AttributeGrammar.Unit), (value, unit) => new[] { value, unit })),
        (callee, call) => call(callee));

    public static readonly ExpressionParser Postfix = Suffixed(PlainNumber.Or(Atom), Member.Or(Subscript).Or(Call(Items)).When(token => token.Text is "." or "[" or "("));

    // -2^2 is -4, 2^3^2 is 512, and 2^-1 is 0.5.
    private static readonly ExpressionParser Power = Infixed(Postfix, Word("^"), Nested(() => Unary!));

    private static readonly ExpressionParser Unary = Prefixed("-", Nested(() => Unary!)).Or(Power).Named(Expected.Value);

    public static readonly ExpressionParser Product = Parse.Chain(OneOf("*", "/"), Unary, Join);

    public static readonly ExpressionParser Sum = Parse.Chain(OneOf("+", "-"), Product, Join);

    private static readonly ExpressionParser Comparison = Infixed(Sum, OneOf("=", "!=", "<", "<=", ">", ">=", "in").Or(Word("not").Before(Word("in"))), Sum);

    private static readonly ExpressionParser Negation = Prefixed("not", Nested(() => Negation!)).Or(Comparison).Named(Expected.Value);

    private static readonly ExpressionParser Conjunction = Parse.Chain(Word("and"), Negation, Join);

    private static readonly ExpressionParser Disjunction = Parse.Chain(Word("or"), Conjunction, Join);

    private static readonly ExpressionParser Whole = Parse.Chain(Word("otherwise"), Disjunction, Join);

    /// <summary>What follows an expression, and makes a larger one of it.</summary>
    private delegate ExpressionSyntax Suffix(ExpressionSyntax target);

    private static TokenListParser<SyntaxToken, Suffix> Call(TokenListParser<SyntaxToken, ExpressionSyntax[]> arguments) => Sequence(
        OnSameLine("(").IgnoreThen(arguments), For.Maybe(), Word(")"),
        Suffix (values, over, close) => callee => new CallSyntax(callee, values, over?.Ranges ?? [], over?.Filter) { First = callee.First, Last = close });

    private static ExpressionParser Prefixed(string word, ExpressionParser operand) =>
        Sequence(Word(word), operand, ExpressionSyntax (prefix, value) => new UnarySyntax(prefix, value) { First = prefix, Last = value.Last });

    private static ExpressionParser Suffixed(ExpressionParser operand, TokenListParser<SyntaxToken, Suffix> suffix) =>
        Sequence(operand, suffix.AtLeastOnce().OrNone(), (target, suffixes) => suffixes.Aggregate(target, (inner, next) => next(inner)));

    private static ExpressionParser Infixed(ExpressionParser operand, TokenListParser<SyntaxToken, SyntaxToken> infix, ExpressionParser second) => Sequence(
        operand, Sequence(infix, second, Suffix (token, right) => left => Join(token, left, right)).Maybe(),
        (left, tail) => tail?.Invoke(left) ?? left);

    private static ExpressionSyntax Join(SyntaxToken infix, ExpressionSyntax left, ExpressionSyntax right) =>
        new BinarySyntax(left, infix, right) { First = left.First, Last = right.Last };

    private sealed record Aggregating(RangeSyntax[] Ranges, ExpressionSyntax? Filter);
}
