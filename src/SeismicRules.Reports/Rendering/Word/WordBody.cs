using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>A report's blocks as the elements of a Word document.</summary>
internal sealed class WordBody(MainDocumentPart main, PlainText plain)
{
    private const int Step = 280;
    private const int DeepestIndent = 8;

    private readonly Outline outline = new(plain.Options);
    private readonly WordText text = new(plain);
    private readonly WordTables tables = new(plain);
    private uint charts;

    public IEnumerable<OpenXmlElement> Of(Report report) =>
        [Paragraph("Title", report.Title), Paragraph("Subtitle", report.Subtitle), .. Of(report.Blocks, level: 1, indent: 0)];

    private static Prose Caption(string label, string caption) => $"{new Strong(label + ".")} {caption}";

    private W.Paragraph Paragraph(string style, Prose prose, int indent = 0, bool keepWithNext = false) =>
        WordText.Paragraph(style, text.Runs(prose, RunLook.Normal), indent, keepWithNext);

    private List<OpenXmlElement> Of(IEnumerable<Block> blocks, int level, int indent) => [.. Outline.Shown(blocks).SelectMany(block => Of(block, level, indent))];

    private IEnumerable<OpenXmlElement> Of(Block block, int level, int indent) => block switch
    {
        Section section => [Paragraph($"Heading{Math.Min(level, 3)}", $"{outline.Number(section, level)}\u2002{section.Heading}"), .. Of(section.Blocks, level + 1, indent)],
        Paragraph paragraph => [Paragraph(paragraph.Style == ParagraphStyle.Body ? "Normal" : paragraph.Style.ToString(), paragraph.Text, indent)],
        Notice notice => [Paragraph(notice.IsWarning ? "Warning" : "Notice", notice.Text, indent)],
        BulletList list => list.Items.Select(item => Paragraph("ListBullet", item)),
        DefinitionList list => tables.Of(new Table("", [new(""), new("")], [.. list.Items.Select(item => new Row([Cell.Text(new Strong(item.Term)), Cell.Text(item.Text)]))]), indent),
        Table { Caption: "" } table => tables.Of(table, indent),
        Table table => [Paragraph("Caption", Caption(outline.Label(table), table.Caption), indent, keepWithNext: true), .. tables.Of(table, indent)],
        Chart chart => [
            WordText.Paragraph("Figure", [WordChart.Add(main, ++charts, chart, plain)], keepWithNext: true),
            Paragraph("Caption", Caption(outline.NextChartLabel(), chart.Title))],
        Equation equation => Of(equation, indent),
        Calculation entry => [
            WordText.Paragraph("Step", [.. text.Runs(entry.Heading, new(Bold: true)), new W.Run(new W.TabChar()), WordText.Run(entry.Clause, new(Colour: RunLook.Grey))], indent, keepWithNext: true),
            .. Of(entry.Working, level, indent + Step)],
        Tree tree => tree.Walk().SelectMany(step => Of(step.Node.Body, level, Step * (Math.Min(step.Depth, DeepestIndent) + 1))
            .Prepend(Paragraph("Step", step.Node.Heading, Step * Math.Min(step.Depth, DeepestIndent), keepWithNext: !step.Node.Body.IsEmpty))),
        Listing listing => listing.Lines.Select(line => WordText.Paragraph("Source", [WordText.Run(line, new())])),
        SideBySide source => tables.Of(source),
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    // The space after each line keeps it an inline equation, which stays at the left margin where a displayed one is centred.
    private IEnumerable<W.Paragraph> Of(Equation equation, int indent)
    {
        var lines = new MathLines(plain).Break(equation, MathLines.PageWidth - 6 - (indent / 110));
        return lines.Select((line, i) => WordText.Paragraph(
            "Equation", [new WordMath(plain).Formula(line), WordText.Run(" ", RunLook.Normal)], indent + (i == 0 ? 0 : Step), keepWithNext: i < lines.Count - 1));
    }
}
