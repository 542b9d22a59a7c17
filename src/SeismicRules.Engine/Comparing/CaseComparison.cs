using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Engine.Comparing;

/// <summary>One case under several rule sets. The first is the baseline.</summary>
internal sealed class CaseComparison(IReadOnlyList<Evaluation> runs, IEnumerable<Diagnostic> caseMessages)
{
    public IReadOnlyList<Evaluation> Runs { get; } = runs;

    public Evaluation Baseline => Runs[0];

    public ImmutableArray<Contrast> Contrasts { get; } = [.. runs.Skip(1).Select(other => new Contrast(runs[0], other))];

    public bool IsOfEditions => Contrasts.All(contrast => contrast.IsOfEditions);

    public ImmutableArray<Diagnostic> Warnings { get; } = [.. caseMessages.Where(message => message.Severity == Severity.Warning), .. SharedMeanings.Warnings(runs)];
}
