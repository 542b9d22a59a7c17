using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports;
using SeismicRules.Reports.Eval;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules;

/// <summary>The file format of a report.</summary>
public enum ReportFormat
{
    /// <summary>Plain text.</summary>
    Text,

    /// <summary>Markdown.</summary>
    Markdown,

    /// <summary>One web page that needs no other file.</summary>
    Html,

    /// <summary>The table of results, as CSV.</summary>
    Csv,

    /// <summary>A .docx document.</summary>
    Word,

    /// <summary>An .xlsx workbook.</summary>
    Excel,
}

/// <summary>One case under one edition. Results are computed as they are read, so it belongs to one thread.</summary>
public sealed class CaseResults
{
    private readonly EvaluatedCase evaluated;
    private readonly IServiceProvider services;

    internal CaseResults(EvaluatedCase evaluated, IReadOnlyList<Diagnostic> messages, IServiceProvider services) =>
        (this.evaluated, Messages, this.services) = (evaluated, messages, services);

    /// <summary>Warnings and notices about the case, such as a value that the edition ignored.</summary>
    public IReadOnlyList<Diagnostic> Messages { get; }

    /// <summary>Every value and check, and every input other than a list, chapter by chapter.</summary>
    public IReadOnlyList<ResultValue> All => field ??= [.. evaluated.Evaluation.Results.Select(result => new ResultValue(result))];

    /// <summary>The result with that key: <c>Z</c>, <c>V[x]</c>, <c>F[3,x]</c>, <c>storeys[2].weight</c>.</summary>
    /// <exception cref="DiagnosticException">The edition has no such name or index.</exception>
    /// <exception cref="KeyNotFoundException">The key lacks an index, or names a row that the case does not give.</exception>
    public ResultValue this[string key]
    {
        get
        {
            var shown = KeyText.Resolve(evaluated.Evaluation.RuleSet, key, RuleBook.Argument);
            if (shown.Fixed.Any(index => index is null))
                throw new KeyNotFoundException($"'{key}' lacks an index. Give one for each of: {string.Join(", ", shown.Value.Indices.Select(index => index.Name))}.");
            return new ResultValue(evaluated.Evaluation.ResultsOf(shown).SingleOrDefault() ?? throw new KeyNotFoundException($"The case has no row for '{key}'."));
        }
    }

    /// <summary>Writes the report of <c>seismic eval</c>, with its details and appendices, and leaves the stream open.</summary>
    public void WriteReport(Stream output, ReportFormat format, Lang lang)
    {
        var name = format switch
        {
            ReportFormat.Text => "text",
            ReportFormat.Markdown => "md",
            ReportFormat.Html => "html",
            ReportFormat.Csv => "csv",
            ReportFormat.Word => "docx",
            ReportFormat.Excel => "xlsx",
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        services.Renderer(name).Render(EvalReport.Build([evaluated], new ReportOptions(lang)), new RenderOptions { Full = true }, output);
    }
}
