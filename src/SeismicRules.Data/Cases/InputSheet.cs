using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

internal sealed record SheetCell(string Text, CellKind Kind, Location At);

/// <summary>An input that a sheet gives a value, with the unit that stands beside it.</summary>
internal sealed record InputLine(SheetCell Name, SheetCell Value, string Unit);

/// <summary>Finds the names, values and units on a workbook's sheet of inputs.</summary>
internal static class InputSheet
{
    private const int MostColumns = 500;

    private static readonly string[] NameHeads = ["input", "key", "name", "variable", "parameter", "dato", "clave", "nombre", "parametro"];
    private static readonly string[] ValueHeads = ["value", "values", "valor", "valores"];
    private static readonly string[] UnitHeads = ["unit", "units", "unidad", "unidades"];

    public static List<InputLine> Read(IEnumerable<RowCursor> cursors, SheetPlace place, int mostRows)
    {
        var rows = cursors.Take(mostRows + 1).Select(row => CellsOf(row, place)).Where(row => row.Count > 0).ToList();
        if (rows.Count > mostRows)
            throw new DiagnosticException(WorkbookErrors.NotInputs(place.Whole, mostRows));

        // A row that names nothing, or gives nothing, is a heading or a remark.
        var lines = Lines(rows).Where(line => line.Value.Text.Length > 0 && !CellText.IsMissing(line.Value.Text)).ToList();
        var problems = lines.Where(line => line.Value.Kind == CellKind.Error).Select(line => Columns.ColumnErrors.FailedFormula(line.Value.At, line.Value.Text)).ToList();
        return problems.Count == 0 ? lines : throw new DiagnosticException([.. problems]);
    }

    private static IEnumerable<InputLine> Lines(List<SortedList<int, SheetCell>> rows)
    {
        if (rows.FindIndex(row => row.Count > 1 && ColumnOf(row, ValueHeads) is not null) is >= 0 and var head)
        {
            var (value, unit) = (ColumnOf(rows[head], ValueHeads)!.Value, ColumnOf(rows[head], UnitHeads));
            var name = ColumnOf(rows[head], NameHeads) ?? rows[head].Keys.First(column => column != value);
            return rows.Where((row, i) => i > head || (i < head && IsAboutTheCase(row))).SelectMany(row => Line(row, name, value, unit));
        }

        // Names along one row with their values under them, as in an inventory of one building.
        if (rows is [{ Count: > 2 } heads, var values] && heads.Values.All(cell => !Numeral.TryRead(cell.Text, out _)))
            return heads.Where(cell => values.ContainsKey(cell.Key)).Select(cell => new InputLine(cell.Value, values[cell.Key], ""));

        var first = rows.Where(row => row.Count > 1).Select(row => row.Keys[0]).DefaultIfEmpty().Min();
        return rows.SelectMany(row => Line(row, first, first + 1, first + 2));
    }

    private static IEnumerable<InputLine> Line(SortedList<int, SheetCell> row, int name, int value, int? unit) =>
        row.TryGetValue(name, out var named) && row.TryGetValue(value, out var given) ? [new(named, given, row.GetValueOrDefault(unit ?? -1)?.Text ?? "")] : [];

    private static bool IsAboutTheCase(SortedList<int, SheetCell> row) => Spelling.Fold(row.Values[0].Text) is "title" or "titulo" or "source" or "fuente";

    private static int? ColumnOf(SortedList<int, SheetCell> row, string[] heads) =>
        heads.SelectMany(head => row.Where(cell => Spelling.Fold(cell.Value.Text) == head)).Select(cell => (int?)cell.Key).FirstOrDefault();

    private static SortedList<int, SheetCell> CellsOf(RowCursor row, SheetPlace place)
    {
        SortedList<int, SheetCell> cells = [];
        for (var column = 0; column < Math.Min(row.Count, MostColumns); column++)
        {
            if (!row[column].IsEmpty)
                cells[column] = new(row[column].TrimEnd(':').ToString(), row.KindOf(column), place.At(row.Line, column));
        }

        return cells;
    }
}
