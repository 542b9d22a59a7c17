using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Tables;

namespace SeismicRules.Language.Binding;

/// <summary>Binds a table. A column's type comes from its cells alone, so the conditions are bound last.</summary>
internal sealed class TableBinder(ScopeBinder binder, BoundTable table)
{
    private readonly TableSyntax syntax = table.Syntax;
    private LocalSymbol[] indices = [];

    // A grid is a table with a row for each of its cells.
    private Line[] Rows => field ??= syntax.IsGrid
        ? [.. syntax.Rows.SelectMany(row => row.Cells.Select((_, across) => new Line(row, across)))]
        : Array.ConvertAll(syntax.Rows, row => new Line(row, null));

    public void BindSignatures()
    {
        indices = binder.Types.Indices(syntax.Indices);
        var common = binder.Types.Stated(syntax.Type);
        foreach (var column in table.Columns)
        {
            column.Indices = indices;
            binder.Defer(column, binder.Types.Stated(syntax.Column(column.Name)?.Type) ?? common, type => BindColumn(column, type));
        }
    }

    public void BindConditions()
    {
        var before = binder.Diagnostics.Count;
        List<DefinedSymbol> evaluated = [];
        var expressions = new ExpressionBinder(binder, table.Columns[0], indices, evaluated);
        table.Conditions = [.. syntax.Head.Conditions.Append(syntax.Head.Across).OfType<ExpressionSyntax>().Select(head => expressions.Bind(head, null))];
        foreach (var column in table.Columns)
            binder.Shared.EvaluatedBy(column).AddRange(evaluated);
        if (!HasUsableHeads())
            return;

        var known = Array.ConvertAll(table.Conditions, _ => new Dictionary<ConditionSyntax, BoundCondition?>(ReferenceEqualityComparer.Instance));
        var isSound = true;
        BoundRow Bind(Line line)
        {
            var cells = ConditionsOf(line.Row, line.Across);
            var conditions = new BoundCondition[cells.Length];
            for (var column = 0; column < cells.Length; column++)
            {
                if (!known[column].TryGetValue(cells[column], out var condition))
                    known[column][cells[column]] = condition = BindCondition(cells[column], column, expressions);
                isSound &= condition is not null;
                conditions[column] = condition!;
            }

            return new BoundRow(line.Row, line.Across, conditions);
        }

        table.Rows = Array.ConvertAll(Rows, Bind);
        if (isSound && binder.Diagnostics.Count == before)
            binder.Shared.RuleSet.Tables.Add(table);
    }

    private ConditionSyntax[] ConditionsOf(RowSyntax row, int? across) =>
        across is { } column ? [.. row.Conditions, (ConditionSyntax)syntax.Head.Results[column]] : row.Conditions;

    private BoundLookup BindColumn(ValueSymbol column, RuleType? stated)
    {
        var expressions = new ExpressionBinder(binder, column, indices, binder.Shared.EvaluatedBy(column));
        var position = table.Columns.IndexOf(column);
        CellSyntax Cell(Line line) => line.Row.Cells[line.Across ?? position];

        // The rows of a CSV file share the syntax of equal cells.
        var distinct = Rows.Select(line => Cell(line).Value).Distinct<ExpressionSyntax>(ReferenceEqualityComparer.Instance).ToArray();
        var (values, type) = stated is null ? expressions.BindAlike(distinct, null) : (Array.ConvertAll(distinct, cell => expressions.BindAs(cell, stated)), stated);
        var bound = new Dictionary<ExpressionSyntax, BoundExpression>(ReferenceEqualityComparer.Instance);
        for (var i = 0; i < distinct.Length; i++)
            bound[distinct[i]] = values[i];

        if (table.IsInterpolated && type is NumberType number)
            type = number with { IsInteger = false };
        else if (table.IsInterpolated && type is not (ErrorType or StateType))
            binder.Diagnostics.Add(TableErrors.NoPoint(distinct.FirstOrDefault()?.Location ?? column.Location));
        return new BoundLookup(syntax, type, table, Array.ConvertAll(Rows, line => expressions.WithMarks(bound[Cell(line).Value], line.Marks(Cell(line)))));
    }

    private bool HasUsableHeads()
    {
        var heads = table.Conditions;
        if (Array.Exists(heads, head => head.Type is ErrorType))
            return false;
        var hasKeys = Array.TrueForAll(heads, head => head.Type is TextType);
        var unusable = Array.Find(heads, head => head.Type is not (NumberType or ChoiceType or BooleanType) && !hasKeys)
            ?? (table.IsInterpolated && heads[^1].Type is not NumberType ? heads[^1] : null);
        if (unusable is not null)
            binder.Diagnostics.Add(TableErrors.BadCondition(unusable.Syntax.Location, binder.Types.Describe(unusable.Type)));
        return unusable is null;
    }

    private BoundCondition? BindCondition(ConditionSyntax cell, int column, ExpressionBinder expressions)
    {
        var type = table.Conditions[column].Type;
        if (type is TextType)
        {
            if (!cell.IsAny && Array.TrueForAll(cell.Alternatives, bounds => bounds is [{ Operator: "=", Value: StringSyntax }]))
                return new BoundCondition(cell, [], Array.ConvertAll(cell.Alternatives, bounds => bounds[0].Value.First.Unquoted));
            binder.Diagnostics.Add(TableErrors.NoKey(cell.Location));
            return null;
        }

        var alternatives = Array.ConvertAll(cell.Alternatives, bounds => expressions.BindBounds(bounds, type));
        if (Array.Exists(alternatives, intervals => intervals is null))
            return null;
        var condition = new BoundCondition(cell, [.. alternatives.SelectMany(intervals => intervals!)], []);
        if (!table.IsInterpolated || column < table.Conditions.Length - 1 || condition.Intervals is [{ IsPoint: true }])
            return condition;
        binder.Diagnostics.Add(TableErrors.NoPoint(cell.Location));
        return null;
    }

    private sealed record Line(RowSyntax Row, int? Across)
    {
        public MarkSyntax[] Marks(CellSyntax cell) => Row.Marks.Length == 0 ? cell.Marks : [.. Row.Marks, .. cell.Marks];
    }
}
