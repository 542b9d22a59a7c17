using SeismicRules.Language.Text;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering;

/// <summary>Writes a report in one format. Each is registered under the format's name: text, md, html, csv, docx or xlsx.</summary>
internal interface IReportRenderer
{
    /// <summary>Writes the whole file and leaves the stream open. The same report always gives the same bytes.</summary>
    void Render(Report report, RenderOptions options, Stream output);
}

/// <summary>Choices that change the layout and not what a report says.</summary>
internal sealed record RenderOptions
{
    /// <summary>The characters in a line of text output.</summary>
    public int Width { get; init; } = 100;

    /// <summary>Whether text output includes details and appendices, as every other format does.</summary>
    public bool Full { get; init; }

    public UserTemplate? Template { get; init; }
}

/// <summary>A user's template, or a folder of them, in place of the built-in ones.</summary>
/// <param name="Read">Reads and decodes a file. It is asked only for those in the template's folder.</param>
internal sealed record UserTemplate(string Path, Func<string, SourceText> Read);
