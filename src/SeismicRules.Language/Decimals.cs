using System.Globalization;
using System.Runtime.CompilerServices;

namespace SeismicRules.Language;

/// <summary>Makes doubles give the verdicts of decimal arithmetic, by treating values within a relative tolerance as equal.</summary>
internal static class Decimals
{
    public const double Tolerance = 1e-9;

    /// <summary>Each is exact as a double, so dividing a whole number of up to 15 digits by one rounds rightly.</summary>
    public static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(double a, double b) => Math.Abs(a - b) is var gap && (gap <= Tolerance * Math.Abs(a) || gap <= Tolerance * Math.Abs(b));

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
    public static double Tidy(double x) => TryDigits(Math.Abs(x), out var digits, out var decimals)
        ? Math.CopySign(digits / PowersOfTen[decimals], x)
        : double.Parse(x.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) is var tidy && double.IsFinite(tidy) ? tidy + 0.0 : x;

    /// <summary>
    /// The 15 significant digits of an everyday size, and how many of them are decimals: what the format G15 gives, without its arbitrary-precision arithmetic.
    /// It fails where that format takes an exponent, and where the rounding is too close to call.
    /// </summary>
    public static bool TryDigits(double size, out long digits, out int decimals)
    {
        (digits, decimals) = (0, 0);
        if (size is not (>= 1e-4 and < 1e14))
            return false;

        // 1233 / 4096 is the logarithm of 2, so the binary exponent tells the decimal one to within one.
        decimals = 14 - ((((int)(BitConverter.DoubleToInt64Bits(size) >> 52) - 1023) * 1233) >> 12);
        if (size * PowersOfTen[decimals] >= 1e15)
            decimals--;
        var scaled = size * PowersOfTen[decimals];
        var whole = Math.Floor(scaled);
        var fraction = scaled - whole + Math.FusedMultiplyAdd(size, PowersOfTen[decimals], -scaled);
        digits = (long)whole + (fraction > 0.5 ? 1 : 0);
        return fraction != 0.5;
    }

    /// <summary>A number for a message: digits enough to tell apart any two values that do not compare as equal.</summary>
    public static string Show(double x) => (x + 0.0).ToString("G11", CultureInfo.InvariantCulture);
}
