using System.Buffers;
using System.Text;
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
        return hasStrayQuotes || bytes.AsSpan(0, length).Contains((byte)'"')
            ? new QuotedRows(new MemoryStream(bytes, 0, length), encoding, separator, firstLine, FromLine)
            : new PlainRows(bytes.AsSpan(0, length), encoding, separator, firstLine, FromLine);
    }

    public override void Dispose()
    {
        if (!disposed)
            ArrayPool<byte>.Shared.Return(bytes);
        disposed = true;
    }
}
