using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Etabs;

/// <summary>Finds the tables of a sheet in one pass, wherever they start and whatever people have written around them.</summary>
internal sealed class SheetScanner(Sheet sheet, NumberStyle style, List<Diagnostic> notices)
{
    private const int MostSideBySide = 50;

    private readonly List<GrowingTable> open = [];
    private readonly List<EtabsTable> found = [];
    private Layout? named = Layouts.Known.Named(sheet.Place.SheetName ?? Path.GetFileNameWithoutExtension(sheet.Place.Path));

    /// <summary>The name in a cell or line such as <c>TABLE:  "Story Drifts"</c>.</summary>
    public static string? TitleIn(ReadOnlySpan<char> text) =>
        text.StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase) ? CellText.Trim(text["TABLE:".Length..]).TrimEnd(",;").Trim('"').ToString() : null;

    public List<EtabsTable> Scan()
    {
        foreach (var row in sheet.Rows())
        {
            open.RemoveAll(table => !table.Take(row));
            for (var column = 0; column < row.Count && open.Count < MostSideBySide; column++)
            {
                if (!row[column].IsEmpty)
                    column = EndOfTableAt(row, column);
            }
        }

        style.HasSemicolons = sheet.Separator == ';';
        return found;
    }

    // Starts a table if one starts in this cell, and returns the last column that needs no further look.
    private int EndOfTableAt(RowCursor row, int column)
    {
        if (open.Find(table => table.Covers(column)) is { } covering)
            return covering.End - 1;
        if (TitleIn(row[column]) is { } title)
        {
            open.Add(Start(column, Layouts.Known.Titled(title) is { } layout ? [layout] : []));
            return column;
        }

        if (Layouts.Known.HeadOf(ColumnHead.Parse(row[column].ToString()).Name) is null)
            return column;
        var heads = GrowingTable.HeadsAt(row, column).Select(head => head.Name).ToArray();
        List<Layout> layouts = named is not null && named.MissingKey(heads) is null && named.Numbers.Keys.Any(heads.Contains) ? [named] : Layouts.Known.Fitting(heads);
        if (layouts.Count > 0)
        {
            named = null;
            open.Add(Start(column, layouts));
            open[^1].Take(row);
        }

        return column + heads.Length - 1;
    }

    private GrowingTable Start(int column, List<Layout> layouts) => new(sheet.Place, column, layouts, style, found, notices);
}
