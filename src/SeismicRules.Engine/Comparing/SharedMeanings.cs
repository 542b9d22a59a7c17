using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Comparing;

/// <summary>Warns where one given value serves rule sets in which its input means different things.</summary>
internal static class SharedMeanings
{
    public static IEnumerable<Diagnostic> Warnings(IReadOnlyList<Evaluation> runs)
    {
        var doubtful = runs.SelectMany(run => run.RuleSet.Values).Where(value => MeaningOf(value) is not null).Select(value => value.FullName).ToHashSet();
        var uses =
            from run in runs
            from input in run.RuleSet.Values
            where input.CanBeGiven && input.Scope.IsRoot && doubtful.Contains(input.FullName)
            from key in run.Facts.Keys(input)
            let place = run.Facts.PlaceOf(key)
            where place is not null
            select (Place: place, Input: input);
        return uses.GroupBy(use => (use.Place, use.Input.FullName), use => use.Input)
            .Select(served => (served.Key.Place, Inputs: served.Distinct().ToList()))
            .Where(served => served.Inputs.Exists(one => served.Inputs.Exists(other => Differ(one, other))))
            .DistinctBy(served => served.Inputs[0].FullName)
            .Select(served => Warning(served.Place, served.Inputs));
    }

    private static TextAttributeSyntax? MeaningOf(ValueSymbol input) => input.Meaning ?? input.List?.Meaning;

    // Between editions, a meaning stated in one sets it apart from those before. Between codes, both must state theirs.
    private static bool Differ(ValueSymbol one, ValueSymbol other) => !ReferenceEquals(MeaningOf(one), MeaningOf(other))
        && (one.Scope.Edition.Id.Id == other.Scope.Edition.Id.Id || (MeaningOf(one) is not null && MeaningOf(other) is not null));

    private static Diagnostic Warning(Location at, List<ValueSymbol> inputs)
    {
        var meanings = inputs.Where(input => MeaningOf(input) is not null).DistinctBy(input => MeaningOf(input)!.Text).ToList();
        var told = LocalText.Of(lang => string.Join(' ', meanings.Select(input => $"{input.Scope.Edition.Id}: {MeaningOf(input)!.Text.In(lang).TrimEnd('.')}.")));
        return CompareErrors.OneValueTwoMeanings(at, inputs[0].FullName, inputs.ConvertAll(input => input.Scope.Edition.Id), told);
    }
}
