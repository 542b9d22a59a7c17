using System.Runtime.CompilerServices;
using SeismicRules.Data.Cases;
using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Values;
using SeismicRules.Engine.Witnesses;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Diff;
using SeismicRules.Workbench.Files;
using SeismicRules.Workbench.Hosting;

namespace SeismicRules.Workbench.Views;

/// <summary>What changed between two editions, with the case of each witness.</summary>
internal static class DiffView
{
    private const int MostExamples = 60;

    // The search for witnesses is the slow part. What it finds holds for as long as both editions stay compiled.
    private static readonly ConditionalWeakTable<RuleSet, ConditionalWeakTable<RuleSet, Search>> Searches = [];

    public static BuiltView Build(Sitting sitting, string from, string to, Job job)
    {
        var (old, @new) = (sitting.RuleSet(from), sitting.RuleSet(to));
        if (old.Id.Id != @new.Id.Id)
            return new(DiffReport.OfCodes([old, @new], sitting.Options));

        var (diff, findings) = Searches.GetOrCreateValue(@new).GetValue(old, _ =>
        {
            var changes = new EditionDiff(old, @new);
            return new Search(changes, new WitnessSearch(changes, Examples(sitting, old, @new)).FindAll(job.Cancellation));
        });
        var witnesses =
            from change in diff.Changes
            let facts = findings.GetValueOrDefault(change.Name)?.Witness?.Facts
            where facts is not null
            let label = sitting.Say(change.Symbol.Label)
            select new WitnessCase(change.Name, label, CaseWriter.Yaml(facts, sitting.Options.Words($"Witness: {label}", $"Caso testigo: {label}")));
        return new(DiffReport.Build(diff, findings, sitting.Options), [.. witnesses]);
    }

    // The examples lie beside a code's first edition. Those of a user's own code are read only as far as they are in the folder.
    private static List<Facts> Examples(Sitting sitting, RuleSet old, RuleSet @new)
    {
        var firsts = new[] { @new, old }.Select(ruleSet => ruleSet.Edition.Lineage.Last().Folder).ToList();
        if (firsts.TrueForAll(first => first.IsShipped))
            return ExampleCases.Of(sitting.Compilation, @new, old);

        var folder = Path.GetFullPath(Path.Combine(firsts[0].Path, "..", "cases"));
        var reader = new CaseReader(sitting.Compilation);
        Facts? Read(IndexedFile file, RuleSet ruleSet)
        {
            try
            {
                return reader.Read(CaseFile.Read(sitting.Files.Open(new FileRef(FileHome.Folder, file.Path))), ruleSet).Facts[0];
            }
            catch (DiagnosticException)
            {
                return null;
            }
        }

        return [.. sitting.Shelf.Index.Files.Where(file => file.Is(".yaml", ".yml", ".json") && Path.GetDirectoryName(file.Path) == folder).Take(MostExamples)
            .Select(file => Read(file, @new) ?? Read(file, old)).OfType<Facts>()];
    }

    private sealed record Search(EditionDiff Diff, Dictionary<string, Finding> Findings);
}
