using System.Text;
using nietras.SeparatedValues;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Charts;

namespace SeismicRules.Reports.Rendering.Sheets;

/// <summary>The report's main table, with its numbers unrounded, as Excel opens it rightly.</summary>
internal sealed class CsvRenderer : IReportRenderer
{
    public void Render(Report report, RenderOptions options, Stream output)
    {
        var plain = new PlainText(report.Options);
        var table = FlatTable.Of(MainTable(report), plain);

        // Where Excel writes a decimal comma, it expects semicolons.
        var separator = report.Options.DecimalMark == DecimalMark.Comma ? ';' : ',';
        using var text = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true) { NewLine = "\n" };
        using var writer = Sep.New(separator).Writer(csv => csv with { WriteHeader = false, Escape = true }).To(text, leaveOpen: true);
        Write(writer, table.Heads.Select(Guarded));
        foreach (var row in table.Rows)
            Write(writer, row.Cells.Select(cell => cell.Figure is { } figure ? Digits.Unrounded(figure.Value, report.Options.DecimalMark) : Guarded(plain.Of(cell.Content))));
    }

    private static Table MainTable(Report report)
    {
        var tables = report.Descendants().OfType<Table>().ToArray();
        return tables.FirstOrDefault(table => table.IsMain) ?? tables.FirstOrDefault()
            ?? report.Descendants().OfType<Chart>().Select(chart => ChartData.ToTable(chart, report.Options)).FirstOrDefault()
            ?? new Table("", [new(report.Title)], [.. report.Descendants().OfType<Paragraph>().Select(paragraph => new Row([Cell.Text(paragraph.Text)]))]);
    }

    private static string Guarded(string text) => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;

    private static void Write(SepWriter writer, IEnumerable<string> cells)
    {
        using var row = writer.NewRow();
        foreach (var (index, cell) in cells.Index())
            row[index].Set(cell);
    }
}
