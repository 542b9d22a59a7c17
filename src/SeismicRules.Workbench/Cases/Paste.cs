using System.Text;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Workbench.Cases;

/// <param name="Heads">Those of the grid's columns from the cell that has the cursor, for cells that come without their own.</param>
internal sealed record PasteRequest(string List, string Text, string[] Heads);

/// <param name="Width">How many of the grid's columns the cells fill, or null where they had their own heads and are the whole list.</param>
internal sealed record Pasted(FormCase Case, int? Width);

/// <summary>Reads cells copied from a spreadsheet as the rows of a list, by the same reader as a list in a file.</summary>
internal static class Paste
{
    // The reader passes over blank rows, which would move the cells below them up. A column of row numbers keeps each in its place.
    private const string Counter = "#";

    public static Pasted Read(Sitting sitting, PasteRequest request)
    {
        var names = new KnownNames(sitting.Compilation);
        var matchers = sitting.RuleSets.SelectMany(ruleSet => ruleSet.Lists).Where(list => list.Name == request.List).Select(list => HeadMatcher.OfFields(list, names)).ToList();
        var lines = request.Text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
        var first = lines[0].Split('\t');
        var hasHeads = lines.Length > 1 && first.Count(new ColumnBinder(matchers, TableOptions.Default).Knows) * 2 >= first.Length;
        var width = Math.Min(first.Length, request.Heads.Length);
        var table = hasHeads ? lines : lines.Prepend(string.Join('\t', request.Heads.Take(width)));
        var text = string.Join('\n', table.Select((line, i) => $"{(i == 0 ? Counter : i)}\t{line}"));

        // Other lists keep their lengths, as a cell may name one of their rows.
        var others = new FormCase();
        foreach (var (list, rows) in sitting.Desk.Case.Layer(FormCase.Shared).Rows.Where(list => list.Key != request.List))
            others.Layer(FormCase.Shared).Rows[list] = rows;

        var at = new Location(sitting.Options.Words("Pasted cells", "Celdas pegadas"));
        var cells = new CaseTable(TableSource.FromBytes(at.Path, Encoding.UTF8.GetBytes(text)), null, at);
        var file = new CaseFile("")
        {
            Inputs = [.. others.ToFile().Inputs, new CaseEntry(new CaseScalar(request.List, at), cells)],
            Tables = new TableOptions { Renames = [(Counter, "")] },
        };
        return new Pasted(CaseFlattener.Flatten(file, new CaseReader(sitting.Compilation).Read(file, sitting.RuleSets).Facts), hasHeads ? null : width);
    }
}
