using System.Text;
using nietras.SeparatedValues;

namespace SeismicRules.Data.Tables;

/// <summary>The rows of a block with quotes in it, which Sep unwraps.</summary>
internal sealed class QuotedRows(Stream bytes, Encoding encoding, char separator, int firstLine, int fromLine) : RowCursor
{
    private readonly SepReader reader = new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true, Unescape = true }
        .From(new StreamReader(bytes, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 4096));

    // Sep's own count is off for the first row of a file with no heads.
    private int nextLine = firstLine;
    private bool isQuoted;

    public override ReadOnlySpan<char> Unquoted => isQuoted ? [] : reader.Current.Span;

    public override int LastLine => nextLine - 1;

    public override bool MoveNext()
    {
        while (reader.MoveNext())
        {
            var row = reader.Current;
            (Line, Count, isQuoted) = (nextLine, 0, row.Span.ContainsAny('"', CsvQuotes.Hidden));
            nextLine += isQuoted ? 1 + LineEndsIn(row.Span) : 1;
            if (Text.Length < row.Span.Length)
                Text = new char[2 * row.Span.Length];
            var used = 0;
            for (var column = 0; column < row.ColCount; column++)
            {
                var cell = row[column].Span;
                cell.CopyTo(Text.AsSpan(used));
                AddCell(used, cell.Length);
                used += cell.Length;
            }

            Text.AsSpan(0, used).Replace(CsvQuotes.Hidden, '"');
            if (Line >= fromLine && HasContent())
                return true;
        }

        return false;
    }

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    private static int LineEndsIn(ReadOnlySpan<char> row) =>
        row.ContainsAny('\r', '\n') ? row.Count('\n') + row.Count('\r') - row.Count("\r\n") : 0;
}
