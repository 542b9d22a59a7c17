using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Reports.Rendering;
using SeismicRules.Reports.Rendering.Sheets;
using SeismicRules.Reports.Rendering.Templates;
using SeismicRules.Reports.Rendering.Text;
using SeismicRules.Reports.Rendering.Word;

namespace SeismicRules.Reports;

internal static class ReportServices
{
    /// <summary>The maker of each format's renderer. None is made, nor its library loaded, until it is asked for.</summary>
    public static IReadOnlyDictionary<string, Func<IReportRenderer>> Renderers { get; } = new Dictionary<string, Func<IReportRenderer>>
    {
        ["text"] = () => new TextRenderer(),
        ["md"] = () => new MarkdownRenderer(),
        ["html"] = () => new HtmlRenderer(),
        ["csv"] = () => new CsvRenderer(),
        ["docx"] = () => new WordRenderer(),
        ["xlsx"] = () => new ExcelRenderer(),
    };

    /// <summary>Registers a renderer under each format's name.</summary>
    public static IServiceCollection AddReports(this IServiceCollection services)
    {
        foreach (var (format, make) in Renderers)
            services.AddKeyedSingleton(format, (_, _) => make());
        return services;
    }

    public static IReportRenderer Renderer(this IServiceProvider services, string format) => services.GetRequiredKeyedService<IReportRenderer>(format);
}
