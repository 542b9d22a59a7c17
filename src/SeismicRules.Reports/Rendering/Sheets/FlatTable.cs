using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Sheets;

/// <summary>
/// A table as a spreadsheet wants it: one line of heads, and nothing in a number's cell but the number.
/// Mixed units, marks and the headings between rows get columns of their own.
/// </summary>
internal sealed record FlatTable(ImmutableArray<string> Heads, ImmutableArray<Row> Rows)
{
    public static FlatTable Of(Table table, PlainText plain)
    {
        List<(Row Row, Prose Heading)> rows = [];
        var heading = Prose.Empty;
        foreach (var row in table.Rows)
        {
            if (row.Kind == RowKind.Heading)
                heading = row.Cells[0].Content;
            else
                rows.Add((row, heading));
        }

        List<(string Head, Func<(Row Row, Prose Heading), Cell> Cell)> columns = [];
        foreach (var (index, column) in table.Columns.Index())
        {
            Cell At((Row Row, Prose) line) => line.Row.Cells.ElementAtOrDefault(index) ?? Cell.Empty;
            var head = string.Join(": ", new[] { PlainText.Clean(column.Group), plain.Of(column.Head) }.Where(part => part.Length > 0));
            var units = rows.Select(line => At(line).Figure?.Unit).OfType<string>().Select(unit => unit.Length > 0 ? unit : column.Unit).Distinct().ToArray();
            columns.Add((PlainText.WithUnit(head, units switch { [] => column.Unit, [var only] => only, _ => "" }), At));
            if (units.Length > 1)
                columns.Add((plain.Options.Words("Unit", "Unidad"), line => Cell.Text(PlainText.Unit(At(line).Figure?.Unit ?? ""))));
        }

        if (rows.Any(line => line.Row.Cells.Any(cell => !cell.Marks.IsEmpty)))
            columns.Add((plain.Options.Words("Notes", "Notas"), line => Cell.Text(string.Join(' ', line.Row.Cells.SelectMany(cell => cell.Marks).Distinct()))));
        if (!heading.IsEmpty)
            columns.Add((plain.Options.Words("Group", "Grupo"), line => Cell.Text(line.Heading)));
        return new([.. columns.Select(column => column.Head)], [.. rows.Select(line => line.Row with { Cells = [.. columns.Select(column => column.Cell(line))] })]);
    }
}
