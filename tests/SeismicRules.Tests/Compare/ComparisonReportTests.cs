using System.Text.Json.Nodes;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Compare;

public class ComparisonReportTests
{
    private static readonly Dictionary<string, string[]> Comparisons = new()
    {
        ["yanacancha"] = ["e030@2003", "e030@2016", "e030/cases/yanacancha.yaml"],
        ["four-editions"] = ["e030@2003", "e030@2016", "e030@2018", "e030@2026", "e030/cases/five-storeys.yaml"],
        ["three-codes"] = ["nsr10@2011", "asce7@2022", "e030@2018", "nsr10/cases/popayan-three-codes.yaml"],
        ["departures"] = ["hirosawa@san-miguel", "hirosawa@paho", "hirosawa/cases/san-miguel.yaml"],
        ["two-methods"] = ["fema154@2015", "benedetti-petrini@moquegua", "benedetti-petrini/cases/moquegua-sector-c-two-methods.yaml"],
    };

    [Theory]
    [InlineData("yanacancha", "en")]
    [InlineData("yanacancha", "es")]
    [InlineData("four-editions", "en")]
    [InlineData("three-codes", "en")]
    [InlineData("three-codes", "es")]
    [InlineData("departures", "en")]
    [InlineData("two-methods", "en")]
    [InlineData("two-methods", "es")]
    public Task On_the_terminal(string name, string lang) => Verify(Compare(name, "--lang", lang).Output).UseParameters(name, lang);

    [Fact]
    public Task In_markdown_with_the_calculation() =>
        Verify(Compare("yanacancha", "--format", "md").Output, "md").ScrubLinesContaining("SHA-256", "SeismicRules 0");

    [Theory]
    [InlineData("e030@2003", "e030@2026", "e030/cases/site-callao", false)]
    [InlineData("e030@2003", "e030@2026", "e030/cases/yanacancha", true)]
    [InlineData("asce7@2010", "asce7@2022", "asce7/cases/every-kind-at-grade", false)] // Values, but no height to sweep up to.
    public void Short_output_names_the_charts_only_where_the_full_report_has_some(string older, string newer, string name, bool hasCharts)
    {
        string[] args = ["compare", older, newer, Repository.PathTo($"rules/{name}.yaml")];
        Assert.Equal(hasCharts, Seismic.Run(args).Succeeds().Output.Contains("Charts", StringComparison.Ordinal));
        Assert.Equal(hasCharts, Seismic.Run([.. args, "--format", "html"]).Succeeds().Output.Contains("Charts", StringComparison.Ordinal));
    }

    [Fact]
    public void Short_output_names_a_chart_over_integers_though_the_case_lies_off_it() =>
        Assert.Contains("Charts", Seismic.Run("eval", "msk@1964", Repository.PathTo("rules/msk/cases/adobe-11.yaml")).Succeeds().Output, StringComparison.Ordinal);

    [Fact]
    public void The_main_job_writes_a_page_with_both_shears_and_both_clauses()
    {
        var page = Compare("yanacancha", "--format", "html").Output;
        Assert.All(["413.25", "344.375", "Art. 17.3", "4.5.2", "<svg", "<math"], text => Assert.Contains(text, page));
    }

    [Fact]
    public void Where_zone_soil_period_and_reduction_all_change_each_has_its_part()
    {
        var outcome = Seismic.Run(
            "compare", "e030@2003", "e030@2016", "--set", "soil=S3", "--set", "category=C", "--set", "system=steel_smf", "--set", "irregularities=[]",
            "--set", "period=1.8 s", "--set", "weight=1000 tonf", "--set", "zone=1", "--format", "json").Succeeds();
        var change = Changes(outcome).Single(one => (string)one["name"]! == "V[x]");
        var causes = change["causes"]!.AsArray().ToDictionary(cause => (string)cause!["name"]!, cause => (double)cause!["effect"]!);
        Assert.Equal(["C", "R0", "S", "Tp", "Z"], causes.Keys.Order());
        Assert.Equal((double)change["to"]! - (double)change["from"]!, causes.Values.Sum(), 1e-9);
    }

    [Fact]
    public void Each_departure_of_a_study_is_one_cause() => Assert.Equal(
        ["W", "storey_factor", "storey_weight"],
        Changes(Compare("departures", "--format", "json")).Single(one => (string)one["name"]! == "Is[1,x]")["causes"]!.AsArray().Select(cause => (string)cause!["name"]!).Order(StringComparer.Ordinal));

    [Fact]
    public void Across_codes_only_comparable_results_are_compared()
    {
        var names = Changes(Compare("three-codes", "--format", "json")).Select(change => ((string)change["name"]!).Split('[')[0]).ToHashSet();
        Assert.Contains("Fp", names);
        Assert.Empty(names.Intersect(["Sa", "Rp", "ap", "R", "Fa", "TL", "k"]));
        Assert.Empty(Changes(Compare("two-methods", "--format", "json")));
    }

    [Fact]
    public void Codes_share_a_chart_for_each_element_and_none_of_what_is_not_comparable()
    {
        var charts = Compare("three-codes", "--format", "html").Output.Split("<svg").Skip(1).Select(rest => rest.Split("</svg>")[0]).ToList();
        Assert.Equal(5, charts.Count);
        Assert.All(charts, chart => Assert.All(["Design force over weight", "nsr10@2011", "e030@2018"], text => Assert.Contains(text, chart)));
    }

    [Fact]
    public void Editions_that_tie_for_the_greatest_force_are_both_the_most_demanding() => Assert.Contains(
        "the most demanding code is nsr10@2010 = nsr10@2011 in",
        Seismic.Run("compare", "nsr10@2010", "nsr10@2011", "asce7@2022", Repository.PathTo("rules/nsr10/cases/popayan-three-codes.yaml")).Succeeds().Output);

    [Fact]
    public void A_case_that_gives_almost_nothing_has_a_short_report() =>
        Assert.InRange(Seismic.Run("compare", "e030@2003", "e030@2016", "--set", "zone=2").Succeeds().Output.Split('\n').Length, 10, 100);

    private static IEnumerable<JsonNode> Changes(Outcome outcome) => outcome.Json["changes"]!.AsArray().OfType<JsonNode>();

    private static Outcome Compare(string name, params string[] options) =>
        Seismic.Run(["compare", .. Comparisons[name][..^1], Repository.PathTo($"rules/{Comparisons[name][^1]}"), .. options]).Succeeds();
}
