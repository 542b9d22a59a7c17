using SeismicRules.Engine.Evaluating;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Engine;

public class TrailTests
{
    private const string Building = """
        choice Direction { x, y }
        input tall: boolean
        input speed: number
        input soil: number default speed / 100
        input storeys: list { weight: number, stiffness[Direction]: number }
        input weight: number default sum(s.weight for s in storeys)
        let V = if tall then weight * soil else 1
        let drift[s in storeys, d in Direction] = 1 / s.stiffness[d]
        """;

    private const string Marked = """
        input n: integer in 1..3
        input year: number default 1941 unverified "year"
        input rows: list { w: number }
        input doubtful: number default 2 unverified "doubtful"
        let lacking = year + count(rows) unverified "lacking"
        table t reading "table"
          | n | doubtful || a | b |
          | 1 | any      || 1 | 1 unverified "cell" |
          | 2 | any      || 2 | 2 | unverified "row"
          | 3 | >= 0     || 3 | 3 |
          | 3 | < 0      || 3 | 3 |
        """;

    [Theory]
    [InlineData("{}", "V", "tall")]
    [InlineData("{tall: false}", "V", "")]
    [InlineData("{tall: true, weight: 1}", "V", "soil speed")]
    [InlineData("{tall: true, soil: 1}", "V", "weight storeys")]
    [InlineData("{tall: true, soil: 1, storeys: [{weight: 1}, {}, {}]}", "V", "storeys[2].weight storeys[3].weight")]
    [InlineData("{storeys: [{stiffness: {x: 1}}]}", "drift[1,y]", "storeys[1].stiffness[y]")]
    public void Undetermined_names_what_could_be_given_next_and_nothing_else(string inputs, string key, string needs) =>
        Assert.Equal(needs, string.Join(' ', Need.Names(Rules.Evaluate(Building, inputs).Get(key).Needs)));

    [Theory]
    [InlineData("a", "{n: 1}", "table")]
    [InlineData("b + 1", "{n: 1}", "cell table")]
    [InlineData("a", "{n: 2}", "row table")]
    [InlineData("a", "{n: 3}", "doubtful table")]
    [InlineData("year", "{}", "year")]
    [InlineData("year", "{year: 2000}", "")]
    [InlineData("if n = 1 then doubtful else 0", "{n: 2}", "")]
    [InlineData("if doubtful > 1 then 0 else year", "{}", "doubtful")]
    [InlineData("doubtful > 1 and n = 1", "{n: 2}", "")]
    [InlineData("doubtful > 1 and n = 1", "{n: 1}", "doubtful")]
    [InlineData("max(doubtful, 5)", "{}", "doubtful")]
    [InlineData("if known(lacking) then lacking else 0", "{}", "")]
    [InlineData("1 + (2 reading \"part\")", "{}", "part")]
    [InlineData("any((if s.w = 1 then doubtful else s.w) > 5 for s in rows)", "{rows: [{w: 1}, {w: 9}, {w: 1}]}", "")]
    [InlineData("any((if s.w = 1 then doubtful else s.w) > 5 for s in rows)", "{rows: [{w: 1}, {w: 3}]}", "doubtful")]
    public void Marks_follow_the_values_that_a_result_rests_on(string expression, string inputs, string marks) =>
        Assert.Equal(marks, string.Join(' ', Rules.Evaluate($"{Marked}\nlet r = {expression}", inputs).Get("r").Marks.Select(mark => mark.Text.En).Order()));
}
