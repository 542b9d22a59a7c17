using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Eval;
using SeismicRules.Reports.Explain;
using SeismicRules.Reports.Model;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Reports;

public sealed class EvalReportTests
{
    [Theory]
    [InlineData("e030@2016", "yanacancha")]
    [InlineData("fema154@2002", "moquegua-sector-a")]
    [InlineData("hirosawa@paho", "every-class")]
    [InlineData("benedetti-petrini@moquegua", "moquegua-sector-a")]
    [InlineData("paho-hospital@2004", "every-grade")]
    [InlineData("paho-hsi@2015", "cajamarca-e")]
    public Task Each_method_has_its_report(string set, string name) => Snapshot(options => Shipped(set, name, options)).UseTextForParameters(set.Split('@')[0]);

    [Fact]
    public Task An_explanation_goes_down_to_the_inputs() =>
        Snapshot(options => ExplainReport.Build("Yanacancha", [Rules.Shipped.Evaluate("e030@2016", Case("e030", "yanacancha")).Get("V[y]")], options));

    [Fact]
    public void An_explanation_reaches_through_a_use()
    {
        var evaluation = Rules.Compile(
            "ruleset code edition 1\ninput T: time\ninput Z: number\nlet C = Z * 1 s / T cite \"Art. 7\" reading \"A doubt.\"",
            "ruleset method edition 1\nuse code = code@1 { T = 0.5 s }\nlet demand = 2 * code.C").Evaluate("method@1", "{Z: 0.4}");
        var text = ExplainReport.Build("", [evaluation.Get("demand")], new()).As("text");
        Assert.All(["C: 0.8 [R1] (code@1, Art. 7)", "Z: 0.4 (given; code@1)", "T: 0.5 s (passed on; code@1)", "R1  A doubt."], part => Assert.Contains(part, text, StringComparison.Ordinal));
    }

    [Fact]
    public void The_spectra_of_two_editions_share_a_plot_with_their_corners_and_the_buildings_period()
    {
        var evaluations = Rules.Shipped.EvaluateAll(Case("e030", "yanacancha"), "e030@2003", "e030@2016");
        var spectrum = Assert.Single(new ReportKit(new()).Charts.Of(evaluations).OfType<LineChart>());
        Assert.Equal(["e030@2003", "e030@2016"], spectrum.Curves.Select(curve => curve.Name));
        Assert.Contains(new Point(0.4, 0.125), spectrum.Curves[0].Points);
        Assert.Contains(spectrum.Curves[1].Points, point => point.X == 2.5);
        Assert.Equal([(0.26, "0.26 s"), (0.26, "")], spectrum.Marked.Select(mark => (mark.At.X, mark.Label)));
    }

    [Fact]
    public void Short_output_is_the_same_whether_or_not_its_details_were_worked_out() => Assert.Equal(
        Shipped("e030@2018", "five-storeys", new()).As("text", new()), Shipped("e030@2018", "five-storeys", new() { IsBrief = true }).As("text", new()));

    [Fact]
    public void A_whole_report_is_valid_in_Word_and_Excel()
    {
        var report = Shipped("e030@2018", "five-storeys", new(Lang.Es, DecimalMark.Comma, ReportUnits.SI));
        RendererTests.AssertValid(WordprocessingDocument.Open(new MemoryStream(report.Bytes("docx")), false));
        RendererTests.AssertValid(SpreadsheetDocument.Open(new MemoryStream(report.Bytes("xlsx")), false));
    }

    [Theory]
    [MemberData(nameof(RendererTests.Formats), MemberType = typeof(RendererTests))]
    public void A_hostile_title_and_row_name_come_out_as_they_are(string format)
    {
        var evaluation = Rules.Evaluate(
            "input items: list { name: text\n w: force > 0 tonf }\nlet F[i in items] = 2 * i.w\nchart c: F along items",
            $"inputs:\n  items: [{{name: '{RendererTests.Hostile} row', w: 1 tonf}}]");
        var text = RendererTests.Read(EvalReport.Build([new($"{RendererTests.Hostile} title", evaluation)], new()), format);
        Assert.All(["title", "row"], place => Assert.Contains($"{RendererTests.Hostile} {place}", text, StringComparison.Ordinal));
    }

