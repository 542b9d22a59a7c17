using DocumentFormat.OpenXml;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>Tables that fit the page, and whose heads repeat on each.</summary>
internal sealed class WordTables(PlainText plain)
{
    private const int CharacterWidth = WordRenderer.TextWidth / Grid.PageWidth;
    private const int KeptTogether = 12;
    private const int BoldAllowance = 2;

    private static readonly RunLook Head = new(Bold: true, Colour: RunLook.Accent);

    private readonly WordText text = new(plain);

    public IEnumerable<OpenXmlElement> Of(Table table, int indent)
    {
        var room = WordRenderer.TextWidth - indent;
        return new Grid(table, plain).Panels((room / CharacterWidth) - 12).SelectMany(grid => Of(grid, room, indent));
    }

    public IEnumerable<OpenXmlElement> Of(SideBySide source)
    {
        const int Half = WordRenderer.TextWidth / 2;
        W.TableCell Side(string? line, bool changed, string fill) =>
            Cell(WordText.Paragraph("Source", [WordText.Run(line ?? "", new(Bold: changed))]), Half, changed && line is not null ? fill : null);
        var head = Row([HeadCell(source.LeftTitle, Half), HeadCell(source.RightTitle, Half)], isHead: true);
        return Framed([Half, Half], 0, source.Lines.Select(pair => Row([Side(pair.Left, pair.Changed, "FDECEB"), Side(pair.Right, pair.Changed, "E8F5EC")])).Prepend(head));
    }

    private static W.TableRow Row(IEnumerable<W.TableCell> cells, bool isHead = false) =>
        new(cells.Prepend<OpenXmlElement>(isHead ? new W.TableRowProperties(new W.CantSplit(), new W.TableHeader()) : new W.TableRowProperties(new W.CantSplit())));

    private static W.TableCell Cell(W.Paragraph content, int width, string? fill, int span = 1) => new(
        new W.TableCellProperties
        {
            TableCellWidth = new() { Width = WordText.Twips(width), Type = W.TableWidthUnitValues.Dxa },
            GridSpan = span > 1 ? new() { Val = span } : null,
            Shading = fill is null ? null : new() { Val = W.ShadingPatternValues.Clear, Fill = fill },
        },
        content);

    // Word joins two tables that have no paragraph between them.
    private static OpenXmlElement[] Framed(int[] widths, int indent, IEnumerable<W.TableRow> rows) =>
    [
        new W.Table([
            new W.TableProperties
            {
                TableStyle = new() { Val = "ReportTable" },
                TableWidth = new() { Width = WordText.Twips(widths.Sum()), Type = W.TableWidthUnitValues.Dxa },
                TableIndentation = new() { Width = indent, Type = W.TableWidthUnitValues.Dxa },
                TableLayout = new() { Type = W.TableLayoutValues.Fixed },
            },
            new W.TableGrid(widths.Select(width => new W.GridColumn { Width = WordText.Twips(width) })),
            .. rows]),
        WordText.Paragraph("AfterTable", []),
    ];

    private static RunLook Look(Cell cell, RowKind row) => cell.Kind switch
    {
        CellKind.Pass => new(Colour: "1E6B41"),
        CellKind.Fail => new(Bold: true, Colour: "B3261E"),
        CellKind.State => new(Italic: true, Colour: RunLook.Grey),
        _ => new(Bold: row == RowKind.Total || cell.Emphasis != Emphasis.None),
    };

    private W.TableCell HeadCell(Prose head, int width, W.JustificationValues? alignment = null, int span = 1, int inset = 0) =>
        Cell(WordText.Paragraph("TableText", text.Runs(head, Head), inset, keepWithNext: true, alignment), width, "F3F6F9", span);

    private OpenXmlElement[] Of(Grid grid, int room, int indent)
    {
        // Each column gets a little more for its bold head. A table of few columns is widened by a third at most, to stay readable across.
        var characters = grid.Fit((room / CharacterWidth) - (BoldAllowance * grid.Count)).Select(width => width + Grid.Gutter + BoldAllowance).ToArray();
        var scale = Math.Min(grid.Count >= 4 && indent == 0 ? room : CharacterWidth * 4.0 / 3, (double)room / characters.Sum());
        var widths = characters.Select(width => (int)(width * scale)).ToArray();
        W.JustificationValues? Alignment(int column) => grid.IsNumeric[column] ? W.JustificationValues.Right : null;
        int Inset(int column) => column > 0 && grid.IsNumeric[column - 1] && !grid.IsNumeric[column] ? CharacterWidth : 0;

        List<W.TableRow> rows = [];
        if (!grid.Groups.IsEmpty)
            rows.Add(Row(grid.Groups.Select(group => HeadCell(group.Text, widths.Skip(group.Start).Take(group.Span).Sum(), W.JustificationValues.Center, group.Span)), isHead: true));
        if (grid.HasHeads)
            rows.Add(Row(widths.Select((width, c) => HeadCell(grid.HeadProse(c), width, Alignment(c), inset: Inset(c))), isHead: true));
        var body = grid.Table.Rows;
        foreach (var (index, row) in body.Index())
        {
            var keep = body.Length <= KeptTogether && index < body.Length - 1;
            rows.Add(Row(row.Kind == RowKind.Heading
                ? [Cell(WordText.Paragraph("TableText", text.Runs(row.Cells[0].Content, Head), keepWithNext: true), widths.Sum(), null, widths.Length)]
                : row.Cells.Take(widths.Length).Select((cell, c) => Cell(
                    WordText.Paragraph("TableText", text.Runs(grid.Content(cell, c), Look(cell, row.Kind)), Inset(c), keep, Alignment(c)),
                    widths[c],
                    cell.Emphasis == Emphasis.Highlighted || (row.Kind == RowKind.Taken && body.Length > 1) ? "FFF3D1" : null))));
        }

        return rows.Count == 0 ? [] : Framed(widths, indent, rows);
    }
}
