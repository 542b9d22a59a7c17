using SeismicRules.Data.Cases;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules;

/// <summary>The data of one building, as they were written. It never changes, and may be evaluated under any edition.</summary>
public sealed class CaseInput
{
    private CaseInput(CaseFile file) => File = file;

    /// <summary>A case that gives nothing yet.</summary>
    public static CaseInput Empty { get; } = new(CaseFile.Blank);

    internal CaseFile File { get; }

    /// <summary>Reads a case in YAML, JSON or a workbook. Its lists may be files beside it.</summary>
    /// <exception cref="DiagnosticException">The file cannot be read, or is no case.</exception>
    public static CaseInput FromFile(string path) => new(CaseFile.Read(path));

    /// <summary>Reads the text of a case in YAML or JSON. It can name no file, so evaluating it reads nothing from the disk but rule sets.</summary>
    /// <exception cref="DiagnosticException">The text is no case.</exception>
    public static CaseInput FromText(string text) => new(CaseFile.Parse(new SourceText("case", text)));

    /// <summary>This case with one input given or replaced, as <c>--set</c> does it: <c>With("period[x]", "0.4 s")</c>.</summary>
    /// <exception cref="DiagnosticException">The key is empty, or a value in brackets is no YAML.</exception>
    public CaseInput With(string key, string value) => new(File.With($"{key}={value}", RuleBook.Argument.Path));
}
