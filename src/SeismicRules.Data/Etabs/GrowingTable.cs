using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Etabs;

/// <summary>
/// A table that is being read: its heads, perhaps a row of units, then rows until one starts with a blank.
/// One with no layout is followed to its end all the same, so that its heads are not taken for another's.
/// </summary>
internal sealed class GrowingTable(SheetPlace place, int start, List<Layout> layouts, NumberStyle style, List<EtabsTable> found, List<Diagnostic> notices)
{
    public const int MaxRows = 2_000_000;

    private const int MostRemarks = 10;

    private (string? Name, string? Unit)[] heads = [];
    private List<EtabsColumn> columns = [];
    private EtabsTable? table;
    private int headLine;
    private int lastLine;
    private int remarks;

    public int End => start + heads.Length;

    /// <summary>The heads from a cell up to the first blank, by the layouts' names for them.</summary>
    public static (string? Name, string? Unit)[] HeadsAt(RowCursor row, int start)
    {
        List<(string?, string?)> heads = [];
        for (var column = start; !row[column].IsEmpty; column++)
        {
            var head = ColumnHead.Parse(row[column].ToString());
            heads.Add((Layouts.Known.HeadOf(head.Name), head.Unit));
        }

        return [.. heads];
    }

    public bool Covers(int column) => start <= column && column < End;

    /// <summary>Offers the sheet's next row. False means that the table has ended above it.</summary>
    public bool Take(RowCursor row)
    {
        if (SheetScanner.TitleIn(row[start]) is not null)
            return false;
        if (headLine == 0)
        {
            // Remarks may stand between a title and its heads.
            var cells = HeadsAt(row, start);
            if (layouts.Count == 0 ? cells.Length > 0 : cells.Count(head => head.Name is not null) > 1)
                (heads, headLine, lastLine) = (cells, row.Line, row.Line);
            return headLine > 0 || ++remarks < MostRemarks;
        }

        if (lastLine == headLine)
        {
            // A row of units that is all blank never comes: it shows as a gap.
            var isUnits = LacksName(row);
            Begin(isUnits ? row : null, hasBlankUnits: row.Line > headLine + 1);
            lastLine = isUnits ? row.Line : row.Line - 1;
            if (isUnits)
                return true;
        }

        if (row.Line > lastLine + 1 || LacksName(row))
        {
            if (table is not null && LooksLikeData(row))
                notices.Add(EtabsErrors.RowsAfterGap(place.At(row.Line, start), table.Layout.Name));
            return false;
        }

        if (IsFooter(row))
            return false;
        lastLine = row.LastLine;
        if (table is not null)
            Add(table, row);
        return true;
    }

    private void Begin(RowCursor? units, bool hasBlankUnits)
    {
        var stated = units is not null && Enumerable.Range(start, heads.Length).Any(column => !units[column].IsEmpty);
        columns = [.. heads.Index().Where(head => head.Item.Name is not null).Select(head =>
            new EtabsColumn(head.Item.Name!, start + head.Index, head.Item.Unit ?? (stated ? units![start + head.Index].ToString() : null)))];

        // Tables with the same heads are told apart by their units.
        var fitting = layouts.Count > 1 && (units is not null || hasBlankUnits) ? layouts.FindAll(UnitsFit) : layouts;
        if (layouts.Count > 1 && fitting.Count != 1)
            notices.Add(EtabsErrors.Untitled(place.At(headLine, start), layouts.Select(layout => layout.Name)));
        else if (fitting is [var titled] && titled.MissingKey([.. heads.Select(head => head.Name)]) is { } key)
            notices.Add(EtabsErrors.MissingHead(place.At(headLine, start), titled.Name, key == Heads.AnyCase ? Heads.OutputCase : key));
        else if (fitting is [var layout])
            found.Add(table = new EtabsTable(layout, place, headLine, columns, style));
    }

    private bool UnitsFit(Layout layout) =>
        columns.All(column => !layout.Numbers.TryGetValue(column.Head, out var measure) || EtabsUnits.FactorOf(column.Unit ?? "", measure) is not null);

    private bool LacksName(RowCursor row) =>
        row[start].IsEmpty || (Array.FindIndex(heads, head => head.Name == Heads.Storey) is > 0 and var storey && row[start + storey].IsEmpty);

    // A sum, or a remark alone on its row.
    private bool IsFooter(RowCursor row) =>
        row[start].Equals("Total", StringComparison.OrdinalIgnoreCase) || row[start].Equals("Totals", StringComparison.OrdinalIgnoreCase)
        || (heads.Length > 2 && row.IsBlankFrom(start + 1));

    private bool LooksLikeData(RowCursor row) =>
        !LacksName(row) && !IsFooter(row) && columns.Any(column => table!.Layout.Numbers.ContainsKey(column.Head) && Numeral.TryRead(row[column.Position], out _));

    private void Add(EtabsTable table, RowCursor row)
    {
        if (table.Rows.Count == MaxRows)
            throw new DiagnosticException(EtabsErrors.TooManyRows(table.Start, MaxRows));
        var cells = new EtabsCell[columns.Count];
        var above = table.Rows.Count > 0 ? table.Rows[^1].Cells : cells;
        foreach (var (i, column) in columns.Index())
        {
            // Storeys and cases repeat from row to row, so they share their text.
            var text = row[column.Position];
            cells[i] = new(text.SequenceEqual(above[i].Text) ? above[i].Text : text.ToString(), row.KindOf(column.Position) == CellKind.Number);
        }

        for (var column = start; column < End; column++)
        {
            if (row.KindOf(column) == CellKind.Text && heads[column - start].Name != Heads.Storey)
                style.Marks.Add(row[column]);
        }

        table.Rows.Add(new(row.Line, cells));
    }
}
