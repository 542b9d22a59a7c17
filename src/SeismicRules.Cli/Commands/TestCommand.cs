using System.CommandLine;
using System.Text.Json;
using SeismicRules.Data.Rules;
using SeismicRules.Data.Testing;
using SeismicRules.Engine.Coverage;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Json;

namespace SeismicRules.Cli.Commands;

internal sealed class TestCommand : SeismicCommand
{
    private readonly Argument<string[]> paths = new("PATH") { Description = "Folders or case files. By default those of --rules, or else the current folder." };
    private readonly Option<bool> coverage = new("--coverage") { Description = "List the table rows, branches and checks that no expected value rests on." };

    public TestCommand()
        : base("test", "Run the cases that have 'expect', with the rule sets found beside them.", "seismic test my-rules --coverage", "text", "json")
    {
        Add(paths);
        Add(coverage);
        this.AddRulesOption();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var roots = invocation.PathsOrDefault(paths);
        var loaded = invocation.LoadRules(roots);
        BrokenRulesException.ThrowOnError(loaded.Diagnostics.Concat(loaded.Compilation.GetDiagnostics(loaded.Own)));

        var runner = new CaseRunner(loaded.Compilation);
        var runs = roots.SelectMany(CaseRunner.Find).DistinctBy(Path.GetFullPath).SelectMany(runner.Run).ToList();
        var messages = Compilation.Ordered(runner.Messages);
        var isUnreadable = messages.Any(message => message.Severity == Severity.Error);
        invocation.Tell(messages);
        if (!isUnreadable && runs.Sum(run => run.Compared) == 0)
            throw new DiagnosticException(TestErrors.NothingTested(new Location(roots[0])));
        if (Array.Find(roots, root => !CaseRunner.Find(root).Any() && !RuleLibrary.FoldersUnder(root).Any()) is { } barren)
            throw new DiagnosticException(TestErrors.NothingTested(new Location(barren)));

        var folders = FoldersUnder(roots, loaded);
        var tested = runs.Where(run => run.Compared > 0).Select(run => run.Evaluation.RuleSet.Id).ToHashSet();
        if (!isUnreadable)
            invocation.Tell(folders.Where(folder => !folder.Id.IsModule && !tested.Contains(folder.Id)).Select(folder => TestErrors.Untested(new Location(folder.Path), folder.Id)));

        var failures = runs.SelectMany(run => run.Failures).ToList();
        var map = invocation.Parsed.GetValue(coverage) ? CaseCoverage.Of(loaded.Compilation, folders, runs) : null;
        var gaps = map is null ? "" : CoveragePrinter.Text(map, invocation.Lang);
        if (invocation.Format == "json")
            invocation.WriteJson(json => Write(json, runs, map, invocation.Lang));
        else
            invocation.WriteText($"{string.Concat(failures.Select(invocation.ResultPrinter.Print))}{gaps}{Summary(runs, isUnreadable).In(invocation.Lang)}\n");
        return isUnreadable ? ExitStatus.BadInput : failures.Count > 0 ? ExitStatus.Findings : ExitStatus.Done;
    }

    private static List<RuleFolder> FoldersUnder(string[] roots, LoadedRules loaded)
    {
        var found = roots.SelectMany(RuleLibrary.FoldersUnder).Select(Path.GetFullPath).ToHashSet();
        return [.. loaded.Own.Select(id => loaded.Compilation.FindFolder(id)!).Where(folder => found.Contains(Path.GetFullPath(folder.Path)))];
    }

    private static LocalText Summary(List<CaseRun> runs, bool isUnreadable)
    {
        var (failed, values, files) = (runs.Count(run => run.Failures.Length > 0), runs.Sum(run => run.Compared), runs.DistinctBy(run => run.Path).Count());
        return new(
            $"{runs.Count - failed} passed, {failed} failed (cases: {files}, values compared: {values}){(isUnreadable ? "; others could not be read" : "")}",
            $"{runs.Count - failed} correctas, {failed} fallidas (casos: {files}, valores comparados: {values}){(isUnreadable ? "; otros no se pudieron leer" : "")}");
    }

    private static void Write(Utf8JsonWriter json, List<CaseRun> runs, CoverageMap? map, Lang lang)
    {
        json.WriteStartObject();
        json.WriteNumber("passed", runs.Count(run => run.Failures.Length == 0));
        json.WriteNumber("failed", runs.Count(run => run.Failures.Length > 0));
        json.WriteStartArray("runs");
        foreach (var run in runs)
        {
            json.WriteStartObject();
            json.WriteString("file", run.Path);
            json.WriteString("ruleset", run.Evaluation.RuleSet.Id.ToString());
            json.WriteNumber("compared", run.Compared);
            json.WriteDiagnostics(run.Failures, lang);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (map is not null)
            json.WriteCoverage(map);
        json.WriteEndObject();
    }
}
