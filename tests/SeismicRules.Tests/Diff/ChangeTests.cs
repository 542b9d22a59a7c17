using SeismicRules.Engine.Diffing;
using SeismicRules.Language.Printing;
using SeismicRules.Reports.Diff;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Diff;

public class ChangeTests
{
    [Theory]
    [InlineData("replace let level[a in floors] = sum((b.rise) for b in floors where (b <= a))", "")]
    [InlineData("replace let low = top < 3000 cm and zone < 3.0", "")]
    [InlineData("replace table hazard\n| zone || A |\n| 3 || 40 % |\n| 1 || 0.10 |\n| 2 || 0.25 |", "")]
    [InlineData("repeal frames\nadd table kinds[e in Direction]\n| frame[e] || divisor | R |\n| wall or braced || 60 | 6 |\n| moment || 35 | 8 |", "")]
    [InlineData("renumber { V \"3.1\" }", "V renumbered")]
    [InlineData("amend V label \"Shear\" cite \"3.1\"", "V reworded")]
    [InlineData("amend V unit kN", "V reworded")]
    [InlineData("amend table hazard\n| zone || A |\n| 1 || 0.1 unverified \"One source\" |", "A reworded")]
    [InlineData("amend choice Ground { soft \"Soft\" }", "Ground reworded")]
    [InlineData("repeal low\nadd let high = top > 30 m", "high added, low repealed")]
    [InlineData("amend table site\n| ground || corner | gain |\n| soft || 0.9 s | 1.6 |", "gain changed")]
    [InlineData("amend input floors {\n rise: length in 2 m..9 m\n name: text optional\n}", "floors.name added, floors.rise changed")]
    [InlineData("replace function shape(p: time) = min(2.75, 2.5 * corner / p)", "C changed, shape changed")]
    [InlineData("replace function shape(q: time) = min(corner * 2.5 / q, 2.5)", "shape equivalent")]
    [InlineData("replace choice Direction { y, x }", "Direction changed")]
    [InlineData("replace let V[d in Direction] = total * gain * max(0.02, C[d] / R[d]) * A", "V equivalent")]
    [InlineData("replace let low = not (zone >= 3 or 30 m <= top)", "low equivalent")]
    [InlineData("replace let sway[f in floors, d in Direction] = 3 / 4 * sum(F[u, d] for u in floors where f <= u) * R[d] / (f.rise * f.spring[d])", "sway equivalent")]
    [InlineData("replace table frames[d in Direction]\n| frame[d] || R | divisor |\n| moment || 8 | 35 |\n| braced || 6 | 60 |\n| wall || 5 | 60 |", "R changed, divisor equivalent")]
    public void Meaning_is_compared_and_not_text(string amendment, string changes) => Assert.Equal(changes, Diffs.Amending(amendment).Summary);

    [Theory]
    [InlineData("a - b", "b - a")]
    [InlineData("a / b", "b / a")]
    [InlineData("a / (b / c)", "a * c / b")]
    [InlineData("a + 0 * b", "a")]
    [InlineData("a + b - b", "a")]
    [InlineData("a ^ b", "b ^ a")]
    [InlineData("a otherwise b", "b otherwise a")]
    [InlineData("if a < b then a else c", "if a <= b then a else c")]
    [InlineData("if a < b then a else c", "if a >= b then a else c")]
    [InlineData("if holds(a < b) then 1 else 0", "if holds(a >= b) then 0 else 1")]
    [InlineData("clamp(a, b, c)", "max(min(a, c), b)")]
    public void What_can_differ_is_never_called_equivalent(string before, string after) =>
        Assert.Equal("r changed", Diffs.Amending($"replace let r = {after}", $"input a: number\ninput b: number\ninput c: number\nlet r = {before}").Summary);

    [Fact]
    public void A_row_that_says_any_is_not_the_rows_that_list_all_as_it_serves_a_case_that_lacks_the_input()
    {
        var diffs = Diffs.Amending("replace table t\n| a || r |\n| any || 1 |", "input a: boolean\ntable t\n| a || r |\n| true || 1 |\n| false || 1 |");

        Assert.Equal("r = undetermined", diffs.Replayed("r").Outcome.From.ToString());
    }

