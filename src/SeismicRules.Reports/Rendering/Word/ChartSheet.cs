using System.Xml.Linq;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Sheets;
using SpreadCheetah;
using static SeismicRules.Reports.Rendering.Word.ChartXml;
using Cell = SeismicRules.Reports.Model.Cell;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>The columns of a native chart's workbook. Adding one gives the chart's reference to it, with a copy of its values.</summary>
internal sealed class ChartSheet
{
    public const string Name = "Data";

    private readonly List<(string Head, Cell[] Cells)> columns = [];

    private string LastColumn => SpreadsheetUtility.GetColumnName(columns.Count);

    public XElement Numbers(string head, IEnumerable<double> values)
    {
        columns.Add((head, [.. values.Select(value => double.IsFinite(value) ? Cell.Number(Figure.Of(value)) : Cell.Empty)]));
        return Reference("num", cell => cell.Figure?.Value);
    }

    public XElement Names(string head, IEnumerable<string> names)
    {
        columns.Add((head, [.. names.Select(name => Cell.Text(name))]));
        return Reference("str", cell => cell.Content.ToString());
    }

    /// <summary>The head of the column added last, as the name of a series.</summary>
    public XElement SeriesName() =>
        C("tx", C("strRef", C("f", $"{Name}!${LastColumn}$1"), C("strCache", Set("ptCount", 1), Point(0, columns[^1].Head))));

    public FlatTable ToTable() => new(
        [.. columns.Select(column => column.Head)],
        [.. Enumerable.Range(0, columns.Select(column => column.Cells.Length).DefaultIfEmpty().Max())
            .Select(row => new Row([.. columns.Select(column => column.Cells.ElementAtOrDefault(row) ?? Cell.Empty)]))]);

    private static XElement? Point(int index, object? value) => value is null ? null : C("pt", new XAttribute("idx", index), C("v", value));

    private XElement Reference(string kind, Func<Cell, object?> value)
    {
        var cells = columns[^1].Cells;
        return C(
            kind + "Ref",
            C("f", $"{Name}!${LastColumn}$2:${LastColumn}${Math.Max(cells.Length, 1) + 1}"),
            C(kind + "Cache", Set("ptCount", cells.Length), cells.Select((cell, i) => Point(i, value(cell)))));
    }
}
