using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Compare;
using SeismicRules.Reports.Eval;
using SeismicRules.Reports.Explain;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Show;
using SeismicRules.Workbench.Hosting;

namespace SeismicRules.Workbench.Views;

internal enum ViewKind
{
    Results,

    /// <summary>The start of a comparison of editions, which is quick to make.</summary>
    Opening,
    Explain,
    Chapter,
    Provision,
    Diff,
    Impact,
}

/// <param name="Name">A result, a chapter or a provision of <paramref name="Set"/>.</param>
/// <param name="From">The edition that a diff starts from.</param>
internal sealed record ViewRequest(ViewKind Kind, string Set = "", string Name = "", string From = "", ImpactRequest? Impact = null);

/// <summary>A case that shows a change at work.</summary>
/// <param name="Label">What the report calls the changed provision.</param>
internal sealed record WitnessCase(string Name, string Label, string Yaml);

internal sealed record BuiltView(Report Report, WitnessCase[]? Witnesses = null);

/// <summary>Builds each view as the command line builds its report, so that the page cannot disagree with it.</summary>
internal sealed class ViewBuilder(Sitting sitting, Job job)
{
    public BuiltView Build(ViewRequest view) => view.Kind switch
    {
        ViewKind.Results or ViewKind.Opening => new(Results(onlyOpening: view.Kind == ViewKind.Opening)),
        ViewKind.Explain => new(Explain(view.Set, view.Name)),
        ViewKind.Chapter => new(ChapterReport.Build(sitting.RuleSet(view.Set), view.Name, sitting.Options)),
        ViewKind.Provision => new(Provision(view.Set, view.Name)),
        ViewKind.Diff => DiffView.Build(sitting, view.From, view.Set, job),
        _ => ImpactView.Build(sitting, view.Impact ?? throw new DiagnosticException(WorkbenchErrors.BadRequest()), job),
    };

    private Report Results(bool onlyOpening)
    {
        var (file, read) = (sitting.Desk.Case, sitting.ReadCase(sitting.RuleSets));
        var source = file.Source.Length == 0 ? null : file.Source;
        return read.Facts is [var only]
            ? EvalReport.Build([new EvaluatedCase(file.Title, new Evaluation(only), source)], sitting.Options)
            : ComparisonReport.Build(new CaseComparison([.. read.Facts.Select(facts => new Evaluation(facts))], read.Messages), file.Title, source, sitting.Options, onlyOpening);
    }

    private Report Explain(string set, string key)
    {
        var ruleSet = sitting.RuleSet(set);
        var evaluation = new Evaluation(sitting.ReadCase(ruleSet).Facts[0]);
        return evaluation.ResultsOf(KeyText.Resolve(ruleSet, key, new Location(""))).ToArray() is [_, ..] results
            ? ExplainReport.Build(sitting.Desk.Case.Title, results, sitting.Options)
            : throw new DiagnosticException(WorkbenchErrors.NothingNamed(key, ruleSet.Id));
    }

    private Report Provision(string set, string name)
    {
        var ruleSet = sitting.RuleSet(set);
        if (ruleSet.Scopes.FindLast(scope => !scope.IsRoot && name.StartsWith(scope.Prefix, StringComparison.Ordinal)) is { } used)
            return Provision(used.Edition.Id.ToString(), name[used.Prefix.Length..]);
        var history = ProvisionHistory.Of(ruleSet.Edition, name, sitting.Compilation) ?? throw new DiagnosticException(WorkbenchErrors.NothingNamed(name, ruleSet.Id));
        return ShowReport.Build(ruleSet, history, sitting.Options);
    }
}
