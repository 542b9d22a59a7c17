using System.Buffers;
using System.Text;
using SeismicRules.Data.Files;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Tables;

/// <summary>Cuts a CSV or TSV file into blocks of whole rows without decoding them.</summary>
internal sealed class TextSheet : Sheet, IDisposable
{
    /// <summary>The size of a block, and so of the longest row.</summary>
    public const int BlockBytes = 256 << 10;

    private readonly Stream file;
    private readonly Stream bytes;
    private readonly bool markedUnicode;
    private readonly byte[] carried = ArrayPool<byte>.Shared.Rent(BlockBytes);
    private int carriedLength;
    private int line = 1;
    private bool disposed;

    public TextSheet(string path, Stream stream)
        : base(new SheetPlace(path))
    {
        Span<byte> start = stackalloc byte[4];
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        var encoding = TextFile.Detect(start);
        var wide = encoding is UnicodeEncoding or UTF32Encoding;
        stream.Position = start.StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;
        markedUnicode = wide || stream.Position > 0;
        file = stream;
        bytes = wide ? Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, leaveOpen: true) : stream;
    }

    public override RowBlock? NextBlock()
    {
        var buffer = ArrayPool<byte>.Shared.Rent(BlockBytes);
        var text = buffer.AsSpan(0, Fill(buffer));
        if (text.IsEmpty)
        {
            ArrayPool<byte>.Shared.Return(buffer);
            return null;
        }

        if (text.Contains((byte)0))
            throw new DiagnosticException(SheetErrors.NotATable(Place.Path));
        Separator ??= Separators.Detect(text);

        var end = CsvQuotes.EndOfRows(text, (byte)Separator, isLast: text.Length < BlockBytes, out var hasStrayQuotes);
        if (end == 0)
            throw new DiagnosticException(SheetErrors.RowTooLong(Place.At(line), BlockBytes >> 10));
        text[end..].CopyTo(carried);
        carriedLength = text.Length - end;
        CsvQuotes.Restore(carried.AsSpan(0, carriedLength));

        var block = new TextBlock(buffer, end, line, Separator.Value, markedUnicode, hasStrayQuotes) { Progress = (double)file.Position / file.Length };
        line += CountLines(text[..end]);
        return block;
    }

    public void Dispose()
    {
        if (!disposed)
            ArrayPool<byte>.Shared.Return(carried);
        disposed = true;
        bytes.Dispose();
    }

    private int Fill(byte[] buffer)
    {
        carried.AsSpan(0, carriedLength).CopyTo(buffer);
        var free = buffer.AsSpan(carriedLength..BlockBytes);
        try
        {
            return carriedLength + bytes.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
        }
        catch (IOException)
        {
            throw new DiagnosticException(FileErrors.Unreadable(Place.Path));
        }
    }

    private static int CountLines(ReadOnlySpan<byte> text)
    {
        var (feeds, returns) = (text.Count((byte)'\n'), text.Count((byte)'\r'));
        return returns == 0 || returns == feeds ? feeds : feeds + returns - text.Count("\r\n"u8);
    }
}
