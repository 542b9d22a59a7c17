using System.Globalization;
using System.Text;
using CsCheck;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Tests.Tables;

public class NumberTests
{
    [Theory]
    [InlineData("12,5", 12.5, "")]
    [InlineData("0,125", 0.125, "")]
    [InlineData("1234,567", 1234.567, "")]
    [InlineData("1.234,5 tonf", 1234.5, " tonf")]
    [InlineData("1,234,567", 1234567, "")]
    [InlineData("1\u00a0234,567", 1234.567, "")]
    [InlineData("1'234,567.25", 1234567.25, "")]
    [InlineData("−7E-05", -0.00007, "")]
    [InlineData("1,250e3m", 1250, "m")]
    [InlineData(".5", 0.5, "")]
    [InlineData("3.", 3, "")]
    [InlineData("25%", 25, "%")]
    public void A_number_that_says_what_it_means_needs_no_column(string text, double value, string rest)
    {
        Assert.True(Numeral.TryRead(text, out var numeral));
        Assert.Equal((value, rest, false), (numeral.Value, text[numeral.Length..], numeral.IsAmbiguous));
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("1.2.3")]
    [InlineData("12 5")]
    [InlineData("1,23,456")]
    [InlineData("1.234,567.890")]
    [InlineData("1e999")]
    [InlineData("Infinity")]
    public void What_no_convention_writes_is_no_number(string text) => Assert.False(Numeral.TryRead(text, out _));

    [Fact]
    public void Every_number_reads_as_the_runtime_reads_it() => Gen.Select(Gen.Double[-1e7, 1e7], Gen.OneOf("R", "F0", "F2", "F3", "F7", "N2", "E4")).Sample(
        (value, format) => value.ToString(format, CultureInfo.InvariantCulture) is var text
            && Numeral.TryRead(text, out var numeral) && numeral.ValueWith(DecimalMark.Point) == double.Parse(text, CultureInfo.InvariantCulture),
        seed: "0000000000a1", iter: 5000, threads: 1);

    [Theory]
    [InlineData("n;w\na;1,250\nb;2,5", 1.25)]
    [InlineData("n;w\na;1,250\nb;2.5", 1250)]
    [InlineData("n;w\na;1.250\nb;2.300.000", 1250)]
    [InlineData("n,w\na,1.250", 1.25)]
    [InlineData("h;w\n2.5;1.250", 1.25)]
    [InlineData("h;w\n2.5;1.250\n2.5;3,5", 1250)]
    public void The_column_settles_what_a_cell_leaves_open(string text, double first) => Assert.Equal(first, FirstOf(text));

    [Fact]
    public void The_cell_that_settles_it_may_come_last() =>
        Assert.Equal(1250, FirstOf($"n;w\n{string.Concat(Enumerable.Repeat("a;1,250\n", 50_000))}b;1,250.5"));

    [Theory]
    [InlineData("n;w\na;1,250\nb;900")]
    [InlineData("n,w\na,\"1,250\"")]
    [InlineData("h;w\n2,5;1.250")]
    [InlineData("n;w\na;1,250\nb;2,5\nc;2.5")]
    public void A_column_that_leaves_it_open_is_refused_with_the_option_that_settles_it(string text)
    {
        var refusal = Assert.Throws<DiagnosticException>(() => FirstOf(text)).Diagnostics.Single();
        Assert.StartsWith("t.csv(2,2): error SR1110", refusal.ToString(), StringComparison.Ordinal);
        Assert.Contains("--input-decimal comma", refusal.Message.En, StringComparison.Ordinal);
        Assert.Equal([1.25, 1250], new[] { FirstOf(text, DecimalMark.Point), FirstOf(text, DecimalMark.Comma) }.Order());
    }

    [Fact]
    public void A_number_against_the_stated_mark_is_not_read() => Assert.Null(FirstOf("n;w\na;2,5", DecimalMark.Point));

    private static double? FirstOf(string text, DecimalMark mark = DecimalMark.Unknown)
    {
        using var table = TableReader.Open(TableSource.FromBytes("t.csv", Encoding.UTF8.GetBytes(text)), new() { DecimalMark = mark });
        return table.Rows().Select(row => table.Numbers(1).TryRead(row, out var value, out _) ? value : (double?)null).First();
    }
}
