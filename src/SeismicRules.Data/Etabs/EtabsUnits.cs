using System.Text.RegularExpressions;

namespace SeismicRules.Data.Etabs;

/// <summary>The force and length that a table with no row of units is in, each in SI.</summary>
internal sealed partial record EtabsUnits(double Force, double Length)
{
    /// <summary>Reads <c>tonf,m</c>, or <c>tonf, m, C</c> as ETABS states its current units.</summary>
    public static EtabsUnits? Parse(string text) =>
        text.Split([',', ';', '-', ' '], StringSplitOptions.RemoveEmptyEntries) is [var force, var length, ..]
        && Simple(Layouts.Known.Forces.GetValueOrDefault(force.ToLowerInvariant(), force), Measure.Force) is { } newtons
        && Simple(length, Measure.Length) is { } metres
            ? new(newtons, metres)
            : null;

    /// <summary>One of a unit in SI, or null if it is not a unit of that measure.</summary>
    public static double? FactorOf(string unit, Measure measure) => measure switch
    {
        Measure.Ratio or Measure.Share => unit switch { "" or "Unitless" => 1, "%" => 0.01, _ => null },
        Measure.Stiffness => ForceOverLength(Stiffness().Match(unit)),
        Measure.Mass => Simple(unit, measure) ?? ForceOverLength(Mass().Match(unit)),
        _ => Simple(unit, measure),
    };

    public double FactorOf(Measure measure) => measure switch
    {
        Measure.Force => Force,
        Measure.Length => Length,
        Measure.Stiffness or Measure.Mass => Force / Length,
        _ => 1,
    };

    private static double? ForceOverLength(Match match) =>
        Simple(match.Groups["force"].Value, Measure.Force) / Simple(match.Groups["length"].Value, Measure.Length);

    private static double? Simple(string unit, Measure measure) => Layouts.Known.Units[measure]
        .Where(known => known.Key.Equals(unit, StringComparison.OrdinalIgnoreCase)).Select(known => (double?)known.Value).FirstOrDefault();

    [GeneratedRegex(@"^(?<force>\w+)\s*/\s*(?<length>\w+)$")]
    private static partial Regex Stiffness();

    // The square may be lost or garbled on its way through another code page.
    [GeneratedRegex(@"^(?<force>\w+)\s*[-*·]\s*s(ec)?(\^?2|Â?²|\?|\uFFFD)?\s*/\s*(?<length>\w+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Mass();
}
