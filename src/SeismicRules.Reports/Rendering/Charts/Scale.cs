using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Charts;

/// <summary>An axis that ends on round numbers, worked out once so that each format draws the same one.</summary>
internal sealed record Scale(string Title, double Min, double Max, double Step)
{
    public int Decimals => Digits.For(Step);

    public static Scale Over(Axis axis, IEnumerable<double> values, bool fromZero, double headroom = 0)
    {
        var known = values.Where(value => Math.Abs(value) < 1e300).Concat(fromZero ? [0] : []).DefaultIfEmpty().ToArray();
        var (min, max) = (known.Min(), known.Max());
        if (max - min <= Math.Max(Math.Abs(max) * 1e-9, 1e-18))
            (min, max) = Math.Abs(max) < 1e-9 ? (0, 1) : (min - (Math.Abs(min) / 2), max + (Math.Abs(max) / 2));
        var margin = (max - min) * headroom;
        (min, max) = (min < 0 ? min - margin : min, max + margin);
        var magnitude = Math.Pow(10, Math.Floor(Math.Log10((max - min) / 8)));
        var step = magnitude * ((max - min) / 8 / magnitude) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        return new(PlainText.WithUnit(axis.Title, axis.Unit), Math.Floor((min / step) + 1e-9) * step, Math.Ceiling((max / step) - 1e-9) * step, step);
    }

    public string Label(double value, DecimalMark mark) => Digits.Show(new Figure(value, Decimals), mark);

    /// <summary>Where a value lies, from 0 at one end to 1 at the other.</summary>
    public double Share(double value) => Math.Clamp((value - Min) / (Max - Min), 0, 1);
}
