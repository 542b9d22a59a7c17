using SeismicRules.Data.Cases;
using SeismicRules.Language.Units;

namespace SeismicRules.Data.Tables;

/// <summary>The row that heads a table, found under whatever titles stand above it.</summary>
/// <param name="LastLine">Its line, or that of the row of units under it.</param>
/// <param name="Known">How many of its cells the caller recognised.</param>
/// <param name="Width">The cells that a row of a text file may have.</param>
internal sealed record HeadRow(int Line, int LastLine, string[] Cells, int Known, int Width)
{
    private const int RowsSearched = 40;
    private const int LongestUnit = 16;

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

        // A title fills few cells of its row, and heads are seldom numbers. One known head outweighs both.
        var widest = rows.Max(Filled);
        int Likeness(CsvRow row) => 2 * Filled(row) <= widest ? 0 : row.Cells.Any(IsNumber) ? 1 : 2;
        var head = rows.MaxBy(row => (3 * Known(row)) + Likeness(row))!;

        // Labels may stand right above the keys that they explain.
        if (isKnown is not null && rows.Find(row => row.Line == head.Line + 1) is { } keys
            && 2 * head.Cells.Where((cell, i) => i < keys.Cells.Length && isKnown(cell) && isKnown(keys.Cells[i])).Count() > Known(head))
        {
            head = keys;
        }

        // Some programs end every row but the heads with a separator.
        var below = rows.Where(row => row.Line > head.Line).ToList();
        var padded = below.Count > 1 && below.All(row => row.Cells.Length > head.Cells.Length && row.Cells[^1].Length == 0);
        var heads = head.Cells[..(Array.FindLastIndex(head.Cells, cell => cell.Length > 0) + 1)];
        var units = below is [var first, var second, ..] && HoldsUnits(first, second) ? first : null;
        if (units is not null)
            heads = [.. heads.Select((text, i) => WithUnit(text, Bare(units.Cells.ElementAtOrDefault(i) ?? "")))];
        return new(head.Line, (units ?? head).Line, heads, Known(head), padded ? below.Min(row => row.Cells.Length) : head.Cells.Length);

        int Known(CsvRow row) => isKnown is null ? 0 : row.Cells.Distinct().Count(cell => cell.Length > 0 && isKnown(cell));
    }

    // Every cell of the row is a unit, and stands over a number.
    private static bool HoldsUnits(CsvRow row, CsvRow next) =>
        row.Cells.Select((cell, i) => new { Item = Bare(cell), Index = i }).Where(cell => cell.Item.Length > 0).ToList() is [_, ..] units
        && units.TrueForAll(unit => unit.Item.Length <= LongestUnit && !IsNumber(unit.Item) && next.Cells.ElementAtOrDefault(unit.Index) is var under && (under is null or "" || IsNumber(under)))
        && units.Exists(unit => IsNumber(next.Cells.ElementAtOrDefault(unit.Index) ?? ""))
        && units.TrueForAll(unit => UnitText.Resolve(unit.Item, Dimension.None, UnitSystem.Prelude) is not null);

    private static string Bare(string unit) => (unit is ['(' or '[', .. var inner, ')' or ']'] ? inner.Trim() : unit) is var bare and not "-" ? bare : "";

    private static string WithUnit(string head, string unit) => unit.Length == 0 || ColumnHead.Parse(head).Unit == unit ? head : $"{head} ({unit})";

    private static int Filled(CsvRow row) => row.Cells.Count(cell => cell.Length > 0);

    private static bool IsNumber(string cell) => Numeral.TryRead(cell, out var numeral) && numeral.Length == cell.Length;
}
