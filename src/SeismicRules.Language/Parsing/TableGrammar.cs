using SeismicRules.Language.Syntax;
using Superpower;
using static SeismicRules.Language.Parsing.ExpressionGrammar;
using static SeismicRules.Language.Parsing.Terminals;

namespace SeismicRules.Language.Parsing;

/// <summary>Conditions and the rows of tables.</summary>
internal static class TableGrammar
{
    private static readonly TokenListParser<SyntaxToken, SyntaxToken> Bar = OnSameLine("|");

    private static readonly TokenListParser<SyntaxToken, SyntaxToken> DoubleBar = OnSameLine("||");

    /// <summary><c>> 0 and &lt;= 1</c>.</summary>
    public static readonly TokenListParser<SyntaxToken, BoundSyntax[]> Inequalities = Bound("<", "<=", ">", ">=").AtLeastOnceDelimitedBy(Word("and"));

    /// <summary><c>in 1..4</c>.</summary>
    public static readonly TokenListParser<SyntaxToken, BoundSyntax[]> Interval = Word("in").IgnoreThen(Sum).Then(UpTo);

    private static readonly TokenListParser<SyntaxToken, BoundSyntax[]> Alternative =
        Bound("<", "<=", ">", ">=", "=", "!=").AtLeastOnceDelimitedBy(Word("and"))
            .Or(Sum.Then(value => UpTo(value).OptionalOrDefault([BoundSyntax.At("=", value)])))
            .Named(Expected.Condition);

    public static readonly TokenListParser<SyntaxToken, ConditionSyntax> Condition =
        Word("any").Select(_ => new ConditionSyntax([]))
            .Or(Alternative.AtLeastOnceDelimitedBy(OneOf(",", "or")).Select(alternatives => new ConditionSyntax(alternatives)))
            .Named(Expected.Condition).Node();

    public static readonly TokenListParser<SyntaxToken, CellSyntax> Cell =
        (from value in Expression
         from marks in AttributeGrammar.Mark.Many()
         select new CellSyntax(value, marks)).Node();

    private static readonly TokenListParser<SyntaxToken, SyntaxNode[]> ResultNames = Closed(Name.Select(SyntaxNode (_) => new NameSyntax()).Node());

    private static readonly TokenListParser<SyntaxToken, SyntaxNode[]> ConditionsAcross = Closed(Condition.Select(SyntaxNode (condition) => condition));

    public static readonly TokenListParser<SyntaxToken, TableHeadSyntax> Head =
        (from conditions in Word("|").IgnoreThen(Expression.AtLeastOnceDelimitedBy(Bar))
         from across in Word("\\").IgnoreThen(Expression).Maybe()
         from results in DoubleBar.IgnoreThen(across is null ? ResultNames : ConditionsAcross)
         select new TableHeadSyntax(conditions, across, results)).Node();

    private static readonly TokenListParser<SyntaxToken, ConditionSyntax[]> RowConditions = Word("|").IgnoreThen(Condition.AtLeastOnceDelimitedBy(Bar));

    private static readonly TokenListParser<SyntaxToken, CellSyntax[]> RowCells = DoubleBar.IgnoreThen(Closed(Cell));

    public static readonly TokenListParser<SyntaxToken, RowSyntax> Row =
        (from conditions in RowConditions
         from cells in RowCells
         from marks in AttributeGrammar.Mark.Many()
         select new RowSyntax(conditions, cells, marks)).Node();

    private static TokenListParser<SyntaxToken, BoundSyntax> Bound(params string[] comparisons) =>
        (from comparison in OneOf(comparisons)
         from value in Sum
         select new BoundSyntax(comparison.Text, value)).Node();

    private static TokenListParser<SyntaxToken, BoundSyntax[]> UpTo(ExpressionSyntax low) =>
        Word("..").IgnoreThen(Sum).Select(high => new[] { BoundSyntax.At(">=", low), BoundSyntax.At("<=", high) });

    // Cells that each end in a bar, up to the end of the line or the row's marks.
    private static TokenListParser<SyntaxToken, T[]> Closed<T>(TokenListParser<SyntaxToken, T> cell)
    {
        var closed = cell.Then(Bar.Value);
        var further = closed.When(token => !token.StartsLine && !Keywords.StartsMark(token)).Many();
        return closed.Then(first => further.Select(T[] (rest) => [first, .. rest]));
    }
}
