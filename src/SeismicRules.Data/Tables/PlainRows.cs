using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace SeismicRules.Data.Tables;

/// <summary>
/// The rows of a block with no quote in it, whose cells are just what its separators and line ends part. Most blocks are such,
/// and finding their cells in place takes less than fetching them from Sep, and spares a command the loading of it.
/// </summary>
internal sealed class PlainRows : RowCursor
{
    private readonly char separator;
    private readonly int fromLine;
    private readonly int length;
    private int lineStart;
    private int lineEnd;
    private int next;

    public PlainRows(ReadOnlySpan<byte> bytes, Encoding encoding, char separator, int firstLine, int fromLine)
    {
        (this.separator, this.fromLine, Line) = (separator, fromLine, firstLine - 1);

        // No byte decodes to more than one character. A line end closes the last row, and the search may read past it.
        Text = ArrayPool<char>.Shared.Rent(bytes.Length + Vector128<ushort>.Count);
        length = encoding.GetChars(bytes, Text);
        Text[length] = '\n';
    }

    public override ReadOnlySpan<char> Unquoted => Text.AsSpan(lineStart, lineEnd - lineStart);

    public override bool MoveNext()
    {
        while (next < length)
        {
            (Line, Count, lineStart) = (Line + 1, 0, next);
            lineEnd = Split();
            next = lineEnd + (Text[lineEnd] == '\r' && Text[lineEnd + 1] == '\n' ? 2 : 1);
            if (Line >= fromLine && HasContent())
                return true;
        }

        return false;
    }

    public override void Dispose()
    {
        ArrayPool<char>.Shared.Return(Text);
        Text = [];
        base.Dispose();
    }

    // Adds the cells of the line, eight characters at a step, and gives its end.
    private int Split()
    {
        var text = MemoryMarshal.Cast<char, ushort>(Text.AsSpan());
        for (int at = lineStart, start = lineStart; ; at += Vector128<ushort>.Count)
        {
            var some = Vector128.Create<ushort>(text[at..]);
            var breaks = Vector128.Equals(some, Vector128.Create((ushort)separator))
                | Vector128.Equals(some, Vector128.Create((ushort)'\n')) | Vector128.Equals(some, Vector128.Create((ushort)'\r'));
            for (var found = breaks.ExtractMostSignificantBits(); found != 0; found &= found - 1)
            {
                var end = at + BitOperations.TrailingZeroCount(found);
                AddCell(start, end - start);
                if (text[end] != separator)
                    return end;
                start = end + 1;
            }
        }
    }
}
