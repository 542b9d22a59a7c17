using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.Terminals;
using ExpressionParser = Superpower.TokenListParser<SeismicRules.Language.Syntax.SyntaxToken, SeismicRules.Language.Syntax.ExpressionSyntax>;

namespace SeismicRules.Language.Parsing;

/// <summary>Expressions, tightest first.</summary>
internal static class ExpressionGrammar
{
    public static readonly ExpressionParser Expression = Nested(() => Whole!);

    public static readonly TokenListParser<SyntaxToken, NumberSyntax> Number =
        (from digits in Digits
         from unit in AttributeGrammar.Unit.When(token => !token.StartsLine && Keywords.StartsUnit(token)).Maybe()
         select new NumberSyntax(digits, unit)).Node();

    // "label" is a name in "2 * label", and an attribute where a text follows it.
    private static readonly ExpressionParser Reference =
        Name.When(token => token.Next.Kind != TokenKind.String && !Keywords.StartsMark(token)).Select(ExpressionSyntax (_) => new NameSyntax()).Node();

    private static readonly ExpressionParser Parenthesized =
        from open in Word("(")
        from inner in Expression
        from marks in AttributeGrammar.Mark.Many()
        from close in Word(")")
        select (ExpressionSyntax)new ParenthesizedSyntax(inner, marks);

    private static readonly ExpressionParser Set =
        from open in Word("{")
        from items in Expression.Commas().OrNone()
        from close in Word("}")
        select (ExpressionSyntax)new SetSyntax(items);

    // An "if" reaches as far right as it can, so it may close any expression: 2 * if a then b else c.
    private static readonly ExpressionParser If =
        from keyword in Word("if")
        from condition in Expression
        from then in Word("then").IgnoreThen(Expression)
        from otherwise in Word("else").IgnoreThen(Expression)
        select (ExpressionSyntax)new IfSyntax(condition, then, otherwise);

    private static readonly ExpressionParser Atom = Reference
        .Or(Number.Select(ExpressionSyntax (number) => number))
        .Or(Parenthesized
            .Or(If)
            .Or(Set)
            .Or(Quoted.Select(ExpressionSyntax (_) => new StringSyntax()))
            .Or(OneOf("true", "false", "na").Select(ExpressionSyntax (_) => new KeywordSyntax()))
            .Or(Word("refer").IgnoreThen(AttributeGrammar.Wording).Select(ExpressionSyntax (reason) => new ReferSyntax(reason)))
            .Node());

    public static readonly ExpressionParser Postfix = Atom.Then(Suffixes);

    // -2^2 is -4, 2^3^2 is 512, and 2^-1 is 0.5.
    private static readonly ExpressionParser Power = Postfix.Then(left => Tail(left, Caret!, Nested(() => Unary!)));

    private static readonly ExpressionParser Unary = Prefixed("-", Nested(() => Unary!)).Or(Power).Named(Expected.Value);

    public static readonly ExpressionParser Product = Parse.Chain(OneOf("*", "/"), Unary, Join);

    public static readonly ExpressionParser Sum = Parse.Chain(OneOf("+", "-"), Product, Join);

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> Caret = Word("^");

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> Comparator =
        OneOf("=", "!=", "<", "<=", ">", ">=", "in").Or(Word("not").Then(Word("in").Value));

    private static readonly ExpressionParser Comparison = Sum.Then(left => Tail(left, Comparator, Sum));

    private static readonly ExpressionParser Negation = Prefixed("not", Nested(() => Negation!)).Or(Comparison).Named(Expected.Value);

    private static readonly ExpressionParser Conjunction = Parse.Chain(Word("and"), Negation, Join);

    private static readonly ExpressionParser Disjunction = Parse.Chain(Word("or"), Conjunction, Join);

    private static readonly ExpressionParser Whole = Parse.Chain(Word("otherwise"), Disjunction, Join);

    private static readonly TokenListParser<SyntaxToken, RangeSyntax> Range =
        (from variable in Name
         from over in Word("in").IgnoreThen(Postfix.Named(Expected.Name))
         select new RangeSyntax(variable, over)).Node();

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> Opener = Where(token => token.Text is "." or "[" or "(" && !token.StartsLine, "'('");

    private static ExpressionParser Suffixes(ExpressionSyntax target) =>
        Opener.Then(opener => Suffix(target, opener.Text)).Then(suffixed => Nested(() => Suffixes(suffixed))).OptionalOrDefault(target);

    private static ExpressionParser Suffix(ExpressionSyntax target, string opener) => opener switch
    {
        "." => Name.Select(ExpressionSyntax (member) => new MemberSyntax(target, member) { First = target.First, Last = member }),
        "[" =>
            from indices in Expression.Commas()
            from close in Word("]")
            select (ExpressionSyntax)new SubscriptSyntax(target, indices) { First = target.First, Last = close },
        _ =>
            from arguments in Arguments(target)
            from ranges in Word("for").IgnoreThen(Range.AtLeastOnceDelimitedBy(OneOf(",", "for"))).OrNone()
            from filter in Word("where").When(_ => ranges.Length > 0).IgnoreThen(Expression).Maybe()
            from close in Word(")")
            select (ExpressionSyntax)new CallSyntax(target, arguments, ranges, filter) { First = target.First, Last = close },
    };

    private static TokenListParser<SyntaxToken, ExpressionSyntax[]> Arguments(ExpressionSyntax callee) => callee is NameSyntax { Name: "number" }
        ? from value in Expression from unit in Comma.IgnoreThen(AttributeGrammar.Unit) select new[] { value, unit }
        : Expression.Commas().OrNone();

    private static ExpressionParser Prefixed(string word, ExpressionParser operand) =>
        from prefix in Word(word)
        from value in operand
        select (ExpressionSyntax)new UnarySyntax(prefix, value) { First = prefix, Last = value.Last };

    private static ExpressionParser Tail(ExpressionSyntax left, TokenListParser<SyntaxToken, SyntaxToken> infix, ExpressionParser operand) =>
        infix.Then(token => operand.Select(right => Join(token, left, right))).OptionalOrDefault(left);

    private static ExpressionSyntax Join(SyntaxToken infix, ExpressionSyntax left, ExpressionSyntax right) =>
        new BinarySyntax(left, infix, right) { First = left.First, Last = right.Last };
}
