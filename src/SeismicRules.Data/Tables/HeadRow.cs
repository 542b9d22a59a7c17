namespace SeismicRules.Data.Tables;

/// <summary>The row that heads a table, found under whatever titles stand above it.</summary>
/// <param name="Known">How many of its cells the caller recognised.</param>
/// <param name="Width">The cells that a row of a text file may have.</param>
internal sealed record HeadRow(int Line, string[] Cells, int Known, int Width)
{
    private const int RowsSearched = 40;

    public static HeadRow? Find(RowBlock block, Func<string, bool>? isKnown)
    {
        List<CsvRow> rows = [];
        using (var cursor = block.Rows())
        {
            while (rows.Count < RowsSearched && cursor.MoveNext())
                rows.Add(new(cursor.Line, cursor.ToArray()));
        }

        if (rows.Count == 0)
            return null;

        // A title fills few cells of its row, and heads are seldom numbers.
        var widest = rows.Max(Filled);
        var head = rows.MaxBy(row => (Known(row), 2 * Filled(row) > widest && !row.Cells.Any(IsNumber), 2 * Filled(row) > widest))!;

        // Labels may stand right above the keys that they explain.
        if (isKnown is not null && rows.Find(row => row.Line == head.Line + 1) is { } keys
            && 2 * head.Cells.Zip(keys.Cells).Count(cells => isKnown(cells.First) && isKnown(cells.Second)) > Known(head))
        {
            head = keys;
        }

        // Some programs end every row but the heads with a separator.
        var below = rows.Where(row => row.Line > head.Line).ToList();
        var padded = below.Count > 1 && below.All(row => row.Cells.Length > head.Cells.Length && row.Cells[^1].Length == 0);
        var heads = head.Cells[..(Array.FindLastIndex(head.Cells, cell => cell.Length > 0) + 1)];
        return new(head.Line, heads, Known(head), padded ? below.Min(row => row.Cells.Length) : head.Cells.Length);

        int Known(CsvRow row) => isKnown is null ? 0 : row.Cells.Distinct().Count(cell => cell.Length > 0 && isKnown(cell));
    }

    private static int Filled(CsvRow row) => row.Cells.Count(cell => cell.Length > 0);

    private static bool IsNumber(string cell) => Numeral.TryRead(cell, out var numeral) && numeral.Length == cell.Length;
}
