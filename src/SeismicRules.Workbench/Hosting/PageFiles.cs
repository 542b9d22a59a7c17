using System.Text;
using Microsoft.AspNetCore.Http;
using SeismicRules.Reports.Rendering.Templates;

namespace SeismicRules.Workbench.Hosting;

/// <summary>Serves the page, which lies inside the assembly. No request for it reaches the disk.</summary>
internal static class PageFiles
{
    private const string Prefix = "page";

    private static readonly Dictionary<string, byte[]> Files = Load();

    public static Task Serve(HttpContext context)
    {
        var path = context.Request.Path.Value is null or "/" ? "/index.html" : context.Request.Path.Value;
        if (!Files.TryGetValue(path, out var bytes))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return Task.CompletedTask;
        }

        context.Response.ContentType = Path.GetExtension(path) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => "text/javascript; charset=utf-8",
        };
        return context.Response.Body.WriteAsync(bytes).AsTask();
    }

    private static Dictionary<string, byte[]> Load()
    {
        var assembly = typeof(PageFiles).Assembly;
        var files = new Dictionary<string, byte[]> { ["/styles/report.css"] = Encoding.UTF8.GetBytes(HtmlRenderer.Stylesheet) };
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            stream.ReadExactly(files[name[Prefix.Length..].Replace('\\', '/')] = new byte[stream.Length]);
        }

        return files;
    }
}
