using System.Runtime.CompilerServices;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Symbols;

/// <summary>A range of numbers in base units, or of options by position. A missing end is infinite.</summary>
internal sealed record Interval(double Low, bool HasLow, double High, bool HasHigh)
{
    public static Interval All { get; } = new(double.NegativeInfinity, false, double.PositiveInfinity, false);

    public bool IsPoint => Low == High && HasLow && HasHigh;

    public bool IsEmpty => Order(Low, High) is var order && (order > 0 || (order == 0 && !(HasLow && HasHigh)));

    /// <summary>The values that stand in a comparison, other than <c>!=</c>, with a constant.</summary>
    public static Interval Where(string comparison, double value) => comparison switch
    {
        "<" or "<=" => All with { High = value, HasHigh = comparison == "<=" },
        ">" or ">=" => All with { Low = value, HasLow = comparison == ">=" },
        _ => new Interval(value, true, value, true),
    };

    public bool Contains(double value) =>
        (HasLow && HasHigh && value >= Low && value <= High) || HoldsWellWithin(value) || (Order(value, Low) >= (HasLow ? 0 : 1) && Order(High, value) >= (HasHigh ? 0 : 1));

    /// <summary>The quick test that most values pass: so far from both ends that no tolerance matters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HoldsWellWithin(double value) => 2 * Decimals.Tolerance * Math.Abs(value) is var margin && value - margin > Low && value + margin < High;

    public Interval Intersect(Interval other)
    {
        var (low, high) = (Order(Low, other.Low), Order(High, other.High));
        return new Interval(
            low > 0 ? Low : other.Low, (low < 0 || HasLow) && (low > 0 || other.HasLow),
            high < 0 ? High : other.High, (high > 0 || HasHigh) && (high < 0 || other.HasHigh));
    }

    /// <summary>The least range that holds the same whole numbers.</summary>
    public Interval WholeNumbers()
    {
        var (low, high) = (double.IsFinite(Low) ? Math.Ceiling(Low) : Low, double.IsFinite(High) ? Math.Floor(High) : High);
        return new Interval(low == Low && !HasLow ? low + 1 : low, double.IsFinite(low), high == High && !HasHigh ? high - 1 : high, double.IsFinite(high));
    }

    /// <summary>The range as a rule file writes it.</summary>
    public string Show(Unit unit, string and = "and")
    {
        if (HasLow && HasHigh)
            return $"{unit.Show(Low)}..{unit.Show(High)}";
        string?[] ends =
        [
            double.IsFinite(Low) ? $"{(HasLow ? ">=" : ">")} {unit.Show(Low)}" : null,
            double.IsFinite(High) ? $"{(HasHigh ? "<=" : "<")} {unit.Show(High)}" : null,
        ];
        return string.Join($" {and} ", ends.OfType<string>());
    }

    private static int Order(double a, double b) => double.IsFinite(a) && double.IsFinite(b) ? Decimals.Compare(a, b) : a.CompareTo(b);
}
