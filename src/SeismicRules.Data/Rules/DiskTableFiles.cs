using SeismicRules.Data.Files;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Editions;

namespace SeismicRules.Data.Rules;

/// <summary>Reads the CSV files of tables, each once for as long as it does not change.</summary>
internal sealed class DiskTableFiles : ITableFiles
{
    private readonly Dictionary<string, (DateTime Written, long Length, TableFile File)> known = [];
    private readonly Lock gate = new();

    public TableFile? Read(string path)
    {
        if (!File.Exists(path))
            return null;
        var file = new FileInfo(path);
        lock (gate)
        {
            if (known.TryGetValue(file.FullName, out var read) && read.Written == file.LastWriteTimeUtc && read.Length == file.Length)
                return read.File;
            var source = TextFile.Read(FolderSearch.Tidy(path));
            var table = new TableFile(source, [.. CsvFile.ReadAll(source).Select(row => new TableFileRow(row.Line, row.Cells))]);
            known[file.FullName] = (file.LastWriteTimeUtc, file.Length, table);
            return table;
        }
    }
}
