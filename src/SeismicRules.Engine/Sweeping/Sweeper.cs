using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Sweeping;

/// <summary>Evaluates results of a case as one of its inputs varies. Indices left free on the input all take the varied value.</summary>
internal sealed class Sweeper(Facts facts, Shown input, IEnumerable<ValueKey> results, CancellationToken cancellation = default)
{
    /// <summary>Enough points for a curve to look smooth.</summary>
    public const int ChartPoints = 101;

    private readonly ImmutableArray<ValueKey> keys = [.. results];
    private readonly Variation variation = new(facts, input);

    /// <summary>The sweep that a chart declares: its series and then its limits. Null where the case gives the range no ends.</summary>
    public static Sweep? Of(Evaluation evaluation, ChartSymbol chart)
    {
        var (from, to) = (evaluation.ValueOf(chart.From!), evaluation.ValueOf(chart.To!));
        return from < to ? new Sweeper(evaluation.Facts, chart.Axis!, chart.Series.Concat(chart.Limits).SelectMany(evaluation.Facts.Keys)).Over(from, to) : null;
    }

    /// <summary>That many values at equal steps, both ends among them.</summary>
    public static IEnumerable<double> Evenly(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => i == 0 ? from : i == count - 1 ? to : Decimals.Settle(Decimals.Tidy(from + ((to - from) / (count - 1) * i)), Math.Abs(from)));

    /// <summary>A range in base units, at equal steps and at the rules' break points.</summary>
    public Sweep Over(double from, double to, int points = ChartPoints) => Through(Evenly(from, to, points));

    /// <summary>Those values, and the rules' break points between the least and the greatest. Values that the input may not take are left out.</summary>
    public Sweep Through(IEnumerable<double> values)
    {
        if (input.Value.Type is not NumberType { IsInteger: false })
            return At(values.Select(value => Math.Round(value)).Distinct().Order());
        double[] asked = [.. values.Order()];
        var (from, to) = (Math.Max(asked[0], input.Value.Range?.Low ?? asked[0]), Math.Min(asked[^1], input.Value.Range?.High ?? asked[^1]));
        if (from >= to)
            return At(asked);

        var finder = new BreakFinder(facts, variation, input.Value.Unit, keys, from, to);
        var switches = finder.Find(cancellation).Take(BreakFinder.MostSwitches + 1).ToList();
        var (points, breaks) = (new List<SweepPoint>(), new List<BreakPoint>());
        foreach (var (x, cause) in switches.Take(BreakFinder.MostSwitches).Where(found => Admits(found.X)))
        {
            var (at, margin) = (Evaluate(x), finder.Margin(x));
            Neighbourhood? Beside(double step) => x + step >= from && x + step <= to ? new(at, Evaluate(x + step), Evaluate(x + (Neighbourhood.Reach * step))) : null;
            var (below, above) = (Beside(-margin), Beside(margin));

            // A switch in a branch that does not govern leaves the results smooth.
            var jumps = below?.Jumps == true || above?.Jumps == true;
            if (!jumps && (below is null || above?.Turns(below) != true))
                continue;
            breaks.Add(new BreakPoint(x, jumps, cause));
            points.Add(new SweepPoint(x, Side.At, at));
            points.AddRange(new[] { (Side: Side.Below, Near: below), (Side: Side.Above, Near: above) }
                .Where(side => side.Near?.Jumps == true).Select(side => new SweepPoint(x, side.Side, side.Near!.Limits)));
        }

        points.AddRange(At(asked.Where(x => !breaks.Exists(found => Math.Abs(found.X - x) < finder.Margin(x)))).Points);
        return new Sweep(input, keys, [.. points.OrderBy(point => (point.X, point.Side))], [.. breaks]) { HasAllBreaks = switches.Count <= BreakFinder.MostSwitches };
    }

    /// <summary>Just those values, in their order: numbers in base units, positions of options, or 0 and 1.</summary>
    public Sweep At(IEnumerable<double> values) => new(input, keys, [.. values.Where(Admits).Select(x => new SweepPoint(x, Side.At, Evaluate(x)))], []);

    private bool Admits(double x) => input.Value.Range?.Contains(x) != false;

    private ImmutableArray<Result> Evaluate(double x)
    {
        cancellation.ThrowIfCancellationRequested();
        var evaluation = new Evaluation(variation.Set(facts.Clone(), x));
        return [.. keys.Select(key => evaluation[key])];
    }
}
