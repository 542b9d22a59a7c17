using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Append(double number, char decimalMark)
    {
        var room = Room(LongestNumber);
        if (!Decimals.TryDigits(Math.Abs(number), out var digits, out var decimals))
        {
            (number + 0.0).TryFormat(room, out var general, "G15", CultureInfo.InvariantCulture);
            room[..general].Replace((byte)'.', (byte)decimalMark);
            length += general;
            return;
        }

        for (; decimals >= 4 && digits % 10_000 == 0; decimals -= 4)
            digits /= 10_000;
        for (; decimals > 0 && digits % 10 == 0; decimals--)
            digits /= 10;

        // From the last digit back, with zeros up to the units.
        var start = LongestNumber;
        for (var rest = (ulong)digits; rest > 0 || decimals >= 0; rest /= 10)
        {
            room[--start] = (byte)('0' + (rest % 10));
            if (--decimals == 0)
                room[--start] = (byte)decimalMark;
        }

        if (number < 0)
            room[--start] = (byte)'-';
        room[start..LongestNumber].CopyTo(room);
        length += LongestNumber - start;
    }

    public void Flush(Stream output, int skipped = 0)
    {
        output.Write(bytes, skipped, length - skipped);
        ArrayPool<byte>.Shared.Return(bytes);
        (bytes, length) = ([], 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
