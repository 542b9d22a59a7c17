using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Reports.Rendering;
using SeismicRules.Reports.Rendering.Templates;

namespace SeismicRules.Workbench.Views;

internal sealed record View(string Html, WitnessCase[] Witnesses);

internal sealed record DownloadRequest(ViewRequest View, string Format);

internal sealed record Download(string Name, byte[] Bytes);

/// <summary>A view for the page, or as a file.</summary>
internal static class Rendering
{
    public static View ForPage(BuiltView view) => new(HtmlRenderer.Fragment(view.Report), view.Witnesses ?? []);

    public static Download AsFile(BuiltView view, string format, IServiceProvider services)
    {
        using var bytes = new MemoryStream();
        (services.GetKeyedService<IReportRenderer>(format) ?? throw new DiagnosticException(WorkbenchErrors.BadRequest())).Render(view.Report, new RenderOptions(), bytes);
        var words = string.Concat(view.Report.Title.Select(c => char.IsLetterOrDigit(c) ? c : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new Download($"{string.Join('-', words.Take(8).Prepend(view.Report.Kind))}.{format}", bytes.ToArray());
    }
}
