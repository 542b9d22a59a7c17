using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>One page with MathML and inline SVG, which loads nothing and has no script.</summary>
internal sealed class HtmlRenderer : IReportRenderer
{
    /// <summary>The rules for <see cref="Fragment"/>, all of them under the class <c>report</c>.</summary>
    public static string Stylesheet => BuiltInTemplates.Text("report.css");

    /// <summary>
    /// The report as one <c>article</c> element, for a host's own page. Each result in it has the attributes
    /// <c>data-ruleset</c> and <c>data-key</c>. Nothing in it has a <c>style</c> attribute.
    /// </summary>
    public static string Fragment(Report report) => TemplateRun.Render(report, new HtmlDialect(report.Options), new TemplateFolder("body.html.sbn", null));

    public void Render(Report report, RenderOptions options, Stream output) => output.Write(System.Text.Encoding.UTF8.GetBytes(
        TemplateRun.Render(report, new HtmlDialect(report.Options), new TemplateFolder("report.html.sbn", options.Template))));
}
