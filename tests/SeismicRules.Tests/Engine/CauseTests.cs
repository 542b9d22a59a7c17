using System.Globalization;
using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Engine;

public class CauseTests
{
    private const string First = """
        input zone: integer in 1..3
        input P: number
        table Z
          | zone || Z |
          | 1..2 || 2 |
          | 3    || 4 |
        let S = 1
        let floor = 0.5
        function shape(n: number) = n
        let V = max(Z * shape(S), floor) * P
        check ok: V <= 50
        """;

    [Theory]
    [InlineData("replace let S = 2", "V", "S 40")]
    [InlineData("replace let S = 2\namend table Z\n | zone || Z |\n | 3 || 6 |", "V", "S 50, Z 30")]
    [InlineData("replace let S = 2\namend table Z\n | zone || Z |\n | 1..2 || 3 |", "V", "S 40")]
    [InlineData("replace let S = 2\nreplace let floor = 0.7", "V", "S 40")]
    [InlineData("replace let S = 2\nreplace let V = P * max(floor, shape(S) * Z)", "V", "S 40")]
    [InlineData("replace function shape(n: number) = 3 * n", "V", "shape 80")]
    [InlineData("add let k = 2\nreplace let V = k * Z * S * P", "V", "V 40")]
    [InlineData("replace let S = 2\nadd let step = Z * S\nreplace let V = step * P", "V", "S 40")]
    [InlineData("replace let S = 2\nreplace let floor = 0.7", "ok", "S")]
    [InlineData("replace let S = 1.2\nreplace check ok: V <= 45", "ok", "S, ok")]
    [InlineData("replace let S = refer \"Study\"", "V", "S")]
    public void A_change_is_put_down_to_the_provisions_that_touch_the_case(string amendment, string key, string causes) =>
        Assert.Equal(causes, Causes(Rules.Compile(First, amendment).EvaluateAll("{zone: 3, P: 10}", "t@1", "t@2"), key));

    [Fact]
    public void An_input_given_for_each_edition_is_its_own_cause()
    {
        var runs = Rules.Compile(First, "replace let S = 2").EvaluateAll("inputs: {zone: 3, P: 10}\nfor: {t@2: {P: 20}}", "t@1", "t@2");
        Assert.Equal("P 60, S 60", Causes(runs, "V"));
    }

    [Fact]
    public void Where_the_old_table_has_no_row_the_order_that_has_one_is_used()
    {
        var runs = Rules.Compile(First, "replace input zone: integer in 1..4\nreplace table Z\n | zone || Z |\n | 1..3 || 3 |\n | 4 || 5 |")
            .EvaluateAll("inputs: {P: 10}\nfor: {t@1: {zone: 3}, t@2: {zone: 4}}", "t@1", "t@2");
        Assert.Equal("zone 20, Z -10", Causes(runs, "V"));
    }

    [Fact]
    public void Where_no_order_has_a_value_the_causes_are_named_jointly()
    {
        const string Old = "choice Soil { S1 }\ninput soil: Soil\ntable S\n | soil || S |\n | S1 || 1 |";
        var runs = Rules.Compile(Old, "replace choice Soil { S0 }\nreplace table S\n | soil || S |\n | S0 || 3 |").EvaluateAll("for: {t@1: {soil: S1}, t@2: {soil: S0}}", "t@1", "t@2");
        Assert.Equal("S + soil 2", Causes(runs, "S"));
    }

    [Fact]
    public void A_list_with_other_rows_is_a_cause()
    {
        var runs = Rules.Compile("input rows: list { w: number }\nlet k = 1\nlet W = k * sum(s.w for s in rows)", "replace let k = 2")
            .EvaluateAll("for: {t@1: {rows: [{w: 4}]}, t@2: {rows: [{w: 4}, {w: 4}]}}", "t@1", "t@2");
        Assert.Equal("k 6, rows 6", Causes(runs, "W"));
    }

    [Fact]
    public void The_whole_fall_of_the_shear_in_Yanacancha_is_the_zone_factor()
    {
        var runs = Rules.Shipped.EvaluateAll(File.ReadAllText(Repository.PathTo("rules/e030/cases/yanacancha.yaml")), "e030@2003", "e030@2016");
        Assert.Equal("Z -68.875", Causes(runs, "V[x]"));
    }

    // From S2 to S3 the old table adds 0.05 and the new one, at 300 m/s, 0.0333.
    [Fact]
    public void A_softer_profile_raises_the_soil_factor_though_the_new_table_reads_it_through_an_added_value()
    {
        var runs = Rules.Shipped.EvaluateAll("{zone: 4, category: C, vs30: 300 m/s}", "e030@2018", "e030@2026");
        Assert.Equal(["S 0.041667", "soil_by_tests 0.041667"], Causes(runs, "S").Split(", ").Order());
    }

    [Theory]
    [InlineData("five-storeys", "2003", "2026")]
    [InlineData("five-storeys", "2026", "2003")]
    [InlineData("thirty-storeys", "2003", "2018")]
    [InlineData("thesis-as-printed", "2003", "2016")]
    [InlineData("torsion", "2016", "2026")]
    [InlineData("school", "2003", "2026")]
    public void Every_change_has_causes_and_their_effects_add_up(string name, string from, string to)
    {
        var runs = Rules.Shipped.EvaluateAll(File.ReadAllText(Repository.PathTo($"rules/e030/cases/{name}.yaml")), $"e030@{from}", $"e030@{to}");
        var contrast = new Contrast(runs[0], runs[1]);
        Assert.NotEmpty(contrast.Changes);
        Assert.All(contrast.Changes, change =>
        {
            Assert.NotEmpty(contrast.CausesOf(change));
            if (change.Amount is { } total)
                Assert.Equal(1, contrast.CausesOf(change).Sum(effect => effect.Amount!.Value) / total, 1e-12);
        });
    }

    [Theory]
    [InlineData("inputs: {zone: 2}", "2003", "2016", 1)]
    [InlineData("inputs: {zone: 2, soil: S2}", "2003", "2026", 2)]
    [InlineData("inputs: {zone: 2, soil: S2}", "2016", "2018", 0)]
    [InlineData("inputs: {zone: 2, soil: S2}", "2018", "2026", 1)]
    [InlineData("for: {e030@2003: {zone: 2}, e030@2016: {zone: 2}}", "2003", "2016", 0)]
    public void One_value_that_serves_two_meanings_draws_a_warning(string yaml, string from, string to, int warnings) =>
        Assert.Equal(warnings, new CaseComparison(Rules.Shipped.EvaluateAll(yaml, $"e030@{from}", $"e030@{to}"), []).Warnings.Length);

    private static string Causes(Evaluation[] runs, string key)
    {
        var contrast = new Contrast(runs[0], runs[1]);
        var change = contrast.Of(runs[0].Get(key))!;
        var effects = contrast.CausesOf(change).Select(effect => string.Create(CultureInfo.InvariantCulture, $"{effect.Cause} {effect.Amount / change.From.Unit.Factor:0.######}"));
        return string.Join(", ", effects.Select(text => text.Trim()));
    }
}
