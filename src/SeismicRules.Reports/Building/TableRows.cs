using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Tables;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Building;

/// <summary>The row that a look-up took, with the case's value beside each condition that it met.</summary>
internal sealed class TableRows(ReportKit kit, BoundLookup lookup, Inspection at)
{
    private readonly Substituter numbers = new(kit, at, lookup.Table.Scope.Units);

    private BoundTable Table => lookup.Table;

    public static bool IsConstant(BoundExpression cell) =>
        Thresholds.Unmarked(cell) is BoundLiteral or BoundState or BoundText or BoundOperation { Operation: Operation.Negate, Operands: [BoundLiteral] };

    public Table Taken(Result result, params int[] rows)
    {
        // A condition that the row leaves open says nothing about this case.
        var asked = Enumerable.Range(0, Table.Conditions.Length).Where(c => !Table.Rows[rows[0]].Conditions[c].IsAny).ToArray();
        Cell Value(int row) => rows.Length == 1 && (!IsConstant(lookup.Cells[row]) || result.Symbol.Type is not NumberType)
            ? kit.Values.Bare(result)
            : Cell.Text(InLine(new Typesetter(kit, at).Math(lookup.Cells[row])));
        return new Table(
            "",
            [.. asked.Select(c => new Column(Head(Table.Conditions[c]))), new(kit.Labels.Symbol(result.Key) is { } symbol ? new InlineMath(symbol) : kit.Labels.Of(result.Symbol))],
            [.. rows.Select(row => new Row([.. asked.Select(c => Cell.Text(Condition(c, Table.Rows[row].Conditions[c]))), Value(row)], RowKind.Taken))]);
    }

    /// <summary>The values for which no row was found.</summary>
    public Table Unmatched(Result result) => new(
        "",
        [.. Table.Conditions.Select(head => new Column(Head(head))), new(kit.Labels.Of(result.Symbol))],
        [new([.. Table.Conditions.Select(head => Cell.Text(InLine(numbers.Value(head).Math))), kit.Values.Bare(result)])]);

    public MathNode Interpolation(int lower, int upper)
    {
        var (plus, minus) = (new Sign("+"), new Sign("−"));
        MathNode Point(int row) => Typed(Table.Rows[row].Conditions[^1].Syntax.Alternatives[0][0].Value);
        MathNode Value(int row) => numbers.Of(lookup.Cells[row]).Within(Tightness.Product);
        var share = new Fraction(Sequence.Of(numbers.Value(Table.Conditions[^1]).Math, minus, Point(lower)), Sequence.Of(Point(upper), minus, Point(lower)));
        return Sequence.Of(Value(lower), plus, share, new Sign("·"), new Bracketed(Sequence.Of(Value(upper), minus, Value(lower))));
    }

    private static MathNode Typed(ExpressionSyntax constant) => constant is NumberSyntax number
        ? new Constant(number.Digits.Text, number.Unit?.ToString() ?? "")
        : new Bracketed(new Constant(constant.ToString()));

    private Prose InLine(MathNode math) => new PlainText(kit.Options).Of(math);

    private Prose Head(BoundExpression head) => Thresholds.Unmarked(head) switch
    {
        BoundRead read => kit.Labels.Of(read.Value),
        BoundLocal local => kit.Labels.Over(local.Type),
        _ => new InlineMath(new Typesetter(kit, at).Math(head)),
    };

    private Prose Condition(int column, BoundCondition condition)
    {
        var head = Table.Conditions[column];
        var value = at.ValueOf(head);
        if (head.Type is TextType)
            return condition.Keys[0];
        if (head.Type is ChoiceType type && !States.IsState(value))
            return kit.Labels.Option(type.Choice.Options[(int)value]);
        if (numbers.Value(head).Math is not Amount { Figure: var figure })
            return kit.Values.Words(at.Evaluation, head.Type, value);

        var unit = kit.Values.Unit(DisplayUnits.Of(Thresholds.Unmarked(head), Table.Scope.Units));
        foreach (var end in condition.Intervals.SelectMany(interval => (double[])[interval.Low, interval.High]).Where(double.IsFinite))
            figure = figure with { Decimals = Digits.ToTellApart(figure.Value, unit.Count(end), figure.Decimals) };
        if (condition.Intervals is [{ IsPoint: true }] && condition.Matches(value))
            return figure;
        var bounds = string.Join(kit.Words(" or ", " o "), condition.Syntax.Alternatives.Select(all => string.Join(kit.Words(" and ", " y "), all.Select(Bound))));
        return Table.IsInterpolated && column == Table.Conditions.Length - 1
            ? Prose.Join(" ", [bounds, new Muted(kit.Say($"(for {figure})", $"(para {figure})"))])
            : Prose.Join(" ", [figure, new Muted($"({bounds})")]);
    }

    private string Bound(BoundSyntax bound) =>
        bound.Operator switch { "=" => "", "<=" => "≤ ", ">=" => "≥ ", "!=" => "≠ ", var other => other + " " }
        + InLine(Typed(bound.Value) is Bracketed { Inner: var inner } ? inner : Typed(bound.Value));
}
