using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>Reads a workbook as a case: one sheet with a row for each input, and a sheet for each list.</summary>
internal static class WorkbookCase
{
    private const int MostRows = 10_000;
    private const int MostSheets = 200;

    public static CaseFile Read(TableSource source, TableOptions options)
    {
        var sheets = source.Sheets().Where(sheet => !sheet.IsHidden && sheet.Rows().Any()).Select(sheet => sheet.Place).Take(MostSheets + 1).ToList();
        if (sheets.Count is 0 or > MostSheets)
            throw new DiagnosticException(sheets.Count == 0 ? SheetErrors.Empty(source.Path) : WorkbookErrors.TooManySheets(new Location(source.Path), MostSheets));
        var place = sheets.Find(sheet => Spelling.Fold(sheet.SheetName) is "inputs" or "input" or "case" or "datos" or "entradas" or "caso") ?? sheets[0];

        var file = new CaseFile(Path.GetFileNameWithoutExtension(source.Path)) { Tables = options };
        var entries = sheets.Where(sheet => sheet != place)
            .Select(sheet => (Head: sheet.SheetName!, At: sheet.Whole, Value: (CaseNode)new CaseTable(source, sheet.SheetName, sheet.Whole))).ToList();
        var lines = InputSheet.Read(source.Sheets().Where(sheet => sheet.Place == place).Take(1).SelectMany(sheet => sheet.Rows()), place, MostRows);
        var mark = options.DecimalMark != DecimalMark.Unknown ? options.DecimalMark : MarkOf(lines);
        foreach (var line in lines)
        {
            if (Spelling.Fold(line.Name.Text) is "title" or "titulo")
                file = file with { Title = line.Value.Text };
            else if (Spelling.Fold(line.Name.Text) is "source" or "fuente")
                file = file with { Source = line.Value.Text };
            else
                entries.Add((line.Name.Text, line.Name.At, new CaseScalar(line.Value.Text, line.Value.At) { Cell = new(line.Value.Kind, line.Unit, mark) }));
        }

        var blocks = entries.Select(entry => (Meant: HeadReading.WithoutEdition(entry.Head), entry.At, entry.Value)).GroupBy(entry => entry.Meant.For)
            .Select(block => new CaseBlock(block.Key, block.First().At, [.. block.Select(entry => new CaseEntry(new CaseScalar(entry.Meant.Head, entry.At), entry.Value))]))
            .ToLookup(block => block.Set == new SetId("", ""));
        return file with { Inputs = blocks[true].FirstOrDefault()?.Entries ?? [], For = [.. blocks[false]] };
    }

    private static DecimalMark MarkOf(List<InputLine> lines)
    {
        var marks = new MarkTally();
        foreach (var line in lines.Where(line => line.Value.Kind == CellKind.Text))
            marks.Add(line.Value.Text);
        return marks.Verdict;
    }
}
