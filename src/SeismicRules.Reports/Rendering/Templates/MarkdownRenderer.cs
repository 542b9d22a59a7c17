using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>Markdown as GitHub renders it, with formulas in TeX.</summary>
internal sealed class MarkdownRenderer : IReportRenderer
{
    public void Render(Report report, RenderOptions options, Stream output) => output.Write(System.Text.Encoding.UTF8.GetBytes(
        TemplateRun.Render(report, new MarkdownDialect(report.Options), new TemplateFolder("report.md.sbn", options.Template))));
}
