using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using SeismicRules.Reports.Model;
using Paragraph = DocumentFormat.OpenXml.Wordprocessing.Paragraph;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>A Word document on A4, with styles, native equations and native charts. Every part has a fixed id, so that its bytes repeat.</summary>
internal sealed class WordRenderer : IReportRenderer
{
    /// <summary>The width of the text, in twentieths of a point.</summary>
    public const int TextWidth = 9638;

    private const int Margin = 1134;

    public void Render(Report report, RenderOptions options, Stream output) => StableZip.Write(output, stream =>
    {
        using var package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document);
        var main = package.AddMainDocumentPart();
        package.ChangeIdOfPart(main, "document");
        AddTitle(package, report);
        AddStyles(main, report.Options);
        main.AddNewPart<FooterPart>("footer").Footer = new Footer(
            new Paragraph(new ParagraphProperties(new ParagraphStyleId { Val = "Footer" }), new SimpleField(new Run(new DocumentFormat.OpenXml.Wordprocessing.Text("1"))) { Instruction = "PAGE" }));

        var body = new Body(new WordBody(main, new PlainText(report.Options, typeset: true)).Of(report));
        body.Append(new SectionProperties(
            new FooterReference { Type = HeaderFooterValues.Default, Id = "footer" },
            new PageSize { Width = TextWidth + (2 * Margin), Height = 16838 },
            new PageMargin { Top = Margin, Bottom = Margin, Left = Margin, Right = Margin, Header = 567, Footer = 567, Gutter = 0 }));
        main.Document = new Document(body);
        main.Document.AddNamespaceDeclaration("m", "http://schemas.openxmlformats.org/officeDocument/2006/math");
    });

    private static void AddTitle(WordprocessingDocument package, Report report)
    {
        XNamespace core = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties", dublin = "http://purl.org/dc/elements/1.1/";
        var part = package.AddCoreFilePropertiesPart();
        package.ChangeIdOfPart(part, "properties");
        using var stream = part.GetStream(FileMode.Create);
        new XElement(
            core + "coreProperties",
            new XAttribute(XNamespace.Xmlns + "cp", core),
            new XAttribute(XNamespace.Xmlns + "dc", dublin),
            new XElement(dublin + "title", PlainText.Clean(report.Title))).Save(stream, SaveOptions.DisableFormatting);
    }

    private static void AddStyles(MainDocumentPart main, ReportOptions options)
    {
        using var source = new StreamReader(typeof(WordRenderer).Assembly.GetManifestResourceStream("word/styles.xml")!);
        var language = options.Words("en-GB", options.DecimalMark == DecimalMark.Comma ? "es-CO" : "es-PE");

        // Copied as text: parsing it with the SDK renames an attribute to one that the first edition of the standard lacks.
        using (var styles = new StreamWriter(main.AddNewPart<StyleDefinitionsPart>("styles").GetStream(FileMode.Create)))
            styles.Write(source.ReadToEnd().Replace("en-GB", language, StringComparison.Ordinal));

        var bullet = new Level(
            new NumberingFormat { Val = NumberFormatValues.Bullet },
            new LevelText { Val = "•" },
            new PreviousParagraphProperties(new Indentation { Left = "340", Hanging = "220" }))
        {
            LevelIndex = 0,
        };
        main.AddNewPart<NumberingDefinitionsPart>("numbering").Numbering = new Numbering(
            new AbstractNum(bullet) { AbstractNumberId = 1 },
            new NumberingInstance(new AbstractNumId { Val = 1 }) { NumberID = 1 });

        // Without this, Word opens the file in its compatibility mode.
        main.AddNewPart<DocumentSettingsPart>("settings").Settings = new Settings(new Compatibility(
            new CompatibilitySetting { Name = CompatSettingNameValues.CompatibilityMode, Uri = "http://schemas.microsoft.com/office/word", Val = "15" }));
    }
}
