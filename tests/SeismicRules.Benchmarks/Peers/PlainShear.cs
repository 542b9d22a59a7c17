using System.Runtime.CompilerServices;

namespace SeismicRules.Benchmarks.Peers;

/// <summary>The base shear of E.030-2016 as one would write it in C# for speed, with the tables as arrays.</summary>
internal static class PlainShear
{
    public static ReadOnlySpan<double> Z => [0.10, 0.25, 0.35, 0.45];

    public static ReadOnlySpan<double> U => [1.5, 1.5, 1.3, 1.0];

    /// <summary>Four soils for each zone.</summary>
    public static ReadOnlySpan<double> S => [0.8, 1, 1.6, 2, 0.8, 1, 1.2, 1.4, 0.8, 1, 1.15, 1.2, 0.8, 1, 1.05, 1.1];

    public static ReadOnlySpan<double> Tp => [0.3, 0.4, 0.6, 1.0];

    public static ReadOnlySpan<double> TL => [3.0, 2.5, 2.0, 1.6];

    public static ReadOnlySpan<double> R => [8, 7, 6, 4, 3];

    public static ReadOnlySpan<double> CT => [35, 60, 60, 60, 60];

    // One evaluation is one call, as it is for the others.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double Of(Building building)
    {
        var (zone, soil, system) = (building.Zone - 1, (int)building.Soil, (int)building.System);
        var (period, tp, tl) = (building.Height / CT[system], Tp[soil], TL[soil]);
        var c = period <= tp ? 2.5 : period <= tl ? 2.5 * tp / period : 2.5 * tp * tl / (period * period);
        return Z[zone] * U[(int)building.Category] * S[(4 * zone) + soil] * Math.Max(c / R[system], 0.125) * building.Weight;
    }
}
