using SeismicRules.Engine.Diffing;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Diff;

/// <summary>The cells of a table that changed: their conditions, the old cell and the new.</summary>
internal sealed class CellTable(ReportKit kit, Change change, TableComparison comparison)
{
    private const int MostRows = 40;

    /// <summary>A long table is cut short on the page, and given whole to workbooks.</summary>
    public IEnumerable<Block> Blocks()
    {
        var table = new Table(
            "",
            [.. comparison.Heads.Select(head => new Column(Head(head))), new(change.Old!.Scope.Edition.Id.ToString()), new(change.New!.Scope.Edition.Id.ToString())],
            [.. comparison.Cells.Select(cell => new Row(
                [.. comparison.Heads.Zip(cell.Where, Condition), Content(cell.Old, change.Old), Content(cell.New, change.New) with { Emphasis = Emphasis.Changed }]))]);
        if (table.Rows.Length <= MostRows)
            return [table];
        var more = table.Rows.Length - (MostRows / 2);
        return
        [
            table with { Rows = table.Rows[..(MostRows / 2)] },
            new Paragraph(kit.Words($"{more} more cells change. Excel and JSON output list them all.", $"Cambian {more} celdas más. La salida en Excel o JSON las lista todas."), ParagraphStyle.Note),
            table with { Caption = change.Name, IsDataOnly = true },
        ];
    }

    private Prose Head(BoundExpression head) => head switch
    {
        BoundRead read => kit.Labels.Of(read.Value),
        BoundLocal { Type: ChoiceType } index => kit.Labels.Over(index.Type) is [_, ..] label ? label : kit.Words("Option", "Opción"),
        _ => new Code(head.ToString()),
    };

    private Cell Condition(BoundExpression head, Cover cover) => Cell.Text(cover switch
    {
        { Options: [_, ..] options } => string.Join("; ", options.Select(kit.Labels.Short)),
        { Key: { } key } => key,
        { Ranges: [var only] } when head.Type is BooleanType => only.Low == 1 ? kit.Words("yes", "sí") : kit.Words("no", "no"),
        { Ranges: [_, ..] ranges } when head.Type is NumberType => Prose.Join("; ", ranges.Select(range => Range(range, head))),
        _ => kit.Words("any", "cualquiera"),
    });

    private Prose Range(Interval range, BoundExpression head)
    {
        var unit = kit.Values.Unit(DisplayUnits.Of(head, change.Symbol.Scope.Units));
        Figure End(double value) => new(unit.Count(value), Digits.Needed(unit.Count(value), 8), unit.Name);
        Prose Bound(double value, string sign) => double.IsFinite(value) ? (Prose)$"{sign} {End(value)}" : Prose.Empty;
        return range.IsPoint ? End(range.Low)
            : Prose.Join(kit.Words(" and ", " y "), [Bound(range.Low, range.HasLow ? "≥" : ">"), Bound(range.High, range.HasHigh ? "≤" : "<")]) is { IsEmpty: false } ends ? ends
            : kit.Words("any", "cualquiera");
    }

    // Figures keep the digits that their author typed.
    private Cell Content(BoundExpression? cell, DeclaredSymbol column) => cell switch
    {
        null => Cell.State(kit.Words("no row", "sin fila")),
        BoundMarked marked => Content(marked.Inner, column),
        BoundLiteral { Syntax: NumberSyntax typed } literal => Cell.Number(new Figure(typed.Value, Math.Max(Digits.Needed(typed.Value, 12), DecimalsOf(typed)), literal.Unit?.Name ?? "")),
        BoundLiteral { Type: ChoiceType type } option => Cell.Text(kit.Labels.Short(type.Choice.Options[(int)option.Value])),
        BoundLiteral { Type: BooleanType } truth => Cell.Text(truth.Value == 1 ? kit.Words("yes", "sí") : kit.Words("no", "no")),
        BoundState state => Cell.State(kit.Values.Of(state.Reason is null ? Engine.Values.State.Na : Engine.Values.State.Refer)),
        _ => Cell.Text(new Code(new DeclarationPrinter(column.Scope.Edition).Text(cell.Syntax))),
    };

    private static int DecimalsOf(NumberSyntax number) => number.Digits.Text.Split('.') is [_, var decimals] && decimals.All(char.IsAsciiDigit) ? Math.Min(decimals.Length, 12) : 0;
}
