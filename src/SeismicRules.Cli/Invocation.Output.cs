using System.Text.Json;
using SeismicRules.Data.Files;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Cli;

// Where the result goes, and in what form.
internal sealed partial class Invocation
{
    public string? OutputPath => Texts(CommonOptions.Output).LastOrDefault();

    public string Format => Texts(CommonOptions.Format).LastOrDefault()?.ToLowerInvariant() ?? Path.GetExtension(OutputPath)?.ToLowerInvariant() switch
    {
        ".json" or ".csv" or ".md" or ".html" or ".docx" or ".xlsx" => Path.GetExtension(OutputPath)![1..].ToLowerInvariant(),
        ".htm" => "html",
        _ => Command?.Formats.FirstOrDefault() ?? "text",
    };

    public ReportOptions ReportOptions => new(
        Lang,
        Texts(CommonOptions.Decimal) is [.., "comma"] ? DecimalMark.Comma : DecimalMark.Point,
        Texts(CommonOptions.Units).LastOrDefault() switch { "metric" => ReportUnits.MetricForce, "si" => ReportUnits.SI, "us" => ReportUnits.US, _ => ReportUnits.Declared })
    {
        IsBrief = Format == "text" && !Has(CommonOptions.Full),
    };

    /// <summary>Prints diagnostics that are the command's result, as those of <c>check</c> are.</summary>
    public DiagnosticPrinter ResultPrinter => new(Lang, Terminal.OutputIsScreen && OutputPath is null, Terminal.AllowsColour);

    /// <summary>Refuses to go on if the output would take the place of this input.</summary>
    public void Protect(string input)
    {
        if (OutputPath is [_, ..] output && input.Length > 0 && Path.GetFullPath(output) == Path.GetFullPath(input))
            throw new DiagnosticException(UsageErrors.OverwritesInput(input));
    }

    public void Write(Report report)
    {
        var template = Texts(CommonOptions.Template) is [.., var path] ? new UserTemplate(path, ReadTemplate) : null;
        if (template is not null && Format is not ("html" or "md"))
            throw new DiagnosticException(ReportErrors.TemplateFormat(Format));
        var options = new RenderOptions { Width = Terminal.Width, Full = Has(CommonOptions.Full), Template = template };
        Write(stream => ReportServices.Renderers[Format]().Render(report, options, stream));
    }

    public void WriteText(string text) => Write(stream => stream.Write(Terminal.Utf8.GetBytes(text)));

    public void WriteJson(Action<Utf8JsonWriter> write) => Write(stream => JsonOutput.Write(stream, write));

    public void Write(Action<Stream> write)
    {
        if (OutputPath is { } path)
        {
            AtomicFile.Write(path, write);
            return;
        }

        write(Terminal.Output);
        Terminal.Output.Flush();
    }

    private SourceText ReadTemplate(string path)
    {
        Protect(path);
        return TextFile.Read(path);
    }
}
