using System.Globalization;
using SeismicRules.Language;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering;

/// <summary>The one place that decides how many digits a number shows, and writes them.</summary>
internal static class Digits
{
    private const int MostDecimals = 20;

    /// <summary>Four significant digits, or five from 100 up, and one more where that shows the value whole (344.375).</summary>
    public static int For(double value)
    {
        if (value == 0 || !double.IsFinite(value))
            return 0;
        var exact = DecimalsFor(value, Significant(value) + 1);
        return Math.Abs(Round(value, exact) - value) <= Math.Abs(value) * 1e-12 ? Needed(value, exact) : DecimalsFor(value, Significant(value));
    }

    /// <summary>For a number put into a formula: five significant digits at least, so that the result can be checked by hand.</summary>
    public static int ForOperand(double value) => value == 0 || !double.IsFinite(value) ? 0 : Math.Max(For(value), Needed(value, DecimalsFor(value, 5)));

    /// <summary>The decimals of a constant as its author typed it.</summary>
    public static int Typed(string digits) => digits.Split('e', 'E')[0].Split('.') is [_, var decimals] ? decimals.Length : 0;

    /// <summary>Decimals that suit a whole column: those of its greatest value, and two digits at least for its least.</summary>
    public static int For(IEnumerable<double> column)
    {
        List<double> sizes = [];
        var (least, most, wanted) = (double.MaxValue, 0.0, 0);
        foreach (var value in column)
        {
            if (value == 0 || !double.IsFinite(value))
                continue;
            sizes.Add(Math.Abs(value));
            (least, most, wanted) = (Math.Min(least, sizes[^1]), Math.Max(most, sizes[^1]), Math.Max(wanted, For(sizes[^1])));
        }

        if (sizes.Count == 0)
            return 0;
        var greatest = DecimalsFor(most, Significant(most));
        return wanted <= greatest + 1 && sizes.TrueForAll(size => Decimals.Compare(Round(size, wanted), size) == 0)
            ? wanted
            : Math.Min(wanted, Math.Max(greatest, Math.Min(DecimalsFor(least, 2), greatest + 3)));
    }

    /// <summary>The fewest decimals, from <paramref name="least"/> up, at which two numbers read as equal only if they are.</summary>
    public static int ToTellApart(double a, double b, int least = 0)
    {
        var decimals = least;
        while (decimals < MostDecimals && Decimals.Compare(Round(a, decimals), Round(b, decimals)) != Decimals.Compare(a, b))
            decimals++;
        return decimals;
    }

    /// <summary>The decimals left once the value is rounded to <paramref name="most"/> and its last zeros are dropped.</summary>
    public static int Needed(double value, int most)
    {
        var text = Fixed(value, most);
        return text.Contains('.', StringComparison.Ordinal) ? most - (text.Length - text.TrimEnd('0').Length) : 0;
    }

    public static double Round(double value, int decimals) =>
        double.IsFinite(value) ? double.Parse(Fixed(value, decimals), CultureInfo.InvariantCulture) : value;

    /// <summary>The digits of a figure without its unit. There is no thousands separator, which some readers would take for a decimal mark.</summary>
    public static string Show(Figure figure, DecimalMark mark)
    {
        var size = Math.Abs(figure.Value);
        var text = IsScientific(figure) ? size.ToString("0.###e0", CultureInfo.InvariantCulture) : Fixed(size, figure.Decimals);
        var sign = text.AsSpan().IndexOfAnyExcept('0', '.') < 0 ? "" : figure.Value < 0 ? "-" : figure.Signed ? "+" : "";
        return sign + WithMark(text, mark);
    }

    public static bool IsScientific(Figure figure) => Math.Abs(figure.Value) is >= 1e15 or (> 0 and < 1e-9) && (figure.Decimals > 9 || Math.Abs(figure.Value) > 1);

    /// <summary>The value as a spreadsheet holds it: 15 digits, which leaves out only the noise of binary fractions.</summary>
    public static string Unrounded(double value, DecimalMark mark) => WithMark((value + 0.0).ToString("G15", CultureInfo.InvariantCulture), mark);

    public static string WithMark(string digits, DecimalMark mark) => mark == DecimalMark.Comma ? digits.Replace('.', ',') : digits;

    private static int Significant(double value) => Math.Abs(value) < 100 ? 4 : 5;

    private static int DecimalsFor(double value, int significant) =>
        Math.Clamp(significant - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-12), 0, MostDecimals);

    // Going through decimal drops binary noise first, so that halves round away from zero as they do on paper.
    private static string Fixed(double value, int decimals)
    {
        decimals = Math.Clamp(decimals, 0, MostDecimals);
        var format = "F" + decimals.ToString(CultureInfo.InvariantCulture);
        return Math.Abs(value) < 1e20
            ? Math.Round((decimal)value, decimals, MidpointRounding.AwayFromZero).ToString(format, CultureInfo.InvariantCulture)
            : value.ToString(format, CultureInfo.InvariantCulture);
    }
}
