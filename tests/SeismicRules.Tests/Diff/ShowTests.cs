using SeismicRules.Data.Cases;
using SeismicRules.Data.Testing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Symbols;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Diff;

public class ShowTests
{
    public static TheoryData<string> Editions => [.. Rules.Shipped.Ids.Select(id => id.ToString())];

    [Theory]
    [MemberData(nameof(Editions))]
    public void The_consolidated_text_stands_alone_and_gives_the_same_results(string id)
    {
        var original = Rules.Shipped.Get(id);
        var compilation = Rules.Compile(EditionPrinter.Print(original.Edition));
        var copy = compilation.Get(id);

        Assert.Empty(compilation.GetDiagnostics([copy.Id]));
        Assert.Equal("1/rules.srl", Assert.Single(copy.Edition.Files).Path);
        var cases = CaseRunner.Find(Repository.PathTo($"rules/{copy.Id.Id}")).Select(path => CaseFile.Read(path)).Where(file => file.Expect.Any(block => block.Serves(copy.Id))).ToList();
        Assert.NotEmpty(cases);
        var reader = new CaseReader(Rules.Shipped);
        IEnumerable<string> Results(CaseFile file, RuleSet ruleSet) => new Evaluation(reader.Read(file, ruleSet).Facts[0]).Results
            .Select(result => $"{result} {result.Symbol.Cite} {result.Symbol.Label} {result.Reason?.Text} {string.Join(' ', result.Marks.Select(mark => mark.Text.En).Order())}");
        foreach (var file in cases)
            Assert.Equal(Results(file, original), Results(file, copy));
    }

    [Fact]
    public void Lifted_marks_are_gone_with_their_notes_and_needless_brackets()
    {
        var compilation = Rules.Compile(
            """
            note doubt "Seen once."
            input a: number
            let b = 2 * (a + 1 unverified doubt) + (3 unverified doubt)
              reading "Stays."
            table t
              | a    || c                  |
              | < 1  || 1 unverified doubt |
              | >= 1 || 2                  | unverified doubt
            """,
            "lift doubt");

        Assert.EndsWith(
            """
            "t"

            input a: number

            let b = 2 * (a + 1) + 3
              reading "Stays."

            table t
              | a    || c |
              | < 1  || 1 |
              | >= 1 || 2 |

            """,
            EditionPrinter.Print(compilation.Get("t@2").Edition));
    }

    [Theory]
    [InlineData("e030@2026", "Ts", "Ts", "2003 declared, 2016 repealed, 2026 added")]
    [InlineData("e030@2018", "Fa[x]", "Fa", "2003 declared, 2016 repealed")]
    [InlineData("e030@2018", "R0", "structural_systems", "2003 declared, 2016 lifted, 2018 amended")]
    [InlineData("e030@2016", "S", "S", "2003 declared, 2016 replaced")]
    [InlineData("e030@2018", "storeys[2].elastic_drift_cm", "storeys", "2016 added, 2018 repealed")]
    [InlineData("e030@2003", "stiffness", "storeys", "2003 declared")]
    public void A_name_finds_its_provision_and_its_history(string id, string name, string provision, string history)
    {
        var json = Seismic.Run("show", id, name, "--format", "json").Succeeds().Json;

        Assert.Equal(provision, (string?)json["provision"]);
        Assert.Equal(history, string.Join(", ", json["history"]!.AsArray().Select(step => $"{step!["ruleset"]!.ToString()[^4..]} {step["actions"]![0]}")));
        Assert.Equal(!history.EndsWith("repealed", StringComparison.Ordinal), (bool)json["in_force"]!);
    }

    [Fact]
    public void An_unknown_name_gets_a_suggestion()
    {
        var outcome = Seismic.Run("show", "e030@2016", "drift_limt");

        Assert.Equal(2, outcome.Status);
        Assert.Contains("Did you mean 'drift_limit'?", outcome.Error);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("es")]
    public Task One_provision_is_shown_with_its_history(string lang) =>
        Verifier.Verify(Seismic.Run("show", "e030@2018", "C_over_R_min", "--lang", lang).Succeeds().Output).UseTextForParameters(lang);

    [Theory]
    [InlineData("md")]
    [InlineData("html")]
    [InlineData("csv")]
    public void A_whole_edition_is_a_report_too(string format) =>
        Assert.Contains("table anchorage_types[a in Anchorage]", Seismic.Run("show", "nsr10@2011", "--format", format).Succeeds().Output);
}
