using System.CommandLine;
using System.Text.Json;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Eval;
using SeismicRules.Reports.Json;

namespace SeismicRules.Cli.Commands;

internal sealed class EvalCommand : SeismicCommand
{
    private readonly Argument<string> set = new("SET") { Description = "The rule set, as id@edition." };
    private readonly Argument<string[]> cases = new("CASE") { Description = "One or more case files." };

    public EvalCommand()
        : base("eval", "Compute the results and checks of one or more cases.", "seismic eval e030@2026 building.yaml -o report.html", ReportFormats)
    {
        Add(set);
        Add(cases);
        this.AddRulesOption();
        this.AddSetOption();
        this.AddStrictOption();
        this.AddReportOptions();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var ruleSet = invocation.RuleSet(invocation.Parsed.GetRequiredValue(set));
        var files = (invocation.Parsed.GetValue(cases) ?? []).DefaultIfEmpty().Select(invocation.Case).ToList();
        var runs = files.ConvertAll(file => new EvaluatedCase(file.Title, invocation.Evaluate(file, ruleSet)[0], file.Source));
        if (invocation.Format == "json")
            invocation.WriteJson(json => Write(json, runs, invocation.Lang));
        else
            invocation.Write(EvalReport.Build(runs, invocation.ReportOptions));
        return invocation.Verdict(runs.Select(run => run.Evaluation));
    }

    private static void Write(Utf8JsonWriter json, List<EvaluatedCase> runs, Lang lang)
    {
        if (runs.Count > 1)
            json.WriteStartArray();
        foreach (var run in runs)
            json.WriteEvaluation(run.Evaluation, run.Title, lang);
        if (runs.Count > 1)
            json.WriteEndArray();
    }
}
