using System.CommandLine;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Reports.Explain;

namespace SeismicRules.Cli.Commands;

internal sealed class ExplainCommand : SeismicCommand
{
    private readonly Argument<string> set = new("SET") { Description = "The rule set, as id@edition." };
    private readonly Argument<string> file = new("CASE") { Description = "The case file." };
    private readonly Argument<string> name = new("NAME") { Description = "The result, such as V[x]. An index left off stands for all of its values." };

    public ExplainCommand()
        : base("explain", "Show how one result came about, down to the inputs.", "seismic explain e030@2026 building.yaml \"V[x]\"", ReportFormats)
    {
        Add(set);
        Add(file);
        Add(name);
        this.AddRulesOption();
        this.AddSetOption();
        this.AddReportOptions();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var ruleSet = invocation.RuleSet(invocation.Parsed.GetRequiredValue(set));
        var key = invocation.Parsed.GetRequiredValue(name);
        var wanted = KeyText.Resolve(ruleSet, key, UsageErrors.CommandLine);
        var source = invocation.Case(invocation.Parsed.GetRequiredValue(file));
        var evaluation = invocation.Evaluate(source, ruleSet)[0];
        var results = evaluation.ResultsOf(wanted).ToArray();
        if (results.Length == 0)
            throw new DiagnosticException(ReportErrors.NoSuchRow(key, wanted, evaluation.Facts));
        if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteExplanation(source.Title, results, invocation.Lang));
        else
            invocation.Write(ExplainReport.Build(source.Title, results, invocation.ReportOptions));
        return ExitStatus.Done;
    }
}
