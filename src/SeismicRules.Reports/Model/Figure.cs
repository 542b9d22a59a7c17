using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Model;

/// <summary>A number as it is shown. Spreadsheets and CSV get <paramref name="Value"/> unrounded.</summary>
/// <param name="Value">The number in <paramref name="Unit"/>: 25 for 25 %.</param>
/// <param name="Unit">Spelt as in rule files (<c>kgf/cm^2</c>), or empty.</param>
internal sealed record Figure(double Value, int Decimals, string Unit = "") : Inline
{
    /// <summary>A change, which shows its plus sign.</summary>
    public bool Signed { get; init; }

    /// <summary>The value with the digits that <see cref="Digits.For(double)"/> chooses.</summary>
    public static Figure Of(double value, string unit = "") => new(value, Digits.For(value), unit);

    public static Figure Count(long count) => new(count, 0);

    public static Figure Change(double value, string unit = "") => Of(value, unit) with { Signed = true };

    /// <summary>A fraction as a percentage with one decimal, or as many as keep it from reading as 0 % or 100 %.</summary>
    public static Figure Percent(double fraction, bool signed = false)
    {
        var value = fraction * 100;
        return new(value, Math.Max(Digits.ToTellApart(value, 0, 1), Digits.ToTellApart(Math.Abs(value), 100, 1)), "%") { Signed = signed };
    }

    /// <summary>Demand over capacity, with digits enough to show on which side of 1 it lies.</summary>
    public static Figure Ratio(double ratio) => new(ratio, Digits.ToTellApart(ratio, 1, 2));

    /// <summary>Two figures in one unit, with digits added until they read as equal only if they are.</summary>
    public static (Figure First, Figure Second) Apart(Figure first, Figure second)
    {
        var (a, b) = (Digits.Round(first.Value, first.Decimals), Digits.Round(second.Value, second.Decimals));
        if (Language.Decimals.Compare(a, b) == Language.Decimals.Compare(first.Value, second.Value))
            return (first, second);
        var decimals = Digits.ToTellApart(first.Value, second.Value, Math.Max(first.Decimals, second.Decimals));
        return (first.UpTo(decimals), second.UpTo(decimals));
    }

    // More decimals, but no zeros that say nothing: 0.007 stays so beside 0.0070004.
    private Figure UpTo(int decimals) => this with { Decimals = Math.Max(Decimals, Digits.Needed(Value, decimals)) };
}
