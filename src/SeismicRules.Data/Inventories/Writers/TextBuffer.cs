using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.Text;
using SeismicRules.Language;

namespace SeismicRules.Data.Inventories.Writers;

/// <summary>UTF-8 text in borrowed memory, which goes back when the text is written.</summary>
internal sealed class TextBuffer
{
    private const int LongestNumber = 24;

    private byte[] bytes = ArrayPool<byte>.Shared.Rent(1 << 19);
    private int length;

    public bool IsEmpty => length == 0;

    public void Append(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        length++;
    }

    public void Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Room(text.Length));
        length += text.Length;
    }

    public void Append(ReadOnlySpan<char> text)
    {
        var room = Room(3 * text.Length);
        length += Ascii.FromUtf16(text, room, out var written) == OperationStatus.Done ? written : Encoding.UTF8.GetBytes(text, room);
    }

    /// <summary>A number as the format G15 writes it, which is all its digits but the noise of binary arithmetic.</summary>
    public void Append(double number, char decimalMark)
    {
        var room = Room(2 * LongestNumber);
        if (!Decimals.TryDigits(Math.Abs(number), out var digits, out var decimals))
        {
            (number + 0.0).TryFormat(room, out var general, "G15", CultureInfo.InvariantCulture);
            room[..general].Replace((byte)'.', (byte)decimalMark);
            length += general;
            return;
        }

        // The digits are written with zeros before them up to the units, and then the decimals move aside for their mark.
        var sign = number < 0 ? 1 : 0;
        "-00000"u8.CopyTo(room);
        room[0] = number < 0 ? (byte)'-' : (byte)'0';
        var start = sign + Math.Max(decimals + 1 - (digits < 1_000_000_000_000_000 ? 15 : 16), 0);
        Utf8Formatter.TryFormat((ulong)digits, room[start..], out var count);
        var (mark, last) = (start + count - decimals, room[..(start + count)].LastIndexOfAnyExcept((byte)'0'));
        room.Slice(mark, LongestNumber).CopyTo(room[(mark + 1)..]);
        room[mark] = (byte)decimalMark;
        length += last < mark ? mark : last + 2;
    }

    public void Flush(Stream output, int skipped = 0)
    {
        output.Write(bytes, skipped, length - skipped);
        ArrayPool<byte>.Shared.Return(bytes);
        (bytes, length) = ([], 0);
    }

    private Span<byte> Room(int needed)
    {
        if (bytes.Length - length < needed)
            Grow(needed);
        return bytes.AsSpan(length);
    }

    private void Grow(int needed)
    {
        var larger = ArrayPool<byte>.Shared.Rent(length + Math.Max(needed, length / 2));
        bytes.AsSpan(0, length).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }
}
