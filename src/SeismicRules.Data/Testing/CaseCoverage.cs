using SeismicRules.Engine.Coverage;
using SeismicRules.Language;
using SeismicRules.Language.Editions;

namespace SeismicRules.Data.Testing;

/// <summary>What the cases reach on the way to the values that they expect. A result that no case expects tests nothing, and does not count.</summary>
internal static class CaseCoverage
{
    /// <param name="compilation">What the cases ran under.</param>
    /// <param name="folders">The editions and modules to judge. With none, the editions that the cases ran under.</param>
    /// <param name="runs">The cases.</param>
    public static CoverageMap Of(Compilation compilation, IReadOnlyList<RuleFolder> folders, IReadOnlyList<CaseRun> runs)
    {
        var tested = runs.Select(run => run.Evaluation.RuleSet).Distinct().ToList();
        var editions = folders.Where(folder => !folder.Id.IsModule).Select(folder => compilation.GetRuleSet(folder.Id)).ToList();
        var judged = folders.Count > 0
            ? folders
            : tested.SelectMany(ruleSet => ruleSet.Edition.Lineage.Select(edition => edition.Folder).Where(folder => folder.IsShipped == ruleSet.Edition.Folder.IsShipped));
        return CoverageMap.Of(
            editions.Count > 0 ? editions : tested,
            judged.SelectMany(folder => folder.Trees).Select(tree => tree.Source).ToHashSet(),
            runs.SelectMany(run => Reach.Of(run.Evaluation, run.Keys)).ToHashSet());
    }
}
