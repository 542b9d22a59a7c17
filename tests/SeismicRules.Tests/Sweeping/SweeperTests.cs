using SeismicRules.Engine.Sweeping;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Sweeping;

public sealed class SweeperTests
{
    [Theory]
    [InlineData("if x <= 0.37 then 2.5 else 2.5 * 0.37 / x", "0.37 corner")]
    [InlineData("if x < 1.234 then x else x + 1", "1.234 jump")]
    [InlineData("if x > 1.001 and x < 1.002 then 1 else 0", "1.001 jump, 1.002 jump")]
    [InlineData("if x = 1.11 then 1 else 0", "1.11 jump")]
    [InlineData("max(1 / (x + 1), 0.32)", "2.125 corner")]
    [InlineData("clamp(2 * x, 0.3, 7.1)", "0.15 corner, 3.55 corner")]
    [InlineData("abs(x - 1.7)", "1.7 corner")]
    [InlineData("round(x / 2)", "1 jump, 3 jump")]
    [InlineData("if x <= 0 then 0 else 1", "0 jump")]
    [InlineData("if x > 2.2 then na else x", "2.2 jump")]
    [InlineData("max(10, min(x, 2))", "")]
    [InlineData("x ^ 2 / (1 + x)", "")]
    public void Every_kind_of_switch_is_found_exactly(string formula, string breaks) =>
        Assert.Equal(breaks, Breaks(Sweep($"input x: number\nlet y = {formula}")));

    [Fact]
    public void Switches_are_followed_through_defaults_functions_and_tables() => Assert.Equal(
        "0.35 corner, 0.65 corner, 1.55 jump, 2.9 corner",
        Breaks(Sweep(
            """
            input x: number
            input twice: number default 2 * x
            function capped(v: number) = min(v, 2.9)
            table ramp
              interpolated
              | twice || a |
              | 0.7   || 1 |
              | 1.3   || 2 |
            table step
              | twice  || b |
              | < 3.1  || 0 |
              | >= 3.1 || 5 |
            let y = a + b + capped(x)
            """)));

    [Fact]
    public void A_jump_has_both_sides_and_breaks_the_line() => Assert.Equal(
        [(0, 0), (1.5, 1.5), (1.5, double.NaN), (1.5, 11.5), (4, 14)],
        Sweep("input x: number\nlet y = if x <= 1.5 then x else x + 10").Curve(0).Select(point => (point.X, Math.Round(point.Y, 12))));

    [Fact]
    public void A_state_is_a_gap_and_never_zero() => Assert.Equal(
        [(0, 1), (3, 1), (3, double.NaN)],
        Sweep("input x: number\nlet y = if x < 3 then 1 else refer \"Study\"").Curve(0));

    [Fact]
    public void A_value_that_the_input_may_not_take_is_left_out() =>
        Assert.Equal([4], Sweep("input x: number > 0\nlet y = 1 / x").Points.Select(point => point.X));

    [Fact]
    public void A_field_varies_in_every_row_and_each_row_brings_its_breaks() => Assert.Equal(
        "1.25 corner, 2.75 corner",
        Breaks(Sweep("input rows: list {\n  x: number\n  cap: number\n}\nlet y[r in rows] = min(r.x, r.cap)", "rows.x", "{rows: [{cap: 2.75}, {cap: 1.25}]}")));

    [Fact]
    public void Too_many_switches_are_said_to_be_so() => Assert.False(Sweep("input x: number\nlet y = round(x, 0.001)").HasAllBreaks);

    [Fact]
    public void The_declared_spectrum_has_its_corners()
    {
        var evaluation = Rules.Shipped.Evaluate("e030@2018", "{zone: 3, soil: S2, category: C, system: concrete_frames, irregularities: []}");

        var sweep = Sweeper.Of(evaluation, evaluation.RuleSet.Charts.Single(chart => chart.Name == "spectrum"))!;

        Assert.Equal("0.6 corner, 2 corner", Breaks(sweep));
        Assert.Equal(["Tp", "TL"], sweep.Breaks.Select(found => found.Switch.Threshold!.ToString()));
    }

    private static string Breaks(Sweep sweep) => string.Join(", ", sweep.Breaks.Select(found => $"{found.X} {(found.IsJump ? "jump" : "corner")}"));

    private static Sweep Sweep(string rules, string input = "x", string yaml = "{}")
    {
        var facts = Rules.Evaluate(rules, yaml).Facts;
        var at = new Location("test");
        return new Sweeper(facts, KeyText.Resolve(facts.RuleSet, input, at), facts.Keys(KeyText.Resolve(facts.RuleSet, "y", at))).Over(0, 4, points: 2);
    }
}
