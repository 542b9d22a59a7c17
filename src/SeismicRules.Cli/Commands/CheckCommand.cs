using System.CommandLine;
using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Json;

namespace SeismicRules.Cli.Commands;

internal sealed class CheckCommand : SeismicCommand
{
    private readonly Argument<string[]> paths = new("PATH") { Description = "Folders or rule files. By default those of --rules, or else the current folder." };

    public CheckCommand()
        : base("check", "Compile and analyse rule files.", "seismic check my-rules", "text", "json")
    {
        Add(paths);
        this.AddRulesOption();
    }

    public override ExitStatus Run(Invocation invocation)
    {
        var roots = invocation.PathsOrDefault(paths);
        var folders = roots.SelectMany(RuleLibrary.FoldersUnder).Select(Path.GetFullPath).ToHashSet();
        if (folders.Count == 0)
            throw new DiagnosticException(UsageErrors.NoRuleFiles(roots[0]));

        var loaded = invocation.LoadRules(roots);
        var ids = loaded.Own.Where(id => folders.Contains(Path.GetFullPath(loaded.Compilation.FindFolder(id)!.Path))).ToList();
        var findings = Compilation.Ordered(loaded.Diagnostics.Concat(loaded.Compilation.GetDiagnostics(ids)).Where(found => found.Severity != Severity.Notice));
        var errors = findings.Count(found => found.Severity == Severity.Error);
        if (invocation.Format == "json")
        {
            invocation.WriteJson(json =>
            {
                json.WriteStartObject();
                json.WriteDiagnostics(findings, invocation.Lang);
                json.WriteEndObject();
            });
        }
        else
        {
            var summary = Summary(ids.Count(id => !id.IsModule), errors, findings.Length - errors).In(invocation.Lang);
            invocation.WriteText($"{string.Concat(findings.Select(invocation.ResultPrinter.Print))}{summary}\n");
        }

        return errors > 0 ? ExitStatus.Findings : ExitStatus.Done;
    }

    private static LocalText Summary(int editions, int errors, int warnings) => errors + warnings == 0
        ? new($"Editions checked: {editions}. All clean.", $"Ediciones revisadas: {editions}. Sin observaciones.")
        : new($"Editions checked: {editions}. To mend: {errors}. To look at: {warnings}.", $"Ediciones revisadas: {editions}. Por corregir: {errors}. Por revisar: {warnings}.");
}
