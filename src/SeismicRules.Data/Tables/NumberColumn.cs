using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Tables;

/// <summary>
/// Reads the numbers of one column, from any thread. Most say what they mean. The first that does not, such as <c>1,250</c>,
/// has the rest of the column searched for its decimal mark.
/// </summary>
internal sealed class NumberColumn(TableReader table, int column)
{
    private readonly DecimalMark stated = table.Options.DecimalMark;
    private readonly Lazy<DecimalMark> wherePointIsInDoubt = new(() => Settle(table, column, DecimalMark.Point));
    private readonly Lazy<DecimalMark> whereCommaIsInDoubt = new(() => Settle(table, column, DecimalMark.Comma));

    /// <summary>Reads the number that the cell starts with, and gives what follows it, which may be a unit.</summary>
    /// <exception cref="DiagnosticException">Nothing in the column says what its mark means.</exception>
    public bool TryRead(RowCursor row, out double value, out ReadOnlySpan<char> rest) =>
        TryRead(row[column], row.KindOf(column), row.Line, out value, out rest);

    public bool TryRead(ReadOnlySpan<char> cell, CellKind kind, int line, out double value, out ReadOnlySpan<char> rest)
    {
        value = 0;
        rest = [];
        if (kind > CellKind.Number || !Numeral.TryRead(cell, out var numeral))
            return false;
        if (numeral.Length < cell.Length)
            rest = CellText.Trim(cell[numeral.Length..]);
        value = numeral.Value;
        if (kind == CellKind.Number || (stated == DecimalMark.Unknown && !numeral.IsAmbiguous))
            return true;

        var mark = stated != DecimalMark.Unknown ? stated : (numeral.Mark == DecimalMark.Point ? wherePointIsInDoubt : whereCommaIsInDoubt).Value;
        if (mark == DecimalMark.Unknown)
            throw new DiagnosticException(SheetErrors.AmbiguousNumber(table.Place.At(line, column), table.Heads[column].Text, cell[..numeral.Length].ToString(), numeral));
        var settled = numeral.ValueWith(mark);
        value = settled.GetValueOrDefault();
        return settled.HasValue;
    }

    /// <summary>Why <see cref="TryRead(RowCursor, out double, out ReadOnlySpan{char})"/> failed.</summary>
    public Diagnostic Problem(RowCursor row) =>
        SheetErrors.NotANumber(table.Place.At(row.Line, column), table.Heads[column].Text, row[column].ToString(), row.KindOf(column), stated);

    private static DecimalMark Settle(TableReader table, int column, DecimalMark doubted)
    {
        var (own, others) = (new MarkTally(), new MarkTally());
        var isFirstBlock = true;
        foreach (var block in table.BlocksAgain())
        {
            foreach (var row in Sheet.RowsOf([block]))
            {
                for (var i = isFirstBlock ? 0 : column; i <= (isFirstBlock ? row.Count - 1 : column); i++)
                {
                    if (row.KindOf(i) == CellKind.Text)
                        (i == column ? own : others).Add(row[i]);
                }
            }

            // Taking the mark for a thousands separator is the bolder reading, so that waits for the whole column.
            isFirstBlock = false;
            if (own.Verdict == doubted || (own.IsEmpty && doubted == DecimalMark.Point && WritesPoints(table, others)))
                return doubted;
        }

        return own.Verdict;
    }

    // Where the comma is the decimal mark, programs separate cells with something else.
    private static bool WritesPoints(TableReader table, MarkTally others) =>
        others.IsEmpty ? table.Separator == ',' : others.Verdict == DecimalMark.Point;
}
