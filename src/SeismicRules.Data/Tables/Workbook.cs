using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Tables;

/// <summary>Opens an xlsx file, refusing one that would unpack to more than a real workbook does.</summary>
internal static class Workbook
{
    public const int MaxUnpackedMegabytes = 1024;

    /// <summary>For the parts that are held in memory: shared texts and styles.</summary>
    public const int MaxHeldMegabytes = 128;

    private const int MaxPackingRatio = 100;
    private const int SmallBytes = 16 << 20;

    public static IEnumerable<Sheet> Sheets(string path, Stream stream)
    {
        using var reader = Guarded(path, () => Open(path, stream));
        for (var more = reader.ResultsCount > 0; more; more = Guarded(path, reader.NextResult))
            yield return new WorkbookSheet(path, reader);
    }

    /// <summary>The library meets a damaged file with whatever exception its parser happens to hit.</summary>
    public static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (DiagnosticException or OperationCanceledException))
        {
            throw new DiagnosticException(SheetErrors.DamagedWorkbook(path));
        }
    }

    private static IExcelDataReader Open(string path, Stream stream)
    {
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            // The declared sizes can be trusted: an entry is never unpacked past its own.
            var unpacked = archive.Entries.Sum(entry => entry.Length);
            var held = archive.Entries.Where(IsHeldInMemory).Sum(entry => entry.Length);
            if (unpacked > (long)MaxUnpackedMegabytes << 20 || held > MaxHeldMegabytes << 20 || (unpacked > SmallBytes && unpacked > MaxPackingRatio * stream.Length))
                throw new DiagnosticException(SheetErrors.WorkbookTooLarge(path));
        }

        // The library asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        return ExcelReaderFactory.CreateOpenXmlReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
    }

    private static bool IsHeldInMemory(ZipArchiveEntry entry) =>
        entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase) || entry.Name.StartsWith("styles", StringComparison.OrdinalIgnoreCase);
}
