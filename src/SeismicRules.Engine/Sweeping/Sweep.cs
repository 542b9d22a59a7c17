using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Sweeping;

/// <summary>Where results jump, one value of the input has a point for each side that differs from the value itself.</summary>
internal enum Side
{
    Below = -1,
    At,
    Above,
}

/// <param name="X">The input, in base units.</param>
/// <param name="Results">One for each of <see cref="Sweep.Keys"/>. Beside a jump, they are the limits from that side.</param>
internal sealed record SweepPoint(double X, Side Side, ImmutableArray<Result> Results);

/// <summary>A value of the input at which the rules switch, so that a result turns a corner or jumps.</summary>
internal sealed record BreakPoint(double X, bool IsJump, Switch Switch);

/// <summary>Results against one input.</summary>
internal sealed record Sweep(Shown Input, ImmutableArray<ValueKey> Keys, ImmutableArray<SweepPoint> Points, ImmutableArray<BreakPoint> Breaks)
{
    /// <summary>False where the rules switch more often than <see cref="BreakFinder.MostSwitches"/>, and the later breaks were not looked for.</summary>
    public bool HasAllBreaks { get; init; } = true;

    /// <summary>The line of one result, in base units. A point whose Y is not a number breaks it, at a jump or where there is no value.</summary>
    public IEnumerable<(double X, double Y)> Curve(int result)
    {
        (double X, double Y) last = (double.NaN, double.NaN);
        foreach (var point in Points)
        {
            var y = point.Results[result].HasValue ? point.Results[result].Raw : double.NaN;
            if (y.Equals(last.Y) && (point.X == last.X || double.IsNaN(y)))
                continue;
            if (point.X == last.X && !double.IsNaN(y) && !double.IsNaN(last.Y))
                yield return (point.X, double.NaN);
            yield return last = (point.X, y);
        }
    }
}
