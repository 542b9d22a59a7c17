using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Charts;
using SeismicRules.Reports.Rendering.Sheets;
using A = DocumentFormat.OpenXml.Drawing;
using Place = DocumentFormat.OpenXml.Drawing.Wordprocessing;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>Adds a native chart to a document, with the workbook behind it that Word's "Edit data" opens.</summary>
internal static class WordChart
{
    private const long UnitsPerPixel = 9525;

    public static W.Run Add(MainDocumentPart main, uint number, Chart chart, PlainText plain)
    {
        var (id, plot, sheet) = ($"chart{number}", Plot.Of(chart, plain.Options), new ChartSheet());
        var part = main.AddNewPart<ChartPart>(id);
        using (var stream = part.GetStream(FileMode.Create))
            new ChartSpace(sheet, plain.Options).Of(plot, workbookId: "data").Save(stream, SaveOptions.DisableFormatting);
        using (var stream = part.AddEmbeddedPackagePart(EmbeddedPackagePartType.Xlsx, "data").GetStream(FileMode.Create))
            Workbook.Write(stream, plain, book => book.AddTable(ChartSheet.Name, sheet.ToTable()));

        return new W.Run(new W.Drawing(new Place.Inline(
            new Place.Extent { Cx = Plot.Width * UnitsPerPixel, Cy = plot.Height * UnitsPerPixel },
            new Place.DocProperties { Id = number, Name = id, Description = PlainText.Clean(chart.Title) },
            new A.Graphic(new A.GraphicData(new A.Charts.ChartReference { Id = id }) { Uri = ChartXml.Chart.NamespaceName }))));
    }
}
