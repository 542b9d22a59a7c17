namespace SeismicRules.Engine.Witnesses;

/// <summary>Finds where a function of one lever changes sign. The function may jump, be flat in parts, or have no value.</summary>
internal static class RootFinder
{
    private const int MostSteps = 60;

    private static readonly double[] Factors = [2, 0.5, 8, 0.125, 64, 1.0 / 64, 1e4, 1e-4];

    /// <returns>A zero or, where there is none, the place of the jump. Null if no change of sign is seen.</returns>
    public static double? Find(Lever lever, double start, Func<double, double> gap)
    {
        var seen = new List<(double X, double Gap)>();
        foreach (var x in Ladder(lever, start).Where(lever.Accepts).Distinct())
        {
            // Lists cost more as they grow, so one that has made no difference yet is left alone.
            if (lever.IsList && x > 40 && seen.TrueForAll(point => point.Gap == seen[0].Gap))
                return null;
            var y = gap(x);
            if (y == 0)
                return x;
            if (double.IsNaN(y))
                continue;
            if (seen.Where(point => (point.Gap < 0) != (y < 0)).OrderBy(point => Math.Abs(point.X - x)).ToList() is [var other, ..])
                return Between(other, (x, y), lever.IsWhole, gap);
            seen.Add((x, y));
        }

        return null;
    }

    private static IEnumerable<double> Ladder(Lever lever, double start)
    {
        if (lever.IsList)
            return [start, 1, 6, 12, 32, 64, 128, 256, Lever.MostRows];
        var scale = start != 0 ? start : lever.Unit.Factor;
        var (low, high) = (lever.Range.Low, lever.Range.High);
        double[] ends = [low, high, low + (1e-3 * Math.Abs(low)), high - (1e-3 * Math.Abs(high)), -scale, -64 * scale];
        return Factors.Select(factor => scale * factor).Prepend(start).Concat(ends).Select(x => lever.IsWhole ? Math.Round(x) : x);
    }

    // False position, where an end that stays has its weight halved.
    private static double Between((double X, double Gap) a, (double X, double Gap) b, bool isWhole, Func<double, double> gap)
    {
        for (var step = 0; step < MostSteps && Math.Abs(a.X - b.X) > (isWhole ? 1 : 1e-13 * Math.Abs(b.X)); step++)
        {
            var x = isWhole ? Math.Floor((a.X + b.X) / 2) : step > 14 ? (a.X + b.X) / 2 : b.X - (b.Gap * (b.X - a.X) / (b.Gap - a.Gap));
            var y = gap(x);
            if (double.IsNaN(y) || Math.Abs(y) < 1e-13)
                return x;
            (a, b) = ((y < 0) != (b.Gap < 0) ? b : a with { Gap = a.Gap / 2 }, (x, y));
        }

        return b.X;
    }
}
