using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>Makes a candidate smaller, rounder and more ordinary, for as long as it still shows the difference.</summary>
internal sealed class Shrinker(Bench bench)
{
    private const int MostPasses = 4;
    private const double Trifle = 1e-3;

    public Candidate Shrink(Candidate best)
    {
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var before = best;
            best = Better(best, [bench.Levers.Where(lever => lever.Type is TextType).Aggregate(best.Draft, (draft, lever) => draft.With(lever, Setting.None))]);
            foreach (var lever in bench.Levers.Where(lever => lever.IsDerived))
                best = Better(best, best.Draft[lever].IsGiven ? [] : bench.Stated(best.Draft, lever));

            // What lies furthest from the result goes first, so that the case gives the nearest inputs and derives little.
            foreach (var lever in bench.Levers.Reverse().Where(lever => lever.Type is not TextType).OrderBy(lever => !lever.IsList))
                best = lever.IsList ? Better(best, Shorter(best.Draft, lever)) : Without(best, lever) ?? Better(best, MoreEven(best.Draft, lever));
            foreach (var lever in bench.Levers.Where(lever => lever is { IsList: false, Type: not TextType }))
            {
                foreach (var spot in best.Draft[lever].Spots)
                    best = Better(best, Plainer(lever, best.Draft[lever][spot]).Select(value => best.Draft.With(lever, spot, value)).OrderBy(bench.Cost).ToList());
            }

            if (best == before)
                break;
        }

        return best;
    }

    private static IEnumerable<Draft> MoreEven(Draft draft, Lever lever)
    {
        var setting = draft[lever];
        Setting[] settings = setting.Exceptions.IsEmpty ? [] : [.. setting.Spots.Select(spot => new Setting(setting[spot], [])), .. setting.Spots.Skip(1).Select(setting.Without)];
        return settings.Select(fewer => draft.With(lever, fewer));
    }

    private static IEnumerable<double> Plainer(Lever lever, double value)
    {
        if (States.IsMissing(value) || value == lever.Habit.Typical)
            return [];
        if (!lever.IsNumber)
            return lever.Type is SetType ? lever.Alternatives(value).Where(fewer => fewer < value) : [lever.Habit.Typical];
        var (count, typical) = (value / lever.Unit.Factor, lever.Habit.Typical / lever.Unit.Factor);
        var between = Enumerable.Range(1, 7).Select(step => count * typical > 0 ? typical * Math.Pow(count / typical, step / 8.0) : typical + ((count - typical) * step / 8));
        var digits = Roundness.Digits(count);
        return between.SelectMany(x => new[] { Roundness.To(x, 1), Roundness.To(x, 2) }).Concat(Roundness.Around(count, Math.Min(digits, 10)))
            .Select(lever.FromCount).Prepend(lever.Habit.Typical).Where(lever.Accepts).Distinct();
    }

    // An input that the difference does not need goes, even where it made the rest look more consistent.
    private Candidate? Without(Candidate best, Lever lever) =>
        best.Draft[lever].IsGiven && bench.Try(best.Draft.With(lever, Setting.None)) is { } fewer && fewer.Flaw <= best.Flaw ? fewer : null;

    private IEnumerable<Draft> Shorter(Draft draft, Lever list)
    {
        if (!draft[list].IsGiven)
            yield break;
        var (rows, fields) = (draft.Rows(list), Array.FindAll(bench.Levers, lever => lever.List == list));
        yield return fields.Append(list).Aggregate(draft, (fewer, lever) => fewer.With(lever, Setting.None));
        int[] lengths = [1, 2, 3, 4, 5, rows / 2, rows * 3 / 4, rows * 7 / 8, rows - 3, rows - 2, rows - 1];
        foreach (var length in lengths.Where(length => length > 0 && length < rows).Distinct().Order())
        {
            // Rows go from the top or, where some row is an exception, from the bottom.
            foreach (var shift in fields.Any(field => draft[field].Exceptions.Any(exception => exception.Spot.Row > 0)) ? [0, rows - length] : new[] { 0 })
            {
                yield return fields.Aggregate(draft.With(list, length), (cut, field) => cut.With(field, cut[field] with
                {
                    Exceptions = [.. cut[field].Exceptions.Select(one => (one.Spot with { Row = one.Spot.Row - shift }, one.Value)).Where(one => one.Item1.Row is null || (one.Item1.Row >= 0 && one.Item1.Row < length))],
                }));
            }
        }
    }

    // A draft that costs no less may still be the better one, where it drops a value that the rest contradicts.
    private Candidate Better(Candidate best, IEnumerable<Draft> drafts)
    {
        var present = bench.Cost(best.Draft);
        return drafts.Where(draft => bench.Cost(draft) is var cost && cost < best.Score - Trifle && cost != present)
            .Select(bench.Try).FirstOrDefault(candidate => candidate is not null && candidate.Score < best.Score - Trifle) ?? best;
    }
}
