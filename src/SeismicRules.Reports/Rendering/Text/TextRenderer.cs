using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;

namespace SeismicRules.Reports.Rendering.Text;

/// <summary>The report for a terminal. It uses no template, whose engine would double the time to start.</summary>
internal sealed class TextRenderer : IReportRenderer
{
    public void Render(Report report, RenderOptions options, Stream output)
    {
        using var writer = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        var page = new TextPage(new PlainText(report.Options), options.Full);
        writer.WriteLine(PlainText.Clean(report.Title));
        foreach (var line in report.Subtitle.Length > 0 ? Wrapping.Wrap(PlainText.Clean(report.Subtitle), options.Width) : [])
            writer.WriteLine(line);
        foreach (var line in page.Lines(report.Blocks, options.Width, level: 1).Prepend(""))
            writer.WriteLine(line);
        if (page.LeftOut.Count == 0)
            return;
        var parts = string.Join("; ", page.LeftOut.Distinct());
        var hint = report.Options.Words($"Shown with --full or -o report.html: {parts}.", $"Se muestra con --full o con -o informe.html: {parts}.");
        foreach (var line in Wrapping.Wrap(hint, options.Width).Prepend(""))
            writer.WriteLine(line);
    }
}
