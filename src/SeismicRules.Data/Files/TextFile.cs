using System.Text;
using System.Text.Unicode;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Files;

/// <summary>Reads text in the encodings that editors and spreadsheets save.</summary>
internal static class TextFile
{
    public const int MaxMegabytes = 8;

    public static SourceText Read(string path)
    {
        using var stream = Open(path);
        return Decode(path, ReadBytes(path, stream, MaxMegabytes));
    }

    public static byte[] ReadBytes(string path, Stream stream, int maxMegabytes)
    {
        var (most, length) = (maxMegabytes << 20, 0);

        // One byte more than a file holds shows its end without growing. A pipe has no length, and a file may be growing.
        var bytes = new byte[Math.Min(stream.CanSeek ? stream.Length : 0, most) + 1];
        while ((length += stream.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false)) == bytes.Length)
        {
            if (length > most)
                throw new DiagnosticException(FileErrors.TooLarge(path, maxMegabytes));
            Array.Resize(ref bytes, Math.Min(Math.Max(2 * length, 1 << 16), most + 1));
        }

        return bytes[..length];
    }

    public static FileStream Open(string path)
    {
        try
        {
            // Excel keeps the files that it shows open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new DiagnosticException(FileErrors.NotFound(path));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new DiagnosticException(FileErrors.Unreadable(path));
        }
    }

    public static SourceText Decode(string path, ReadOnlySpan<byte> bytes)
    {
        var text = Detect(bytes).GetString(bytes).TrimStart('\ufeff');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new DiagnosticException(FileErrors.NotText(path))
            : new SourceText(path, text);
    }

    public static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => DetectUnmarked(bytes),
    };

    public static Encoding DetectUnmarked(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? Encoding.UTF8 : MixedText.HasUtf8Accents(bytes) ? MixedText.Encoding : MixedText.Windows1252;
}
