using SeismicRules.Data.Files;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Etabs;

/// <summary>From files and folders to the ETABS tables in them.</summary>
internal static class EtabsFiles
{
    private const int BytesSampled = 1 << 16;

    /// <summary>The files named, and in each folder named those that may hold tables.</summary>
    public static List<TableSource> Open(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? FilesIn(path) : [path]).Distinct().Select(TableSource.FromFile)];

    public static List<EtabsTable> TablesIn(TableSource source, EtabsOptions options, List<Diagnostic> notices)
    {
        if (Path.GetExtension(source.Path).ToLowerInvariant() is ".mdb" or ".accdb" or ".xls" or ".edb" or ".e2k" or ".ebk" or ".$et")
            throw new DiagnosticException(EtabsErrors.NotAnExport(source.Path));
        if (!source.IsWorkbook && CsiText.Recognises(StartOf(source)))
            return CsiText.Read(TextFile.Decode(source.Path, source.ReadAll()), new NumberStyle(options));
        var style = new NumberStyle(options);
        return [.. source.Sheets().SelectMany(sheet => new SheetScanner(sheet, style, notices).Scan())];
    }

    private static string StartOf(TableSource source)
    {
        using var stream = source.Open();
        var start = new byte[BytesSampled].AsSpan();
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        return TextFile.Detect(start).GetString(start);
    }

    // Excel leaves a lock file, "~$name.xlsx", beside an open workbook.
    private static string[] FilesIn(string folder) =>
        Directory.EnumerateFiles(folder, "*", new EnumerationOptions())
            .Where(path => Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm" or ".csv" or ".tsv" or ".txt" && !Path.GetFileName(path).StartsWith('~'))
            .Order(StringComparer.Ordinal).ToArray() is [_, ..] files
            ? files
            : throw new DiagnosticException(EtabsErrors.NotAnExport(folder));
}
