using System.Globalization;
using CsCheck;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Tests.Reports;

public sealed class DigitsTests
{
    [Theory]
    [InlineData(344.375, "344.375")]
    [InlineData(0.1 + 0.2, "0.3")]
    [InlineData(1 / 0.54, "1.852")]
    [InlineData(123456.789, "123457")]
    [InlineData(250.4545, "250.45")]
    [InlineData(0.0070004, "0.0070004")]
    [InlineData(0.001575092, "0.001575")]
    [InlineData(-0.0, "0")]
    [InlineData(1e300, "1e300")]
    [InlineData(-2.5e-30, "-2.5e-30")]
    public void A_short_value_is_shown_whole_and_a_long_one_rounded(double value, string shown) => Assert.Equal(shown, Figure.Of(value).ToString());

    [Theory]
    [InlineData(4.55, 1, "4.6")]
    [InlineData(1.005, 2, "1.01")]
    [InlineData(-2.5, 0, "-3")]
    [InlineData(-0.004, 2, "0.00")]
    public void Halves_round_away_from_zero_and_zero_has_no_sign(double value, int decimals, string shown) => Assert.Equal(shown, new Figure(value, decimals).ToString());

    [Fact]
    public void A_decimal_comma_makes_the_semicolon_the_separator() => Assert.Equal(
        "max(2,50; +1,5 kgf/cm²)",
        new PlainText(new(DecimalMark: DecimalMark.Comma)).Of(new Applied(new("max"), [new Constant("2.50"), new Amount(Figure.Change(1.5, "kgf/cm^2"))])));

    [Theory]
    [InlineData("tonf*m^2/s^2", "tonf·m²/s²")]
    [InlineData("m^-12", "m⁻¹²")]
    [InlineData("MPa^0.5*m^2", "MPa^0.5·m²")]
    [InlineData("m^", "m^")]
    public void Only_whole_exponents_are_raised(string unit, string shown) => Assert.Equal(shown, PlainText.Unit(unit));

    [Fact]
    public void A_near_miss_shows_the_digits_that_decide_it()
    {
        var (drift, limit) = Figure.Apart(new(0.0070004, 4), new(0.007, 3));
        Assert.Equal("0.0070004 0.007 1.0001", $"{drift} {limit} {Figure.Ratio(0.0070004 / 0.007)}");
    }

    [Fact]
    public void A_small_change_never_reads_as_none() => Assert.Equal("+0.002 %", Figure.Percent(0.00002, signed: true).ToString());

    [Fact]
    public void Figures_set_apart_are_in_the_order_of_their_values() =>
        Gen.Select(Gen.Int[1, 99_999], Gen.Int[-50, 50], Gen.Int[3, 7], Gen.Int[0, 4], Gen.Int[0, 4]).Sample(
            (digits, gap, place, first, second) =>
            {
                var (a, b) = (digits / 1000m, (digits / 1000m) + (gap / (decimal)Math.Pow(10, place)));
                var shown = Figure.Apart(new((double)a, first), new((double)b, second));
                return decimal.Parse($"{shown.First}", CultureInfo.InvariantCulture).CompareTo(decimal.Parse($"{shown.Second}", CultureInfo.InvariantCulture)) == a.CompareTo(b);
            },
            seed: "0000000000a1",
            iter: 2000,
            threads: 1);
}
