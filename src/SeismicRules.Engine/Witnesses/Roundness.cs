using SeismicRules.Language;

namespace SeismicRules.Engine.Witnesses;

/// <summary>Numbers of few digits.</summary>
internal static class Roundness
{
    private const int MostDigits = 12;

    /// <summary>The significant digits that a number needs.</summary>
    public static int Digits(double x)
    {
        var digits = 1;
        while (digits < MostDigits && Math.Abs(To(x, digits) - x) > 2e-11 * Math.Abs(x))
            digits++;
        return digits;
    }

    public static double To(double x, int digits) => x == 0 ? 0 : Math.Round(x / Step(x, digits)) * Step(x, digits);

    /// <summary>The numbers next to <paramref name="x"/> on either side, the roundest first.</summary>
    public static IEnumerable<double> Around(double x, int mostDigits = 8)
    {
        for (var digits = 1; digits <= mostDigits; digits++)
        {
            var step = Step(x == 0 ? 1 : x, digits);
            yield return (Decimals.RoundDown(x / step) + 1) * step;
            yield return (Decimals.RoundUp(x / step) - 1) * step;
        }
    }

    private static double Step(double x, int digits) => Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(x)) + 1e-12) - digits + 1);
}