    [Fact]
    public void Two_hundred_storeys_are_all_in_the_report()
    {
        var storeys = string.Join(", ", Enumerable.Repeat("{height: 3 m, weight: 400 tonf, stiffness: 900000 tonf/m}", 200));
        var evaluation = Rules.Shipped.Evaluate("e030@2018", $"{{zone: 4, soil: S1, category: C, system: concrete_walls, irregularities: [], storeys: [{storeys}]}}");
        var tables = EvalReport.Build([new("Tower", evaluation)], new()).Descendants().OfType<Table>().Where(table => !table.IsDataOnly);
        var keys = tables.SelectMany(table => table.Rows).SelectMany(row => row.Cells).Select(cell => cell.Result?.Key).ToHashSet();
        Assert.All(Enumerable.Range(1, 200), n => Assert.Superset(new HashSet<string?> { $"F[{n},x]", $"drift[{n},y]", $"drift_ok[{n},x]", $"storeys[{n}].weight" }, keys));
    }

    [Fact]
    public void A_case_that_gives_little_has_a_short_report_that_says_what_it_needs()
    {
        var text = EvalReport.Build([new("Site", Rules.Shipped.Evaluate("e030@2018", "{zone: 4, soil: S1}"))], new()).As("text", new());
        Assert.InRange(text.Split('\n').Length, 20, 100);
        Assert.Contains("(category)", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Several_cases_open_with_a_line_for_each()
    {
        const string Text = "input w: force > 0 tonf\nlet V = 0.1 * w\ncheck light: w < 150 tonf\nheadline V";
        var compilation = Rules.Compile(Text);
        var report = EvalReport.Build([new("Small", compilation.Evaluate("t@1", "{w: 100 tonf}")), new("", compilation.Evaluate("t@1", "{w: 200 tonf}"))], new());
        Assert.Matches(@"fails in 1 of the 2 cases(.|\n)*Small +10 +1 +0\nCase 2 +20 +1 +1\n", report.As("text"));
    }

    [Fact]
    public void The_hashes_follow_the_rules_and_the_values_and_not_how_they_were_saved()
    {
        const string Text = "input w: force\nlet V = 0.1 * w\n";
        (string Rules, string Case) Hashes(string rules, string inputs) =>
            Rules.Compile("ruleset t edition 1\n" + rules).Evaluate("t@1", inputs) is var evaluation ? (Provenance.Hash(evaluation.RuleSet), Provenance.Hash(evaluation.Facts)) : default;
        var first = Hashes(Text, "{w: 1 tonf}");
        Assert.Equal(first, Hashes(Text.ReplaceLineEndings("\r\n"), "{w: 1000 kgf}"));
        var other = Hashes(Text.Replace("0.1", "0.2", StringComparison.Ordinal), "{w: 1.001 tonf}");
        Assert.True(first.Rules != other.Rules && first.Case != other.Case);
    }

    [Theory]
    [MemberData(nameof(RendererTests.Formats), MemberType = typeof(RendererTests))]
    public void Very_long_formulas_and_chains_are_explained(string format)
    {
        var chain = string.Concat(Enumerable.Range(1, 600).Select(n => $"let v{n} = v{n - 1} + 1\n"));
        var evaluation = Rules.Evaluate($"input a: number default 1\nlet v0 = a{string.Concat(Enumerable.Repeat(" / a", 990))}\n{chain}");
        Assert.Contains("601", RendererTests.Read(ExplainReport.Build("", [evaluation.Get("v600")], new()), format), StringComparison.Ordinal);
    }

    private static string Case(string id, string name) => File.ReadAllText(Repository.PathTo($"rules/{id}/cases/{name}.yaml"));

    private static Report Shipped(string set, string name, ReportOptions options) =>
        EvalReport.Build([new(name, Rules.Shipped.Evaluate(set, Case(set.Split('@')[0], name)))], options);

    // A comment in a rule file changes its hash, which is no change to the report.
    private static SettingsTask Snapshot(Func<ReportOptions, Report> build) => Verifier.Verify(
        Enum.GetValues<Lang>().Select(lang => new Target("txt", Regex.Replace(build(new(lang)).As("text"), "[0-9a-f]{32}", "{hash}"), lang.ToString().ToLowerInvariant())));
}
