using System.CommandLine;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Json;
using SeismicRules.Reports.Rendering;
using SeismicRules.Reports.Show;

namespace SeismicRules.Cli.Commands;

internal sealed class ShowCommand : SeismicCommand
{
    private readonly Argument<string> set = new("SET") { Description = "The rule set, as id@edition." };
    private readonly Argument<string?> name = new("NAME") { Description = "A provision, a column of a table or a field of a list.", Arity = ArgumentArity.ZeroOrOne };

    public ShowCommand()
        : base("show", "Print the consolidated text of an edition, or one provision with its history.", "seismic show e030@2026 R0", ReportFormats)
    {
        Add(set);
        Add(name);
        this.AddRulesOption();
        this.AddReportOptions();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var ruleSet = invocation.RuleSet(invocation.Parsed.GetRequiredValue(set));
        if (invocation.Parsed.GetValue(name) is { } wanted)
            ShowOne(ruleSet, wanted, invocation);
        else if (invocation.Format == "text")
            invocation.WriteText(ForOutput(EditionPrinter.Print(ruleSet.Edition), invocation));
        else if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteEdition(ruleSet.Edition, invocation.Lang));
        else
            invocation.Write(ShowReport.Build(ruleSet, invocation.ReportOptions));
        return ExitStatus.Done;
    }

    // A file gets the texts exactly, and a screen gets no control characters.
    private static string ForOutput(string source, Invocation invocation) =>
        invocation is { OutputPath: null, Terminal.OutputIsScreen: true } ? string.Join('\n', source.Split('\n').Select(line => PlainText.Clean(line))) : source;

    private static void ShowOne(RuleSet ruleSet, string wanted, Invocation invocation)
    {
        if (ruleSet.Scopes.FindLast(scope => !scope.IsRoot && wanted.StartsWith(scope.Prefix, StringComparison.Ordinal)) is { } used)
            (ruleSet, wanted) = (invocation.RuleSet(used.Edition.Id.ToString()), wanted[used.Prefix.Length..]);
        var history = ProvisionHistory.Of(ruleSet.Edition, wanted, invocation.Compilation)
            ?? throw new DiagnosticException(DiffErrors.UnknownProvision(wanted, ruleSet.Id, Spelling.Closest(wanted, ProvisionHistory.Names(ruleSet.Edition))));
        if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteHistory(history, invocation.Lang));
        else
            invocation.Write(ShowReport.Build(ruleSet, history, invocation.ReportOptions));
    }
}
