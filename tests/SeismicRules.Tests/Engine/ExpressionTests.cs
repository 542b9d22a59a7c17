using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Engine;

public class ExpressionTests
{
    private const string Prologue = """
        choice Grade { good, fair, poor }
        input u: number
        input flag: boolean
        input absent: list { w: number }
        input empty: list { w: number } default []
        input rows: list { w: number }
        let fails = 1 / 0
        let sent = if true then refer "Elsewhere" else 1
        let void = if true then na else 1
        function twice(n: number) = 2 * n
        function minus(a: number, b: number) = a - b

        """;

    [Theory]
    [InlineData("-2 ^ 2", "-4")]
    [InlineData("2 ^ 3 ^ 2", "512")]
    [InlineData("2 ^ -1", "0.5")]
    [InlineData("8 / 4 / 2", "1")]
    [InlineData("8 - 4 - 2", "2")]
    [InlineData("2 + 3 * 4 ^ 2", "50")]
    [InlineData("50 % * 10 - 2", "3")]
    [InlineData("1 m / 10 cm + 2", "12")]
    [InlineData("round(430 kN/m / (13 cm^2/m * 210 GPa), 0.000001)", "0.001575")]
    [InlineData("sqrt(16 cm^2) + 1 cm", "5 cm")]
    [InlineData("number(sqrt(4 MPa) * sqrt(9 MPa), MPa)", "6")]
    [InlineData("number((8 m^3) ^ (1/3), cm)", "200")]
    [InlineData("number(1 kg * g, kgf)", "1")]
    [InlineData("number(1 ksi, MPa)", "6.8947572932")]
    [InlineData("sin(30 deg) + cos(90 deg)", "0.5")]
    [InlineData("tan(45 deg) + 10 * cos(60 deg)", "6")]
    [InlineData("ln(exp(2)) + 10 * log10(1000)", "32")]
    [InlineData("not true or true and false", "false")]
    [InlineData("not 1 > 2", "true")]
    [InlineData("2.8 - 0.8 >= 2", "true")]
    [InlineData("2.40 m / 0.40 m >= 6", "true")]
    [InlineData("1.6 - 1.0 - 0.2 - 0.4 = 0", "true")]
    [InlineData("1e9 + 0.1 - 1e9 - 0.1 = 0", "true")]
    [InlineData("0.0070004 <= 0.007", "false")]
    [InlineData("round(4.55, 0.1)", "4.6")]
    [InlineData("round(1.005, 0.01)", "1.01")]
    [InlineData("round(-2.5)", "-3")]
    [InlineData("round_up(0.1 + 0.2, 0.1)", "0.3")]
    [InlineData("round_down(0.7 * 3, 0.1)", "2.1")]
    [InlineData("round_up(10.2 cm, 5 mm)", "10.5 cm")]
    [InlineData("clamp(7, 1, 2)", "2")]
    [InlineData("minus(10, minus(twice(twice(1)), 1))", "7")]
    [InlineData("max(good, poor, fair)", "poor")]
    [InlineData("next(poor) otherwise previous(poor)", "fair")]
    [InlineData("fair in {good, fair} and poor not in {good} and count(rows) in {2, 3}", "true")]
    [InlineData("\"Junín\" = \"JUNIN\"", "true")]
    public void Operators_are_those_of_mathematics(string expression, string value) => Assert.Equal(value, ValueOf(expression));

    [Theory]
    [InlineData("0 * u", "undetermined")]
    [InlineData("u ^ 0", "undetermined")]
    [InlineData("1 ^ void", "na")]
    [InlineData("u + void", "na")]
    [InlineData("void * sent", "refer")]
    [InlineData("max(sent, fails, u)", "error")]
    [InlineData("u / 0", "undetermined")]
    [InlineData("sqrt(-1)", "error")]
    [InlineData("10 ^ 400", "error")]
    [InlineData("1 / (0.3 - 0.1 - 0.2)", "error")]
    [InlineData("fails > 1 and false", "false")]
    [InlineData("true or fails > 1", "true")]
    [InlineData("flag and true", "undetermined")]
    [InlineData("flag or sent > 1", "refer")]
    [InlineData("if true then 1 else fails", "1")]
    [InlineData("if void > 1 then 1 else 1", "na")]
    [InlineData("void otherwise 3", "3")]
    [InlineData("sent otherwise 3", "refer")]
    [InlineData("known(fails) or known(sent) or known(void) or known(u) or holds(flag)", "false")]
    [InlineData("given(rows) and not given(empty) and not given(u)", "true")]
    public void States_propagate_and_never_turn_into_numbers(string expression, string value) => Assert.Equal(value, ValueOf(expression));

    [Theory]
    [InlineData("sum(s.w for s in absent)", "undetermined")]
    [InlineData("count(absent)", "undetermined")]
    [InlineData("sum(s.w for s in empty) + count(empty)", "0")]
    [InlineData("min(s.w for s in empty)", "na")]
    [InlineData("mean(s.w for s in empty)", "na")]
    [InlineData("all(s.w > 0 for s in empty) and not any(s.w > 0 for s in empty)", "true")]
    [InlineData("sum(s.w for s in rows)", "undetermined")]
    [InlineData("mean(s.w for s in rows where given(s.w))", "3")]
    [InlineData("product(s.w for s in rows where s < last(rows))", "8")]
    [InlineData("any(s.w > 3 for s in rows)", "true")]
    [InlineData("all(s.w > 1 for s in rows)", "undetermined")]
    [InlineData("any(true for s in rows where s.w > 1)", "undetermined")]
    [InlineData("count(s < t for s in rows, t in rows)", "3")]
    [InlineData("count(k for k in Grade where k > good)", "2")]
    [InlineData("sum(position(k) for k in {fair, poor})", "5")]
    [InlineData("above(first(rows)).w", "4")]
    [InlineData("below(first(rows)).w", "na")]
    public void Aggregates_follow_their_ranges(string expression, string value) => Assert.Equal(value, ValueOf(expression));

    [Theory]
    [InlineData("3 <= 4", "pass", 0.75)]
    [InlineData("3 >= 4", "fail", 1.33333)]
    [InlineData("if true then 1 m < 50 cm else true", "fail", 2.0)]
    [InlineData("0.1 + 0.2 <= 0.3", "pass", 1.0)]
    [InlineData("1 <= 0", "fail", null)]
    [InlineData("-1 > 2", "fail", null)]
    [InlineData("1 < 2 and 2 < 3", "pass", null)]
    public void A_check_yields_demand_over_capacity(string condition, string verdict, double? ratio)
    {
        var check = Rules.Evaluate($"check c: {condition}").Get("c");
        Assert.Equal((verdict, ratio), (check.Text, check.Comparison?.Ratio is { } found ? Math.Round(found, 5) : null));
    }

    [Fact]
    public void A_default_outside_its_range_is_an_error_that_says_why()
    {
        var result = Rules.Evaluate("input h: length > 0 cm default 1 m - 3 m").Get("h");
        Assert.Equal("'h' comes out as -200 cm, outside its range > 0 cm.", result.Reason!.Text.En);
    }

    private static string ValueOf(string expression) => Rules.Evaluate($"{Prologue}let a = {expression}", "{rows: [{w: 2}, {w: 4}, {}]}").Get("a").Text;
}
