using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Reports.Rendering;
using SeismicRules.Reports.Rendering.Sheets;
using SeismicRules.Reports.Rendering.Templates;
using SeismicRules.Reports.Rendering.Text;
using SeismicRules.Reports.Rendering.Word;

namespace SeismicRules.Reports;

internal static class ReportServices
{
    /// <summary>Registers a renderer under each format's name. None is made, nor its library loaded, until it is asked for.</summary>
    public static IServiceCollection AddReports(this IServiceCollection services) => services
        .AddKeyedSingleton<IReportRenderer>("text", (_, _) => new TextRenderer())
        .AddKeyedSingleton<IReportRenderer>("md", (_, _) => new MarkdownRenderer())
        .AddKeyedSingleton<IReportRenderer>("html", (_, _) => new HtmlRenderer())
        .AddKeyedSingleton<IReportRenderer>("csv", (_, _) => new CsvRenderer())
        .AddKeyedSingleton<IReportRenderer>("docx", (_, _) => new WordRenderer())
        .AddKeyedSingleton<IReportRenderer>("xlsx", (_, _) => new ExcelRenderer());

    public static IReportRenderer Renderer(this IServiceProvider services, string format) => services.GetRequiredKeyedService<IReportRenderer>(format);
}
