using System.CommandLine;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Files;
using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Witnesses;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Diff;
using SeismicRules.Reports.Json;

namespace SeismicRules.Cli.Commands;

internal sealed class DiffCommand : SeismicCommand
{
    private const string Witnesses = "--witnesses";
    private const string TitleStart = "Witness of ";

    private readonly Argument<string> from = new("OLD") { Description = "The edition to start from, as id@edition." };
    private readonly Argument<string> to = new("NEW") { Description = "Another edition, earlier or later. With another code, the two are lined up by topic." };

    public DiffCommand()
        : base("diff", "Show what changed between two editions, with a case that shows each change.", "seismic diff e030@2018 e030@2026 -o changes.html", ReportFormats)
    {
        Add(from);
        Add(to);
        Add(new Option<string>(Witnesses) { HelpName = "DIR", Description = "Save each witness in this folder, as a case file that eval and test can run." });
        this.AddRulesOption();
        this.AddReportOptions();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var (old, @new) = (invocation.RuleSet(invocation.Parsed.GetRequiredValue(from)), invocation.RuleSet(invocation.Parsed.GetRequiredValue(to)));
        if (old.Id.Id == @new.Id.Id)
            CompareEditions(old, @new, invocation);
        else if (invocation.Has(Witnesses))
            throw new DiagnosticException(DiffErrors.NoWitnessesAcrossCodes(old.Id, @new.Id));
        else if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteTopics([old, @new], invocation.Lang));
        else
            invocation.Write(DiffReport.OfCodes([old, @new], invocation.ReportOptions));
        return ExitStatus.Done;
    }

    private static void CompareEditions(RuleSet old, RuleSet @new, Invocation invocation)
    {
        var diff = new EditionDiff(old, @new);
        var findings = new WitnessSearch(diff, ExampleCases.Of(invocation.Compilation, @new, old)).FindAll();
        string Title(Change change) => $"{TitleStart}{change.Name}, from {old.Id} to {@new.Id}";
        if (invocation.Texts(Witnesses) is [.., var folder])
            Save(folder, diff.Changes.Where(change => findings.GetValueOrDefault(change.Name)?.Witness is not null).Select(change => (change.Name, Title(change), findings[change.Name].Witness!)), invocation);
        if (invocation.Format == "json")
            invocation.WriteJson(json => json.WriteDiff(diff, findings, (change, witness) => CaseWriter.Content(witness.Facts, Title(change)), invocation.Lang));
        else
            invocation.Write(DiffReport.Build(diff, findings, invocation.ReportOptions));
    }

    // Names that differ only in case get files of their own on every file system. A file that is no witness is never replaced.
    private static void Save(string folder, IEnumerable<(string Name, string Title, Witness Witness)> witnesses, Invocation invocation)
    {
        var files = witnesses.GroupBy(one => one.Name, StringComparer.OrdinalIgnoreCase)
            .SelectMany(same => same.Select((one, i) => (Path: Path.Combine(folder, $"{one.Name.Replace(' ', '-')}{(i > 0 ? $"-{i + 1}" : "")}.yaml"), one.Title, one.Witness))).ToList();
        if (files.Find(file => File.Exists(file.Path) && !TextFile.Read(file.Path).Text.StartsWith($"title: \"{TitleStart}", StringComparison.Ordinal)).Path is { } foreign)
            throw new DiagnosticException(DiffErrors.WouldReplaceCase(foreign));
        foreach (var (path, title, witness) in files)
        {
            var outcomes = new[] { witness.Outcome, witness.Consequence }.OfType<Outcome>();
            AtomicFile.WriteText(path, CaseWriter.Yaml(witness.Facts, title, outcomes.SelectMany(outcome => new[] { outcome.From, outcome.To })));
        }

        invocation.Tell(DiffErrors.WitnessesSaved(folder, files.Count));
    }
}
