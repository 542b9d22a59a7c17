using SeismicRules.Engine.Evaluating;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Engine;

public class UseTests
{
    private const string Code = """
        ruleset code edition 1
        choice Direction { x, y }
        input height: number
        input period[d in Direction]: number default height / 10
        input zone: number unverified "map"
        input members: number default 1
        let Sa[d in Direction] = zone * members / period[d]
        """;

    private const string Method = """
        ruleset method edition 1
        choice Direction { x, y }
        input floors: number
        input period[Direction]: number optional
        input members: number
        use norm = code@1 { height = 3 * floors, period[d] = period[d] }
        let demand[d in Direction] = norm.Sa[d]
        """;

    [Theory]
    [InlineData("inputs: {floors: 2, zone: 3, period: {x: 1}}", "3", "5")]
    [InlineData("inputs: {floors: 2, zone: 3, members: 100}", "5", "5")]
    [InlineData("inputs: {floors: 2, zone: 3}\nfor: {code@1: {zone: 6}, method: {zone: 9}}", "10", "10")]
    public void A_used_set_takes_its_bindings_its_defaults_and_its_own_part_of_the_case(string yaml, string x, string y)
    {
        var run = Rules.Compile(Code, Method).Evaluate("method@1", yaml);
        Assert.Equal((x, y), (run.Get("demand[x]").Text, run.Get("demand[y]").Text));
        Assert.Equal("map", Assert.Single(run.Get("demand[x]").Marks).Text.En);
    }

    [Fact]
    public void What_is_lacking_is_named_as_the_case_would_give_it() =>
        Assert.Equal(["floors", "period[x]", "zone"], Need.Names(Rules.Compile(Code, Method).Evaluate("method@1").Get("demand[x]").Needs).Order());

    [Fact]
    public void A_cycle_through_a_binding_is_found() =>
        Assert.Equal("SR0207", Assert.Single(Rules.Compile(Code, Method.Replace("3 * floors", "demand[x]")).Get("method@1").Diagnostics).Code);
}
