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
        var rule = string.Join(Gutter, Array.ConvertAll(widths, size => new string('─', size)));
        var groups = grid.Groups.Select(group => new Box(group.Text, Grid.WidthOf(widths.AsSpan(group.Start, group.Span)), false));
        IEnumerable<string> Across(Func<int, string> text) => Line(grid.Table.Columns.Select((_, c) => new Box(text(c), widths[c], grid.IsNumeric[c])));

        List<string> lines = grid.HasHeads ? [.. Line(groups), .. Across(grid.Head), rule] : [];
        for (var index = 0; index < grid.Table.Rows.Length; index++)
        {
            var row = grid.Table.Rows[index];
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

    private static IEnumerable<string> Line(IEnumerable<Box> cells)
    {
        Box[] boxes = [.. cells];
        for (var n = 0; Array.Exists(boxes, box => n < box.Lines.Count); n++)
            yield return string.Join(Gutter, Array.ConvertAll(boxes, box => box.Padded(n))).TrimEnd();
    }

    private sealed class Box(string text, int width, bool right)
    {
        public List<string> Lines { get; } = Wrapping.Wrap(text, width);

        public string Padded(int line) => (line < Lines.Count ? Lines[line] : "") is var part && right ? part.PadLeft(width) : part.PadRight(width);
    }
}
