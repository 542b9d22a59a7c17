using System.CommandLine;
using SeismicRules.Reports.Json;

namespace SeismicRules.Cli.Commands;

internal sealed class EvalCommand : SeismicCommand
{
    private readonly Argument<string> set = new("SET") { Description = "The rule set, as id@edition." };
    private readonly Argument<string[]> cases = new("CASE") { Description = "One or more case files." };

    public EvalCommand()
        : base("eval", "Compute the results and checks of one or more cases.", "seismic eval e030@2026 building.yaml -o report.html", "json")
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
        var runs = files.ConvertAll(file => (File: file, Evaluation: invocation.Evaluate(file, ruleSet)[0]));
        invocation.WriteJson(json =>
        {
            if (runs.Count > 1)
                json.WriteStartArray();
            foreach (var (file, evaluation) in runs)
                json.WriteEvaluation(evaluation, file.Title, invocation.Lang);
            if (runs.Count > 1)
                json.WriteEndArray();
        });
        return invocation.Verdict(runs.Select(run => run.Evaluation));
    }
}
