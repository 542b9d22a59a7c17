using SeismicRules.Data.Impact;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Reports.Impact;
using SeismicRules.Workbench.Files;
using SeismicRules.Workbench.Hosting;

namespace SeismicRules.Workbench.Views;

/// <param name="By">The head of the column that groups the rows, or nothing.</param>
/// <param name="UsesCase">Whether the case on the desk gives what the rows do not.</param>
internal sealed record ImpactRequest(FileRef Inventory, string[] Results, string By, string Weight, bool UsesCase);

/// <summary>The impact of the second rule set on the desk against the first, over an inventory.</summary>
internal static class ImpactView
{
    public static BuiltView Build(Sitting sitting, ImpactRequest request, Job job)
    {
        var shared = request.UsesCase ? sitting.ReadCase(sitting.RuleSets).Facts : [.. sitting.RuleSets.Select(ruleSet => new Facts(ruleSet))];
        var impact = new InventoryImpact(sitting.Files.Open(request.Inventory), sitting.Compilation, shared, request.Results)
        {
            By = request.By.Length == 0 ? null : request.By,
            Weight = request.Weight.Length == 0 ? null : request.Weight,
        };
        List<Diagnostic> messages = [];
        var study = impact.Run(messages, job.Progress, job.Cancellation);
        return new(ImpactReport.Build(study, request.UsesCase ? sitting.Desk.Case.Title : "", messages, sitting.Options));
    }
}
