using SeismicRules.Data.Files;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Tables;

/// <summary>A CSV, TSV or xlsx file, on disk or in memory. Its content says which it is, whatever its name.</summary>
internal sealed class TableSource
{
    public const int MaxMegabytesInMemory = 128;

    private readonly Func<Stream> open;

    private TableSource(string path, Func<Stream> open)
    {
        Path = path;
        this.open = open;
    }

    public string Path { get; }

    public bool IsWorkbook
    {
        get
        {
            using var stream = open();
            return StartsAsWorkbook(stream);
        }
    }

    public static TableSource FromFile(string path)
    {
        using var stream = TextFile.Open(path);

        // A pipe can be read only once, and settling a decimal mark may take a second pass.
        return stream.CanSeek ? new(path, () => TextFile.Open(path)) : FromStream(path, stream);
    }

    public static TableSource FromBytes(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));

    public static TableSource FromStream(string name, Stream stream) => FromBytes(name, TextFile.ReadBytes(name, stream, MaxMegabytesInMemory));

    public Stream Open() => open();

    public byte[] ReadAll()
    {
        using var stream = open();
        return TextFile.ReadBytes(Path, stream, MaxMegabytesInMemory);
    }

    /// <summary>The sheets in their order. Each can be read until the next is asked for.</summary>
    public IEnumerable<Sheet> Sheets()
    {
        using var stream = open();
        if (StartsAsWorkbook(stream))
        {
            foreach (var sheet in Workbook.Sheets(Path, stream))
                yield return sheet;
        }
        else
        {
            using var sheet = new TextSheet(Path, stream);
            yield return sheet;
        }
    }

    private bool StartsAsWorkbook(Stream stream)
    {
        Span<byte> start = stackalloc byte[4];
        var read = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start[..read] switch
        {
            [0xD0, 0xCF, 0x11, 0xE0] => throw new DiagnosticException(SheetErrors.OldOrLockedWorkbook(Path)),
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6] => true,
            _ => false,
        };
    }
}
