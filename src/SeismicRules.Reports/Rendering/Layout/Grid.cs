using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Layout;

internal sealed record ColumnGroup(string Text, int Start, int Span);

/// <summary>A table measured in characters, to be fitted to a page or a terminal.</summary>
internal sealed class Grid
{
    /// <summary>About the characters that a table holds across an A4 page.</summary>
    public const int PageWidth = 108;

    public const int Gutter = 2;

    /// <summary>Text is not wrapped narrower than this.</summary>
    public const int Readable = 14;

    // A longer word is broken.
    private const int LongestWord = 44;

    private readonly int[] least;
    private readonly int[] natural;
    private readonly double[] typical;

    public Grid(Table table, PlainText plain)
    {
        Plain = plain;
        Table = table with { Rows = [.. table.Rows.Select(row => Filled(row, table.Columns.Length))] };
        var body = Table.Rows.Where(row => row.Kind != RowKind.Heading).ToArray();
        (least, natural, typical) = (new int[Count], new int[Count], new double[Count]);
        IsNumeric = new bool[Count];
        for (var c = 0; c < Count; c++)
        {
            foreach (var row in body)
            {
                var text = Text(row.Cells[c], c);
                IsNumeric[c] |= row.Cells[c].Kind == CellKind.Number;
                natural[c] = Math.Max(natural[c], text.Length);
                typical[c] += (double)text.Length / body.Length;
                least[c] = Math.Max(least[c], row.Cells[c].Kind == CellKind.Number ? text.Length : Math.Max(Longest(text), Math.Min(text.Length, Readable)));
            }

            var sharing = Math.Max(1, table.Columns.Count(column => column.Group == table.Columns[c].Group));
            int Share(int width) => (width + sharing - 1) / sharing;
            least[c] = Math.Max(Math.Max(least[c], Longest(Head(c))), Share(Longest(table.Columns[c].Group)));
            typical[c] = Math.Max(typical[c], least[c]);
            natural[c] = Math.Max(Math.Max(natural[c], least[c]), Math.Min(Math.Max(Head(c).Length, Share(table.Columns[c].Group.Length)), LongestWord));
        }
    }

    /// <summary>The table, with every row but the headings filled to its full length.</summary>
    public Table Table { get; }

    public bool[] IsNumeric { get; }

    public int Count => Table.Columns.Length;

    /// <summary>The upper line of heads, as runs of columns. It is empty where no column has a group.</summary>
    public ImmutableArray<ColumnGroup> Groups => Table.Columns.All(column => column.Group.Length == 0) ? [] : [.. GroupRuns()];

    public bool HasHeads => Table.Columns.Any(column => !column.Head.IsEmpty || column.Unit.Length > 0);

    private PlainText Plain { get; }

    /// <summary>The width of adjacent columns, with the gutters between them.</summary>
    public static int WidthOf(ReadOnlySpan<int> widths)
    {
        var across = -Gutter;
        foreach (var width in widths)
            across += width + Gutter;
        return across;
    }

    public Prose HeadProse(int column) => Table.Columns[column] switch
    {
        { Unit: "" } bare => bare.Head,
        var head => Prose.Join(" ", [head.Head, $"({PlainText.Unit(head.Unit)})"]),
    };

    public string Head(int column) => Plain.Of(HeadProse(column));

    /// <summary>What a cell shows: its marks too, and not the unit that its head has already.</summary>
    public Prose Content(Cell cell, int column)
    {
        var content = cell.Figure is { Unit.Length: > 0 } figure && figure.Unit == Table.Columns[column].Unit ? figure with { Unit = "" } : cell.Content;
        return cell.Marks.IsEmpty ? content : new Prose([.. content.Runs, .. cell.Marks.Select(mark => new MarkReference(mark))]);
    }

    public string Text(Cell cell, int column) => Plain.Of(Content(cell, column));

    /// <summary>Widths that add up to at most <paramref name="width"/>, shared out by how much text each column holds.</summary>
    public int[] Fit(int width)
    {
        if (WidthOf(natural) <= width)
            return [.. natural.AsSpan()];
        var scale = 8.0;
        while (scale > 0.01 && WidthOf(Scaled(scale)) > width)
            scale *= 0.98;
        return Scaled(scale);
    }

    /// <summary>A table too wide for the page as several, each of which repeats the first column.</summary>
    public IEnumerable<Grid> Panels(int width)
    {
        if (WidthOf(least) <= width || Count <= 2)
            return [this];
        var panels = Split(width);

        // Narrowing the panels while their number stays the same evens them out.
        while (width > Readable && Split(--width) is var narrower && narrower.Count == panels.Count)
            panels = narrower;
        return panels.Select(columns => new Grid(
            Table with
            {
                Columns = [.. columns.Select(c => Table.Columns[c])],
                Rows = [.. Table.Rows.Select(row => row.Kind == RowKind.Heading ? row : row with { Cells = [.. columns.Select(c => row.Cells[c])] })],
            },
            Plain));
    }

    private static Row Filled(Row row, int count) => row.Kind == RowKind.Heading || row.Cells.Length >= count
        ? row
        : row with { Cells = [.. row.Cells, .. Enumerable.Repeat(Cell.Empty, count - row.Cells.Length)] };

    private static int Longest(string text)
    {
        var longest = 1;
        for (int start = 0, end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || text[end] == ' ')
                (longest, start) = (Math.Max(longest, end - start), end + 1);
        }

        return Math.Min(LongestWord, longest);
    }

    private IEnumerable<ColumnGroup> GroupRuns()
    {
        for (int start = 0, end = 1; end <= Count; end++)
        {
            if (end < Count && Table.Columns[end].Group == Table.Columns[start].Group)
                continue;
            yield return new ColumnGroup(PlainText.Clean(Table.Columns[start].Group), start, end - start);
            start = end;
        }
    }

    private int[] Scaled(double scale)
    {
        var widths = new int[Count];
        for (var c = 0; c < Count; c++)
            widths[c] = Math.Clamp((int)(scale * typical[c]), least[c], natural[c]);
        return widths;
    }

    private List<List<int>> Split(int width)
    {
        List<List<int>> panels = [[0]];
        for (var c = 1; c < Count; c++)
        {
            // The columns of a group stay together where they can.
            var group = Table.Columns[c].Group;
            var together = group.Length > 0 && group != Table.Columns[c - 1].Group
                ? Enumerable.Range(c, Count - c).TakeWhile(other => Table.Columns[other].Group == group)
                : [c];
            if (panels[^1].Count > 1 && WidthOf([.. panels[^1].Concat(together).Select(other => least[other])]) > width)
                panels.Add([0]);
            panels[^1].Add(c);
        }

        return panels;
    }
}
