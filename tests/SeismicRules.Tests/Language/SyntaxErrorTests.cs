using SeismicRules.Tests.Support;
using static SeismicRules.Tests.Support.Annotated;

namespace SeismicRules.Tests.Language;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("let a = 1 «+»\nlet b = a", "SR0101: Something is missing after '+'. Write a value there.")]
    [InlineData("let a = 1 «*»\n  label \"A\"", "SR0101: Something is missing after '*'. Write a value there.")]
    [InlineData("let a = (1 + «2»\nlet b = a", "SR0101: Something is missing after '2'. Write ')' there.")]
    [InlineData("let a = if true then «1»\nlet b = a", "SR0101: Something is missing after '1'. Write 'else' there.")]
    [InlineData("let a = 1 + «*» 2", "SR0102: Expected a value here, but found '*'.")]
    [InlineData("check a «=» 1 < 2", "SR0102: Expected ':' here, but found '='.")]
    [InlineData("choice C { hard «rock» }\ninput c: C default hard", "SR0102: Expected ',' or '}' here, but found 'rock'.")]
    [InlineData("let a = 1\n  «lable» \"A\"\nlet b = a", "SR0103: 'lable' does not belong here. Did you mean 'label'?")]
    [InlineData("let a = 1 «lable» \"A\"", "SR0103: 'lable' does not belong here. Did you mean 'label'?")]
    [InlineData("input a: number «defualt» 1", "SR0103: 'defualt' does not belong here. Did you mean 'default'?")]
    [InlineData("let a = 1\n«lett» b = a\nlet c = b", "SR0104: 'lett' starts no declaration. Did you mean 'let'?")]
    [InlineData("let a = 1 label «\"A»\nlet b = a", "SR0105: This text has no closing quote.")]
    [InlineData("let a = 2 «×» 3", "SR0106: The character '×' is no part of the language. Did you mean '*'?")]
    [InlineData("let a = 0«,»45", "SR0107: Rule files write decimals with a point")]
    [InlineData("let a = 1 «==» 1", "SR0108: Equality is written with one sign.")]
    [InlineData("let a = 1 < 2 «<» 3", "SR0109: Comparisons do not chain.")]
    [InlineData("let a = 1 «interpolated»", "SR0112: 'interpolated' does not apply to this let.")]
    [InlineData("let a = 1 cite \"1\" «cite» \"2\"", "SR0113: 'cite' is stated twice.")]
    [InlineData("let a = 1 decimals «1.5»", "SR0114")]
    public void One_mistake_gives_one_error_in_place(string source, string expected) => AssertErrors(source, expected);

    [Fact]
    public void Every_mistake_is_reported_and_the_rest_is_still_checked() => AssertErrors(
        """
        input z: integer in 1..3
        table factors
          | z || Z |
          | 1 || 0.1 «0.2» |
          | 2 || «|»
          | 3 || 0.4 |
        let a = Z «+»
        let b = a * «zz»
        let c = 1 m + «2 s»
        """,
        "SR0102", "SR0102", "SR0101", "SR0201", "SR0302");

    [Fact]
    public void Keywords_are_names_wherever_no_keyword_is_expected()
    {
        var run = Rules.Evaluate(
            """
            choice Kind { table, check "Check", label }
            input rows: list {
            use: Kind
              label: number
              unit: number default 2
            }
            input source: number
            let cite = source * sum(s.label * s.unit for s in rows where s.use = table)
            let depth = 12 in + 1 ft
              unit ft
            """,
            "{source: 3, rows: [{use: table, label: 5}, {use: label, label: 7}]}");
        Assert.Equal("30", run.Get("cite").Text);
        Assert.Equal("2 ft", run.Get("depth").Text);
    }

    [Theory]
    [InlineData("(", "1", ")", "SR0110")]
    [InlineData("1 + ", "1", "", "SR0111")]
    [InlineData("-", "1", "", "SR0111")]
    [InlineData("not ", "true", "", "SR0111")]
    [InlineData("2 ^ ", "1", "", "SR0111")]
    [InlineData("if true then 1 else ", "1", "", "SR0111")]
    [InlineData("", "b", ".c", "SR0111")]
    [InlineData("", "b", "[1]", "SR0111")]
    public void An_expression_past_the_limits_is_refused_once(string before, string middle, string after, string code)
    {
        var source = $"let a = {string.Concat(Enumerable.Repeat(before, 100_000))}{middle}{string.Concat(Enumerable.Repeat(after, 100_000))}";
        Assert.Equal(code, Assert.Single(Rules.Compile(source).Get("t@1").Diagnostics).Code);
    }

    [Theory]
    [InlineData("(", 100, ")", "1")]
    [InlineData("1 + ", 1000, "", "1001")]
    [InlineData("1 * ", 1000, "", "1")]
    [InlineData("if false then 0 else ", 1000, "", "1")]
    public void An_expression_on_the_limits_is_evaluated(string before, int times, string after, string value) =>
        Assert.Equal(value, Rules.Evaluate($"let a = {string.Concat(Enumerable.Repeat(before, times))}1{string.Concat(Enumerable.Repeat(after, times))}").Get("a").Text);

    [Theory]
    [InlineData(1500, null)]
    [InlineData(20_000, "SR0208")]
    public void A_chain_of_definitions_is_evaluated_or_refused(int length, string? code)
    {
        var compilation = Rules.Compile(string.Concat(Enumerable.Range(0, length).Select(i => $"let a{i} = a{i + 1} + 1\n")) + $"let a{length} = 0");
        Assert.Equal(code, compilation.Get("t@1").Diagnostics.SingleOrDefault()?.Code);
        if (code is null)
            Assert.Equal(length, compilation.Evaluate("t@1").Get("a0").Number);
    }
}
