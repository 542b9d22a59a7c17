using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Comparing;

/// <summary>One case under the baseline and under one other rule set.</summary>
internal sealed class Contrast(Evaluation baseline, Evaluation other)
{
    private readonly CauseFinder finder = new(baseline, other);

    public Evaluation Baseline => finder.Before;

    public Evaluation Other => finder.After;

    /// <summary>Editions of one rule set compare in everything. Different codes compare only in what both declare comparable.</summary>
    public bool IsOfEditions => Baseline.RuleSet.Id.Id == Other.RuleSet.Id.Id;

    /// <summary>The results that differ, in the baseline's order.</summary>
    public IEnumerable<Change> Changes => Baseline.RuleSet.Results.Where(Compares).SelectMany(Baseline.ResultsOf).Select(Of).OfType<Change>().Where(change => change.IsReal);

    /// <summary>The results that only the other edition has.</summary>
    public IEnumerable<Result> Added => IsOfEditions ? Other.Results.Where(result => finder.Back.Of(result.Key) is null) : [];

    /// <summary>The results that only the baseline has.</summary>
    public IEnumerable<Result> Dropped => IsOfEditions ? Baseline.Results.Where(result => finder.Forward.Of(result.Key) is null) : [];

    /// <summary>A result of the baseline beside its counterpart, where the two can be compared.</summary>
    public Change? Of(Result result) => Compares(result.Symbol) && finder.Forward.Of(result.Key) is { } key ? new Change(result, Other[key]) : null;

    /// <summary>Different codes share no formula, so a difference between them has no causes to split.</summary>
    public ImmutableArray<Effect> CausesOf(Change change) => IsOfEditions ? finder.Of(change.From.Key) : [];

    private bool Compares(ValueSymbol value) =>
        finder.Forward.Of(value) is { } counterpart && (IsOfEditions || (value.IsComparable && counterpart.IsComparable && IsAlike(value.Type, counterpart.Type)));

    private static bool IsAlike(RuleType a, RuleType b) => a.Accepts(b) || (a is ChoiceType && b is ChoiceType);
}
