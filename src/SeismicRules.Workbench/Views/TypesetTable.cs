using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Tables;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Workbench.Views;

/// <summary>A table of a rule file as a table of a report, with labels for names and its marks on their cells.</summary>
internal sealed class TypesetTable(BoundTable table, ReportKit kit)
{
    private const int MostRows = 100;
    private const int RowsOfALongTable = 8;

    private readonly Typesetter typesetter = new(kit, null);
    private readonly PlainText plain = new(kit.Options);

    /// <summary>A long table is cut short on the page, and given whole to workbooks.</summary>
    public IEnumerable<Block> Blocks()
    {
        var whole = table.Syntax.IsGrid ? Grid() : Plain();
        Block[] note = table.IsInterpolated ? [new Paragraph(kit.Words("Values in between are interpolated.", "Los valores intermedios se interpolan."), ParagraphStyle.Note)] : [];
        return whole.Rows.Length <= MostRows ? [whole, .. note] :
        [
            whole with { Rows = whole.Rows[..RowsOfALongTable] },
            new Paragraph(kit.Words($"The first of {whole.Rows.Length} rows. The Excel download has them all.", $"Las primeras de {whole.Rows.Length} filas. La descarga en Excel las tiene todas."), ParagraphStyle.Note),
            whole with { Caption = table.Name, IsDataOnly = true },
        ];
    }

    private Table Plain() => new(
        "",
        [.. table.Conditions.Select(head => new Column(Head(head))), .. table.Columns.Select(column => new Column(Head(column)))],
        [.. InOrder().Select(row => new Row([.. row.Item.Conditions.Select(Condition).Select(words => Cell.Text(words)), .. table.Columns.Select(column => Content(column, row.Index))]))]);

    // An amendment adds its rows at the end, so numbered ones are put back in order.
    private IEnumerable<(int Index, BoundRow Item)> InOrder() =>
        table.Conditions is [{ Type: NumberType }] && Array.TrueForAll(table.Rows, row => row.Conditions[0].Intervals is [{ IsPoint: true }])
            ? table.Rows.Index().OrderBy(row => row.Item.Conditions[0].Intervals[0].Low)
            : table.Rows.Index();

    // Each cell of a grid is a bound row, whose last condition is the head of its column.
    private Table Grid()
    {
        var (last, column) = (table.Conditions.Length - 1, table.Columns[0]);
        var group = $"{Head(column)} — {Head(table.Conditions[last])}";
        return new Table(
            "",
            [
                .. table.Conditions[..last].Select(head => new Column(Head(head))),
                .. table.Rows.DistinctBy(cell => cell.Across).Select(cell => new Column(Condition(cell.Conditions[last], last)) { Group = group }),
            ],
            [.. table.Rows.Index().GroupBy(cell => (object)cell.Item.Syntax, ReferenceEqualityComparer.Instance).Select(row => new Row(
                [.. row.First().Item.Conditions[..last].Select(Condition).Select(words => Cell.Text(words)), .. row.Select(cell => Content(column, cell.Index))]))]);
    }

    private Prose Head(ValueSymbol column) =>
        Prose.Join(" ", [kit.Labels.Of(column), kit.Labels.Symbol(column) is { } symbol ? new InlineMath(symbol) : Prose.Empty, kit.Marks.References(column.Marks)]);

    private Prose Head(BoundExpression head) => Thresholds.Unmarked(head) switch
    {
        BoundRead read => kit.Labels.Of(read.Value),
        BoundLocal local => kit.Labels.Over(local.Type),
        _ => new InlineMath(typesetter.Math(head)),
    };

    private string Condition(BoundCondition condition, int column) => table.Conditions[column].Type switch
    {
        _ when condition.IsAny => kit.Words("any", "cualquiera"),
        TextType => condition.Keys[0],
        ChoiceType type => string.Join("; ", type.Choice.Options.Where(option => condition.Matches(option.Position)).Select(kit.Labels.Short)),
        BooleanType when condition.Matches(0) != condition.Matches(1) => condition.Matches(1) ? kit.Words("yes", "sí") : "no",
        _ => string.Join(kit.Words(" or ", " o "), condition.Syntax.Alternatives.Select(all => string.Join(kit.Words(" and ", " y "), all.Select(Bound)))),
    };

    private string Bound(BoundSyntax bound) => bound.Operator switch { "=" => "", "<=" => "≤ ", ">=" => "≥ ", "!=" => "≠ ", var other => other + " " }
        + plain.Of(bound.Value is NumberSyntax number ? new Constant(number.Digits.Text, number.Unit?.ToString() ?? "") : new Constant(bound.Value.ToString()));

    private Cell Content(ValueSymbol column, int row)
    {
        var cell = ((BoundLookup)column.Definition!).Cells[row];
        var content = Thresholds.Unmarked(cell) switch
        {
            BoundState state => Cell.State(state.Reason is { } reason ? kit.Options.Words(reason) : kit.Values.Of(State.Na)),
            _ when TableRows.IsConstant(cell) => Cell.Text(plain.Of(typesetter.Math(cell))),
            _ => Cell.Text(new InlineMath(typesetter.Math(cell))),
        };
        return content with { Marks = kit.Marks.Of(cell.DescendantsAndSelf().OfType<BoundMarked>().SelectMany(part => part.Marks)) };
    }
}
