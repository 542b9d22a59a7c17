using System.CommandLine;
using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Reports.Compare;
using SeismicRules.Reports.Json;

namespace SeismicRules.Cli.Commands;

internal sealed class CompareCommand : SeismicCommand
{
    private readonly Argument<string[]> operands = new("SET SET... CASE") { Description = "Two or more rule sets, the baseline first, and then the case file." };

    public CompareCommand()
        : base("compare", "Compare one case under several editions or codes.", "seismic compare e030@2003 e030@2016 building.yaml -o comparison.html", ReportFormats)
    {
        Add(operands);
        this.AddRulesOption();
        this.AddSetOption();
        this.AddStrictOption();
        this.AddReportOptions();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var words = invocation.Parsed.GetValue(operands) ?? [];
        var path = words is [.., var last] && (File.Exists(last) || !last.Contains('@', StringComparison.Ordinal)) ? last : null;
        var names = path is null ? words : words[..^1];
        if (names.Length < 2)
            throw new DiagnosticException(UsageErrors.TooFewSets());

        var ruleSets = Array.ConvertAll(names, invocation.RuleSet);
        var file = invocation.Case(path);
        var read = invocation.Cases.Read(file, ruleSets);
        var comparison = new CaseComparison([.. read.Facts.Select(facts => new Evaluation(facts))], read.Messages);
        var reportShowsWarnings = invocation is { Format: "text", OutputPath: null };
        invocation.Tell(read.Messages.Concat(comparison.Warnings).Where(message => !reportShowsWarnings || message.Severity != Severity.Warning));
        if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteComparison(comparison, file.Title, invocation.Lang));
        else
            invocation.Write(ComparisonReport.Build(comparison, file.Title, file.Source, invocation.ReportOptions));
        return invocation.Verdict(comparison.Runs);
    }
}
