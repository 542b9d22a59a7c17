using SeismicRules.Language.Text;

namespace SeismicRules.Data.Tables;

internal static class TotalRow
{
    private const int LongestName = 11;

    /// <summary>Whether the first filled cell of a row calls it a total. It is asked of every row, so it allocates nothing.</summary>
    public static bool Is(RowCursor row)
    {
        var first = 0;
        while (row[first].IsEmpty)
            first++;
        return row[first] is { Length: <= LongestName } cell && MayStart(cell[0]) && Names(cell.TrimEnd(":="));
    }

    private static bool MayStart(char letter) => letter is 'T' or 't' or 'S' or 's' || !char.IsAsciiLetterOrDigit(letter);

    private static bool Names(ReadOnlySpan<char> cell)
    {
        Span<char> folded = stackalloc char[LongestName];
        return folded[..Spelling.Fold(cell, folded)] is "total" or "totals" or "totales" or "subtotal" or "sum" or "suma" or "σ" or "∑";
    }
}
