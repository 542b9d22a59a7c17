using System.Globalization;
using System.Runtime.CompilerServices;

namespace SeismicRules.Language;

/// <summary>Makes doubles give the verdicts of decimal arithmetic, by treating values within a relative tolerance as equal.</summary>
internal static class Decimals
{
    public const double Tolerance = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(double a, double b) => Math.Abs(a - b) <= Tolerance * double.MaxNative(Math.Abs(a), Math.Abs(b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(double a, double b) => AreEqual(a, b) ? 0 : a < b ? -1 : 1;

    /// <summary>A sum, or zero where its terms cancel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Settle(double sum, double greatestTerm) => Math.Abs(sum) <= Tolerance * greatestTerm ? 0 : sum;

    public static double Round(double x)
    {
        var size = Math.Abs(x);
        var whole = Math.Floor(size);
        return Math.CopySign(size != whole && Compare(size, whole + 0.5) >= 0 ? whole + 1 : whole, x) + 0.0;
    }

    public static double RoundUp(double x) => (AreEqual(x, Math.Round(x)) ? Math.Round(x) : Math.Ceiling(x)) + 0.0;

    public static double RoundDown(double x) => -RoundUp(-x) + 0.0;

    /// <summary>Drops the noise that binary arithmetic leaves in the last of a double's digits.</summary>
    public static double Tidy(double x) =>
        double.Parse(x.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) is var tidy && double.IsFinite(tidy) ? tidy + 0.0 : x;

    /// <summary>A number for a message: digits enough to tell apart any two values that do not compare as equal.</summary>
    public static string Show(double x) => (x + 0.0).ToString("G11", CultureInfo.InvariantCulture);
}
