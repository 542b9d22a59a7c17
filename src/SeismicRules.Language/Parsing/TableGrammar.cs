using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.ExpressionGrammar;
using static SeismicRules.Language.Parsing.Sequences;
using static SeismicRules.Language.Parsing.Terminals;

namespace SeismicRules.Language.Parsing;

/// <summary>Conditions and the rows of tables.</summary>
internal static class TableGrammar
{
    private static readonly TokenListParser<SyntaxToken, SyntaxToken> Bar = OnSameLine("|");

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> DoubleBar = OnSameLine("||");

    /// <summary><c>> 0 and &lt;= 1</c>.</summary>
    public static readonly TokenListParser<SyntaxToken, BoundSyntax[]> Inequalities = Bound("<", "<=", ">", ">=").AtLeastOnceDelimitedBy(Word("and"));

    private static readonly TokenListParser<SyntaxToken, ExpressionSyntax> UpTo = Word("..").IgnoreThen(Sum);

    /// <summary><c>in 1..4</c>.</summary>
    public static readonly TokenListParser<SyntaxToken, BoundSyntax[]> Interval = Sequence(Word("in").IgnoreThen(Sum), UpTo, Between);

    private static readonly TokenListParser<SyntaxToken, BoundSyntax[]> Alternative =
        Bound("<", "<=", ">", ">=", "=", "!=").AtLeastOnceDelimitedBy(Word("and"))
            .Or(Sequence(Sum, UpTo.Maybe(), (value, high) => high is null ? [BoundSyntax.At("=", value)] : Between(value, high)))
            .Named(Expected.Condition);

    public static readonly TokenListParser<SyntaxToken, ConditionSyntax> Condition =
        Word("any").Select(_ => new ConditionSyntax([]))
            .Or(Alternative.AtLeastOnceDelimitedBy(OneOf(",", "or")).Select(alternatives => new ConditionSyntax(alternatives)))
            .Named(Expected.Condition).Node();

    public static readonly TokenListParser<SyntaxToken, CellSyntax> Cell =
        Sequence(Expression, AttributeGrammar.Marks, (value, marks) => new CellSyntax(value, marks)).Node();

    private static readonly TokenListParser<SyntaxToken, SyntaxNode[]> ResultNames = Closed(Name.Select(SyntaxNode (_) => new NameSyntax()).Node());

    private static readonly TokenListParser<SyntaxToken, SyntaxNode[]> ConditionsAcross = Closed(Condition.Select(SyntaxNode (condition) => condition));

    private static readonly TokenListParser<SyntaxToken, TableHeadSyntax> HeadOfResults =
        Sequence(Word("\\").IgnoreThen(Expression), DoubleBar.IgnoreThen(ConditionsAcross), (across, heads) => new TableHeadSyntax([], across, heads))
            .When(token => token.Is("\\"))
            .Or(DoubleBar.IgnoreThen(ResultNames).Select(names => new TableHeadSyntax([], null, names)));

    public static readonly TokenListParser<SyntaxToken, TableHeadSyntax> Head = Sequence(
        Word("|").IgnoreThen(Expression.AtLeastOnceDelimitedBy(Bar)), HeadOfResults,
        (conditions, results) => results with { Conditions = conditions }).Node();

    public static readonly TokenListParser<SyntaxToken, RowSyntax> Row = Sequence(
        Word("|").IgnoreThen(Condition.AtLeastOnceDelimitedBy(Bar)), DoubleBar.IgnoreThen(Closed(Cell)), AttributeGrammar.Marks,
        (conditions, cells, marks) => new RowSyntax(conditions, cells, marks)).Node();

    private static TokenListParser<SyntaxToken, BoundSyntax> Bound(params string[] comparisons) =>
        Sequence(OneOf(comparisons), Sum, (comparison, value) => new BoundSyntax(comparison.Text, value)).Node();

    private static BoundSyntax[] Between(ExpressionSyntax low, ExpressionSyntax high) => [BoundSyntax.At(">=", low), BoundSyntax.At("<=", high)];

    // Cells that each end in a bar, up to the end of the line or the row's marks.
    private static TokenListParser<SyntaxToken, T[]> Closed<T>(TokenListParser<SyntaxToken, T> cell)
    {
        var closed = cell.Before(Bar);
        var further = closed.When(token => !token.StartsLine && !Keywords.StartsMark(token)).Many();
        return Sequence(closed, further, T[] (first, rest) => [first, .. rest]);
    }
}
