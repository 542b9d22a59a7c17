using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;

namespace SeismicRules.Reports.Rendering.Text;

/// <summary>A table as aligned lines of text.</summary>
internal static class TextTable
{
    private static readonly string Gutter = new(' ', Grid.Gutter);

    public static IEnumerable<string> Lines(Table table, PlainText plain, int width) =>
        new Grid(table, plain).Panels(width).SelectMany((panel, i) => i == 0 ? Lines(panel, plain, width) : Lines(panel, plain, width).Prepend(""));

    private static List<string> Lines(Grid grid, PlainText plain, int width)
    {
        var widths = grid.Fit(width);
        var rule = string.Join(Gutter, widths.Select(size => new string('─', size)));
        var groups = grid.Groups.Select(group => (group.Text, widths.Skip(group.Start).Take(group.Span).Sum(size => size + Grid.Gutter) - Grid.Gutter, false));
        IEnumerable<string> Across(Func<int, string> text) => Line(widths.Select((size, c) => (text(c), size, grid.IsNumeric[c])));

        List<string> lines = grid.HasHeads ? [.. Line(groups), .. Across(grid.Head), rule] : [];
        foreach (var (index, row) in grid.Table.Rows.Index())
        {
            if (row.Kind == RowKind.Total)
                lines.Add(rule);
            if (row.Kind == RowKind.Heading && index > 0)
                lines.Add("");
            var first = lines.Count;
            lines.AddRange(row.Kind == RowKind.Heading ? Wrapping.Wrap(plain.Of(row.Cells[0].Content) + ":", width) : Across(c => grid.Text(row.Cells[c], c)));
            if (row.Kind == RowKind.Taken && grid.Table.Rows.Length > 1)
                lines[first] = lines[first].PadRight(rule.Length) + " ◄";
        }

        return lines;
    }

    private static IEnumerable<string> Line(IEnumerable<(string Text, int Width, bool Right)> cells)
    {
        var wrapped = cells.Select(cell => (Lines: Wrapping.Wrap(cell.Text, cell.Width), cell.Width, cell.Right)).ToArray();
        return Enumerable.Range(0, wrapped.Select(cell => cell.Lines.Count).DefaultIfEmpty().Max()).Select(n => string.Join(Gutter, wrapped.Select(cell =>
            cell.Lines.ElementAtOrDefault(n) is var text && cell.Right ? (text ?? "").PadLeft(cell.Width) : (text ?? "").PadRight(cell.Width))).TrimEnd());
    }
}