    [Fact]
    public void Other_options_reach_what_counts_or_orders_them_and_not_what_only_names_one()
    {
        const string rules = "choice K { a, b, c }\ninput k: K\nlet named = k = a\nlet ordered = k < c\nlet counted = count(j for j in K)";

        Assert.Equal("K changed, counted changed, k changed", Diffs.Amending("amend choice K { d }", rules).Summary);
        Assert.Equal("K changed, ordered changed", Diffs.Amending("replace choice K { a, c, b }", rules).Summary);
    }

    [Fact]
    public void A_change_in_a_used_set_reaches_the_values_that_rest_on_it()
    {
        var compilation = Rules.Compile(
            Diffs.Sample,
            "amend table hazard\n| zone || A |\n| 2 || 0.3 |",
            "ruleset m edition 1\nuse code = t@1 { total = 100 tonf }\nlet demand = code.V[x]\nlet other = code.gain\nlet twice = 2 * demand",
            "ruleset m edition 2 amends 1\nreplace use code = t@2 { total = 100 tonf }");
        var diffs = new Diffs(compilation, "m@1", "m@2");

        Assert.Equal("code changed, demand changed", diffs.Summary);
        Assert.Equal(["demand", "twice"], diffs["code"].Affects.Select(value => value.Name));
        Assert.Equal(1.2, diffs.Replayed("code").Outcome is var (from, to) ? to.Raw / from.Raw : 0, 9);
    }

    [Fact]
    public void A_change_reaches_all_that_rests_on_it_and_nothing_else() => Assert.Equal(
        ["gain", "V", "F", "sway", "sway_ok"], Diffs.Amending("amend table site\n| ground || gain |\n| soft || 1.6 |")["gain"].Affects.Select(value => value.Name));

    [Fact]
    public void Tables_whose_limits_moved_are_compared_where_their_rows_meet()
    {
        var change = Diffs.Amending("replace table classes\n| speed || by_speed |\n| >= 600 m/s || rock |\n| >= 250 m/s and < 600 m/s || firm |\n| < 250 m/s || soft |")["by_speed"];

        Assert.Equal(
            ["600 m/s: firm, rock", "> 200 m/s and < 250 m/s: firm, soft"],
            change.Table!.Cells.Select(cell => $"{RuleText.Of(cell.Where[0], change.Table.Heads[0], change.Symbol.Scope, "and")}: {cell.Old}, {cell.New}"));
    }

    [Fact]
    public void Siblings_are_compared_in_either_direction()
    {
        var compilation = Rules.Compile(Diffs.Sample, "repeal low", "ruleset t edition 3 amends 1\namend table hazard\n| zone || A |\n| 2 || 0.3 |");

        Assert.Equal("A changed, low added", new Diffs(compilation, "t@2", "t@3").Summary);
        Assert.Equal("A changed, low repealed", new Diffs(compilation, "t@3", "t@2").Summary);
    }

    [Theory]
    [InlineData("e030@2026")]
    [InlineData("asce7@2022")]
    public void An_edition_does_not_differ_from_its_own_consolidated_text(string id)
    {
        var original = Rules.Shipped.Get(id);

        Assert.Empty(new EditionDiff(original, Rules.Compile(EditionPrinter.Print(original.Edition)).Get(id)).Changes.Select(change => change.Name));
    }

    [Fact]
    public void A_formula_at_the_limit_of_size_is_compared_and_searched()
    {
        static string Chain(int last) => string.Concat(Enumerable.Range(1, 240).Select(i => $"if a < {i} then {i} else ")) + last;
        var diffs = Diffs.Amending($"replace let r = {Chain(1)}\nreplace let q = 2{string.Concat(Enumerable.Repeat(" + a", 990))}", $"input a: number\nlet r = {Chain(0)}\nlet q = 1{string.Concat(Enumerable.Repeat(" + a", 990))}");

        Assert.Equal("r = 1", diffs.Replayed("r").Outcome.To.ToString());
        diffs.Replayed("q");
    }
}
