using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>Finds the files that a case names for its lists. Every rule set that reads the case shares them.</summary>
internal sealed class ListFiles(CaseFile file)
{
    private readonly Dictionary<CaseScalar, CaseTable> found = [];
    private readonly Dictionary<(SheetPlace, int, int), Location> places = [];

    public TableOptions Options => file.Tables;

    public IEnumerable<string> Paths => found.Values.Select(table => table.Source.Path);

    public static bool IsFileName(string text) => Path.GetExtension(text).ToLowerInvariant() is ".csv" or ".tsv" or ".txt" or ".xlsx" or ".xlsm" or ".xls";

    /// <summary>A name given on the command line is relative to the current folder, and one in a case to that of the case.</summary>
    public CaseTable Find(CaseScalar name)
    {
        if (found.TryGetValue(name, out var table))
            return table;
        var folder = file.Folder ?? throw new DiagnosticException(ColumnErrors.NoFiles(name.Location));
        var relative = name.Text.Replace('\\', '/');
        var isSetting = file.Overrides.Any(block => block.Entries.Any(entry => entry.Value == name));
        var path = isSetting && File.Exists(relative) ? relative : Path.Combine(folder, relative);
        return File.Exists(path)
            ? found[name] = new CaseTable(TableSource.FromFile(path), null, name.Location)
            : throw new DiagnosticException(ColumnErrors.NoListFile(name.Location, CellText.Shown(name.Text)));
    }

    /// <summary>One object for each cell, by which rule sets know that they read the same value.</summary>
    public Location PlaceOf(SheetPlace sheet, int line, int column) =>
        places.TryGetValue((sheet, line, column), out var place) ? place : places[(sheet, line, column)] = sheet.At(line, column);
}
