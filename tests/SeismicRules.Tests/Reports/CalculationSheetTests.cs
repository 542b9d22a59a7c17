using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Reports;

public sealed class CalculationSheetTests
{
    private const string Inputs = """
        input a: number default 8
        input b: number default -2
        input h: length default 3 m
        input parts: list { w: force > 0 tonf } optional

        """;

    [Theory]
    [InlineData("a - (b + 1)", "X = a − (b + 1) = 8 − (-2 + 1) = 9")]
    [InlineData("a - b - 1", "X = a − b − 1 = 8 − (-2) − 1 = 9")]
    [InlineData("a / (b * 4)", "X = a / (b · 4) = 8 / ((-2) · 4) = -1")]
    [InlineData("a / 4 / 2", "X = (a / 4) / 2 = (8 / 4) / 2 = 1")]
    [InlineData("a / 4 * 2.50", "X = (a / 4) · 2.50 = (8 / 4) · 2.50 = 5")]
    [InlineData("b ^ 2", "X = b^2 = (-2)^2 = 4")]
    [InlineData("-a ^ 2", "X = −a^2 = −8^2 = -64")]
    [InlineData("(a ^ 2) ^ 0.5", "X = (a^2)^0.5 = (8^2)^0.5 = 8")]
    [InlineData("h ^ 2", "X = h^2 = (3 m)^2 = 9 m²")]
    [InlineData("number(h, cm) * 1 s", "X = h\u00A0[cm] · 1 s = 300 · 1 s = 300 s")]
    [InlineData("clamp(a, 1, 5)", "X = min(max(a, 1), 5) = min(max(8, 1), 5) = 5")]
    [InlineData("sum(p.w for p in parts)", "X = ∑[p] w_p = 1 tonf + 2.5 tonf = 3.5 tonf")]
    [InlineData("2 * sum(p.w for p in parts) + 1 tonf", "X = 2 · (∑[p] w_p) + 1 tonf = 2 · (1 tonf + 2.5 tonf) + 1 tonf = 8 tonf")]
    [InlineData("0.10", "X = 0.10")]
    public void A_formula_is_shown_in_symbols_then_in_numbers_with_the_brackets_that_it_needs(string formula, string expected) =>
        Assert.Equal(expected, Working($"{Inputs}let X = {formula}", "{parts: [{w: 1 tonf}, {w: 2.5 tonf}]}"));

    [Fact]
    public void The_branch_taken_is_marked_and_its_reason_given() => Assert.Equal(
        """
        X = │ 1   if a < 5
            │ 2 · a   if a < 10  ◄
            │ 3   otherwise
          = 2 · 8
          = 16
        Since 8 ≥ 5 and 8 < 10.
        """,
        Working($"{Inputs}let X = if a < 5 then 1 else if a < 10 then 2 * a else 3"));

    [Fact]
    public void A_function_is_worked_out_under_the_formula_that_calls_it() => Assert.Equal(
        "X = f(a) + 1 = 4 + 1 = 5\nf(8) = t / 2 = 8 / 2 = 4",
        Working($"{Inputs}function f(t: number) = t / 2\nlet X = f(a) + 1"));

    [Fact]
    public void A_near_miss_fails_with_digits_enough_to_see_why() => Assert.Equal(
        "d ≤ 0.007 ⇒ 0.0070004 ≤ 0.007 ⇒ fail",
        Working("input d: number\nlet e = d decimals 3\ncheck X: d <= 0.007", "{d: 0.0070004}"));

    [Fact]
    public void A_look_up_shows_its_row_with_digits_enough_to_fall_in_it() => Assert.Equal(
        """
        v               X
        ──────────────  ────
        34.9996 (< 35)  1.50
        """,
        Working("let v = 69.9992 / 2\ntable t\n  | v || X |\n  | < 35 || 1.50 |\n  | >= 35 || 2 |"));

    [Fact]
    public void An_interpolation_shows_both_rows_and_the_line_between_them() => Assert.EndsWith(
        "X = 1.6 + ((8 − 5) / (10 − 5)) · (1.2 − 1.6) = 1.36",
        Working($"{Inputs}table t\n  interpolated\n  | a || X |\n  | 5 || 1.6 |\n  | 10 || 1.2 |"),
        StringComparison.Ordinal);

    [Fact]
    public void A_test_that_counts_missing_data_as_false_says_so() =>
        Assert.Equal("X : known that(u > 1) ⇒ no", Working("input u: number optional\nlet X = holds(u > 1)"));

    [Theory]
    [InlineData("Declared", "100 tonf", "100 tonf")]
    [InlineData("SI", "100 tonf", "980.665 kN")]
    [InlineData("US", "100 tonf", "220.46 kip")]
    [InlineData("MetricForce", "9.80665 MPa", "100 kgf/cm²")]
    [InlineData("SI", "210 kgf/cm^2", "20.59 MPa")]
    [InlineData("US", "10 tonf*m", "72.33 kip·ft")]
    [InlineData("US", "2.54 cm", "1 in")]
    [InlineData("US", "0.50 s", "0.50 s")]
    public void A_value_is_shown_in_the_readers_units(string units, string value, string expected) => Assert.Equal(
        expected, new ReportKit(new(Units: Enum.Parse<ReportUnits>(units))).Values.Of(Rules.Evaluate($"let X = {value}").Get("X")).ToString());

    [Fact]
    public void Declared_decimals_give_way_where_they_would_contradict_a_verdict()
    {
        var evaluation = Rules.Evaluate("let I = 0.7996 decimals 2\nlet J = 0.5996 decimals 2\ncheck safe: I >= 0.8\ncheck sound: J >= 0.8");
        var values = new ReportKit(new()).Values;
        Assert.Equal("0.7996 0.60", $"{values.Of(evaluation.Get("I"))} {values.Of(evaluation.Get("J"))}");
    }

    private static string Working(string rules, string inputs = "{}") =>
        new Report("sample", "", new(), new ReportKit(new()).Sheet.Working(Rules.Evaluate(rules, inputs).Get("X"))).As("text").Trim('\n').Replace("\n\n", "\n", StringComparison.Ordinal);
}
