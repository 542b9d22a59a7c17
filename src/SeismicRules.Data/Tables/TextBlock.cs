using System.Buffers;
using System.Text;
using nietras.SeparatedValues;
using SeismicRules.Data.Files;

namespace SeismicRules.Data.Tables;

/// <summary>Rows of a text file, still in bytes. Each block finds its own encoding, since the first accent may come late in a file.</summary>
internal sealed class TextBlock(byte[] bytes, int length, int firstLine, char separator, bool markedUnicode, bool hasStrayQuotes) : RowBlock
{
    private bool disposed;

    public override RowCursor Rows()
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        var encoding = markedUnicode ? Encoding.UTF8 : TextFile.DetectUnmarked(bytes.AsSpan(0, length));
        var text = new StreamReader(new MemoryStream(bytes, 0, length), encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 4096);
        var options = new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true, Unescape = true };
        return new Cursor(options.From(text), firstLine, FromLine, hasStrayQuotes, hasStrayQuotes || bytes.AsSpan(0, length).Contains((byte)'"'));
    }

    public override void Dispose()
    {
        if (!disposed)
            ArrayPool<byte>.Shared.Return(bytes);
        disposed = true;
    }

    private sealed class Cursor(SepReader reader, int firstLine, int fromLine, bool hasStrayQuotes, bool hasQuotes) : RowCursor
    {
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
                Line = nextLine;
                isQuoted = hasQuotes && row.Span.ContainsAny('"', CsvQuotes.Hidden);
                nextLine += isQuoted ? 1 + LineEndsIn(row.Span) : 1;
                Count = row.ColCount;
                if (Line >= fromLine && !IsBlankFrom(0))
                    return true;
            }

            return false;
        }

        public override ReadOnlySpan<char> Raw(int column)
        {
            if (column >= Count)
                return [];
            var cell = reader.Current[column].Span;
            return hasStrayQuotes && cell.Contains(CsvQuotes.Hidden) ? cell.ToString().Replace(CsvQuotes.Hidden, '"') : cell;
        }

        public override void Dispose()
        {
            reader.Dispose();
            base.Dispose();
        }

        private static int LineEndsIn(ReadOnlySpan<char> row) =>
            row.ContainsAny('\r', '\n') ? row.Count('\n') + row.Count('\r') - row.Count("\r\n") : 0;
    }
}
