using System.Text.Json.Nodes;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Authoring;

public sealed class CoverageTests : IDisposable
{
    private const string Sizes = """
        table sizes
          | n    || a  | b  |
          | < 5  || 1  | 2  |
          | >= 5 || 10 | 20 |
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("let v = if n < 5 then 1 else if n < 9 then 2 else 3", "v: 1", "then 2", "else 3")]
    [InlineData("let v = (if n < 5 then na else 1) otherwise 2", "v: 2", "if n < 5 then na else 1 otherwise", "else 1")]
    [InlineData("let v = n < 5 or (if n < 3 then true else false)", "v: true", "then true", "else false")]
    [InlineData("let v = if m > 0 then 1 else 2", "v: undetermined", "then 1", "else 2")]
    [InlineData("input k: number default if n < 5 then 1 else 2\nlet v = given(k)", "v: false", "then 1", "else 2")]
    [InlineData("function f(x: number) = if x < 5 then 1 else 2\nlet v = f(n) + f(n + 9)", "v: 3")]
    [InlineData("choice C { p, q }\nlet v = sum(if c = p then 1 else 2 for c in C where c = q)", "v: 2", "then 1")]
    [InlineData("choice C { p, q }\nlet v = any(if c = p then true else false for c in C)", "v: true", "else false")]
    [InlineData("check low: n < 5\ncheck high: m > 5\ncheck other: n > 0", "low: pass, high: undetermined", "high", "other")]
    [InlineData(Sizes, "a: 1", ">= 5")]
    [InlineData(Sizes + "\nlet v = n", "v: 1", "< 5", ">= 5")]
    [InlineData("table v\n  | n \\ n + 1 || < 5 | >= 5 |\n  | < 5 || 1 | 2 |\n  | >= 5 || 3 | 4 |", "v: 1", "< 5 | >= 5", ">= 5 | < 5", ">= 5 | >= 5")]
    [InlineData("table t\n  interpolated\n  | n || v |\n  | 0 || 0 |\n  | 2 || 2 |\n  | 4 || 8 |", "v: 1", "4")]
    public void Only_what_an_expected_value_rests_on_is_reached(string rules, string expected, params string[] unreached)
    {
        WriteEdition(rules);
        WriteCase("one", $"inputs: {{n: 1}}\nexpect:\n  t@1: {{{expected}}}");

        Assert.Equal(unreached, Gaps(folder.Root).Select(gap => (string)gap!["text"]!));
    }

    [Fact]
    public void The_default_of_a_given_input_does_not_run()
    {
        WriteEdition("input k: number default if n < 5 then 1 else 2");
        WriteCase("one", "inputs: {n: 1, k: 7}\nexpect:\n  t@1: {k: 7}");

        Assert.Equal(2, Gaps(folder.Root).Count);
    }

    [Fact]
    public void Editions_share_what_they_inherit_and_an_amended_cell_is_a_row_of_its_own()
    {
        WriteEdition(Sizes);
        var amendment = folder.Write("2/rules.srl", "ruleset t edition 2 amends 1\namend table sizes\n  | n || b |\n  | < 5 || 3 |\n");
        WriteCase("small", "inputs: {n: 1}\nexpect:\n  t@1: {b: 2}\n  t@2: {a: 1}");
        WriteCase("large", "inputs: {n: 9}\nexpect:\n  t@2: {a: 10}");

        Assert.Equal(
            $"{amendment}(4,1): no case reaches the row | < 5 | of sizes\nTable rows reached: 2 of 3 (66 %)\n3 passed, 0 failed (cases: 2, values compared: 3)\n",
            Seismic.Run("test", folder.Root, "--coverage").Succeeds().Output);
    }

    [Fact]
    public void A_case_reaches_through_a_use()
    {
        WriteEdition(Sizes);
        folder.Write("u/rules.srl", "ruleset u edition 1\nuse base = t@1 { n = if true then 7 else 8 }\nlet v = base.a\n");
        WriteCase("one", "expect:\n  u@1: {v: 10}");

        Assert.Equal(["< 5", "else 8"], Gaps(folder.Root).Select(gap => (string)gap!["text"]!));
    }

    [Fact]
    public void An_amendment_of_a_shipped_edition_answers_only_for_its_own_text()
    {
        folder.Write("draft/rules.srl", "ruleset msk edition draft amends 1964\nadd let v = if intensity > 5 then 1 else 0\n");
        WriteCase("one", "inputs: {intensity: 7}\nexpect:\n  msk@draft: {v: 1}");

        var gap = Assert.Single(Gaps(folder.Root))!;
        Assert.Equal(("branch", 2, "v"), ((string)gap["kind"]!, (int)gap["line"]!, (string)gap["provision"]!));
    }

    [Fact]
    public void A_folder_with_no_case_is_no_pass_beside_one_that_has_cases()
    {
        var outcome = Seismic.Run("test", Repository.PathTo("rules/msk/cases"), folder.Root);

        Assert.Equal(2, outcome.Status);
        Assert.StartsWith($"{folder.Root}: error SR1042", outcome.Error);
    }

    [Fact]
    public void The_shipped_cases_reach_every_branch_and_check_and_nine_rows_in_ten_of_each_rule_set()
    {
        var rules = Repository.PathTo("rules");
        var gaps = Gaps(rules);

        Assert.Empty(gaps.Where(gap => (string)gap!["kind"]! != "row").Select(gap => gap!.ToJsonString()));
        foreach (var id in gaps.Select(gap => Path.GetRelativePath(rules, (string)gap!["file"]!).Split(Path.DirectorySeparatorChar)[0]).Distinct())
        {
            var rows = Coverage(id == "modules" ? rules : Path.Combine(rules, id))["rows"]!;
            Assert.True((int)rows["reached"]! >= 0.9 * (int)rows["total"]!, $"{id}: {rows}");
        }
    }

    private static JsonNode Coverage(string path) => Seismic.Run("test", path, "--coverage", "--format", "json").Succeeds().Json["coverage"]!;

    private static JsonArray Gaps(string path) => Coverage(path)["unreached"]!.AsArray();

    private void WriteEdition(string rules) => folder.Write("1/rules.srl", $"ruleset t edition 1\ninput n: number\ninput m: number\n{rules}\n");

    private void WriteCase(string name, string text) => folder.Write($"cases/{name}.yaml", text);
}
