using System.Text;
using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Reports;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Tests.Reports;

/// <summary>A report in a format, through the registered renderers.</summary>
internal static class Rendered
{
    private static readonly ServiceProvider Services = new ServiceCollection().AddReports().BuildServiceProvider();

    public static byte[] Bytes(this Report report, string format, RenderOptions? options = null)
    {
        using var output = new MemoryStream();
        Services.Renderer(format).Render(report, options ?? new RenderOptions { Full = true }, output);
        return output.ToArray();
    }

    public static string As(this Report report, string format, RenderOptions? options = null) => Encoding.UTF8.GetString(report.Bytes(format, options));
}
