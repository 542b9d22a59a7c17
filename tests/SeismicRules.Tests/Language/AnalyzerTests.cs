using SeismicRules.Language;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Language;

public class AnalyzerTests
{
    private const string Worded = " label \"A\" es \"A\" cite \"1\"\n";

    private const string First = $"input zone: integer in 1..3{Worded}table t{Worded} | zone || Z |\n | 1..3 || 0.40 |\nlet V = 2 * Z{Worded}";

    [Theory]
    [InlineData("let «a» = 1 label \"A\" es \"A\"", "SR0601")]
    [InlineData("let «a» = 1 label \"A\" cite \"1\"", "SR0602")]
    [InlineData($"input «a»: number{Worded}", "SR0603")]
    [InlineData("choice «C» { a }", "SR0604")]
    [InlineData($"let a = if «zone = 4» then 1 else 2{Worded}", "SR0607")]
    [InlineData($"let a = zone > 2 and «zone < 2»{Worded}", "SR0607")]
    [InlineData($"let a = if V <= 2 then 1 else if «1 > V» then 2 else 3{Worded}", "SR0607")]
    [InlineData($"input h: length > 0 m{Worded}check a: «h <= 0 m»{Worded}", "SR0607")]
    public void A_flaw_is_a_warning(string source, string code) => AssertFindings([First + source], code);

    [Theory]
    [InlineData($"input a: number informative{Worded}")]
    [InlineData($"let a = if V <= 2 then 1 else if V <= 3 then 2 else 3{Worded}")]
    [InlineData($"let a = zone = 1 or zone = 3 and V >= 0.1{Worded}")]
    [InlineData($"choice C {{ a }}\ninput rows: list {{ unread: C }}{Worded}let n = count(rows){Worded}")]
    public void What_is_sound_draws_none(string source) => AssertFindings([First + source]);

    [Theory]
    [InlineData("replace let «V» = 2.0*Z")]
    [InlineData("amend table «t»\n | zone || Z |\n | 1..3 || 0.4 |")]
    [InlineData("renumber { «V» \"1\" }")]
    public void An_amendment_that_changes_nothing_is_a_warning(string amendment) => AssertFindings([First, amendment], "SR0605");

    [Fact]
    public void An_edition_that_renumbers_leaves_no_inherited_clause() => AssertFindings(
        [First, "ruleset t edition «2» amends 1 renumbered\nreplace let V = 3 * Z\nrenumber { zone \"1\", Z \"2.1\" }"],
        "SR0606: This edition renumbers the norm, but 'V' still cites the inherited \"1\".");

    private static void AssertFindings(string[] editions, params string[] expected) => Annotated.AssertDiagnostics(
        editions, Rules.Compile([.. editions.Select(Annotated.Plain)]).GetDiagnostics([new SetId("t", $"{editions.Length}")]), expected);
}
