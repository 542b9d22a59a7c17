using SeismicRules.Cli;
using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Cli;

public sealed class CheckAndTestTests : IDisposable
{
    private static readonly string Demo = Repository.PathTo("tests/SeismicRules.Tests/Samples/demo");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_demonstration_code_is_clean_and_passes()
    {
        Assert.Empty(Seismic.Run("check", Demo, "--format", "json").Succeeds().Json["diagnostics"]!.AsArray());
        Assert.StartsWith("2 passed, 0 failed", Seismic.Run("test", Demo).Succeeds().Output);
    }

    [Fact]
    public void The_shipped_rule_sets_are_clean_and_named_after_their_folders()
    {
        Assert.Empty(Rules.Shipped.GetDiagnostics(Rules.Shipped.Ids));
        Assert.All(ShippedRules.Folders, shipped => Assert.Equal(shipped.Id, new SetId($"{shipped.Header.Id}", $"{shipped.Header.Edition}")));
    }

    [Fact]
    public void Every_shipped_case_passes()
    {
        var outcome = Seismic.Run("test", Repository.PathTo("rules"), "--format", "json").Succeeds();
        Assert.DoesNotContain("SR1036", outcome.Error);
        Assert.Equal(Rules.Shipped.Ids.Select(id => id.ToString()).Order(), outcome.Json["runs"]!.AsArray().Select(run => (string)run!["ruleset"]!).Distinct().Order());
    }

    [Theory]
    [InlineData("V[x]: 42 tonf", 0)]
    [InlineData("V[x]: 411.9 kN", 0)]
    [InlineData("V[x]: 42.1 tonf", 1)]
    [InlineData("V[x]: 42.1 tonf within 0.3 %", 0)]
    [InlineData("V[x]: 42.2 tonf within 0.3 %", 1)]
    [InlineData("V[x]: 42.2 tonf within 0.2 tonf", 0)]
    [InlineData("V[x]: 42", 1)]
    [InlineData("V[x]: undetermined", 1)]
    [InlineData("V[z]: 42 tonf", 1)]
    [InlineData("Vx: 42 tonf", 1)]
    [InlineData("vertical: 0.27", 0)]
    [InlineData("vertical: 0.266", 1)]
    [InlineData("vertical: 2.7e-1", 0)]
    [InlineData("soil: soft", 1)]
    [InlineData("drift_ok[3,x]: pass", 1)]
    [InlineData("drift_ok[4,x]: pass", 1)]
    [InlineData("drift_ok[1,y]: fail", 1)]
    public void An_expected_value_holds_to_half_a_unit_of_its_last_digit(string expectation, int status)
    {
        var inputs = File.ReadAllText($"{Demo}/cases/three-storeys.yaml").Split("expect:")[0];
        Assert.Equal(status, Seismic.Run("test", folder.Write("case.yaml", $"{inputs}expect:\n  demo@1:\n    {expectation}\n"), "--rules", Demo).Status);
    }

    [Theory]
    [InlineData("inputs: {zone: 2}")]
    [InlineData("inputs: {zone: 2}\nexpect: {e030@2061: {Z: 0.25}}")]
    [InlineData("inputs: {zone: 2}\nexpected: {e030@2016: {Z: 0.25}}")]
    [InlineData("inputs: {zoen: 2}\nexpect: {e030@2016: {Z: undetermined}}")]
    public void Testing_nothing_is_no_pass(string yaml)
    {
        folder.Write("case.yaml", yaml);
        Assert.Equal(2, Seismic.Run("test", folder.Root).Status);
    }

    [Fact]
    public void A_failed_check_changes_the_status_only_under_strict()
    {
        string[] line = ["compare", "demo@1", "demo@2", $"{Demo}/cases/three-storeys.yaml", "--rules", Demo];
        Assert.Equal((0, 1), (Seismic.Run(line).Status, Seismic.Run([.. line, "--strict"]).Status));
    }

    [Fact]
    public void A_rule_set_of_the_user_stands_in_for_the_shipped_one_with_a_notice()
    {
        folder.Write("own/a.srl", "ruleset e030 edition 2003\ninput zone: integer\nlet Z = zone / 4\n");
        var outcome = Seismic.Run("eval", "e030@2003", "--set", "zone=2", "--rules", folder.Root, "--format", "json").Succeeds();
        Assert.Equal(0.5, (double)outcome.Json["results"]!["Z"]!["value"]!);
        Assert.Contains("notice SR0518", outcome.Error);
    }

    [Theory]
    [InlineData(Lang.En)]
    [InlineData(Lang.Es)]
    public Task On_a_screen_a_diagnostic_shows_its_line(Lang lang)
    {
        var broken = File.ReadAllText($"{Demo}/1/demo.srl")
            .Replace("* weight\n", "* wieght\n").Replace("<= 180 m/s  ", "< 180 m/s   ").Replace("2.5 * Tp / period[d]", "2.5 * Tp").Replace("2 / 3 * Z", "0,67 * Z");
        var printer = new DiagnosticPrinter(lang, onScreen: true, allowsColour: false);
        return Verify(string.Concat(Rules.Compile(broken).Get("demo@1").Diagnostics.Select(printer.Print))).UseParameters(lang);
    }
}
