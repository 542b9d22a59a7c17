using System.Text;
using System.Text.Json.Nodes;
using SeismicRules.Data.Impact;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Impact;
using SeismicRules.Engine.Values;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Impact;

public sealed class ImpactTests : IDisposable
{
    private const string First =
        """
        ruleset t edition 1
          title "Sample" es "Ejemplo"
        input zone: integer in 1..4
          label "Zone" es "Zona"
          cite "1"
        input W: force >= 0 tonf
          label "Weight" es "Peso"
          cite "2"
        let Z = 0.1 * zone
          label "Zone factor" es "Factor de zona"
          cite "3"
        let k = 1
          label "Margin" es "Margen"
          cite "4"
        let V = Z * k * W
          label "Shear" es "Cortante"
          cite "5"
        check strong: V <= 30 tonf
          label "Strong enough" es "Resistencia suficiente"
          cite "6"
        """;

    private const string Second =
        """
        ruleset t edition 2 amends 1
        replace let Z = if zone = 4 then refer "Make a study." es "Haga un estudio." else if zone = 3 then (0.15 unverified "One source." es "Una sola fuente.") else 0.1 * zone
        replace let k = if zone = 2 then 2 else 1
        """;

    // Under the second edition A and B double, C halves, D stays, E is referred, F lacks its weight and G cannot be read.
    private const string Buildings =
        """
        id,town,people,zone,W (tonf)
        A,Áncash,10,2,100
        B,ANCASH,20,2,50
        C,Lima,50,3,120
        D,Lima,5,1,100
        E,,5,4,100
        F,Lima,5,1,
        G,Lima,5,9,100
        """;

    private readonly ScratchFolder folder = new();

    public ImpactTests()
    {
        folder.Write("t/1/t.srl", First);
        folder.Write("t/2/t.srl", Second);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void From_2003_to_2016_the_zone_factor_rises_in_687_districts_and_falls_in_1205() => Assert.Equal(
        "687 1205 0 0 0",
        Fates(Seismic.Run("impact", "e030@2003", "e030@2016", Repository.PathTo("rules/e030/inventories/districts.csv"), "--results", "Z", "--format", "json").Succeeds().Json["results"]!["Z"]!));

    [Theory]
    [InlineData("en")]
    [InlineData("es")]
    public Task The_report_answers_first(string lang) =>
        Verifier.Verify(Run(Buildings, "--by", "town", "--weight", "people", "--lang", lang, "--full").Output).UseTextForParameters(lang);

    [Fact]
    public void Every_row_is_counted_once_and_a_row_that_cannot_be_read_is_a_finding()
    {
        var outcome = Run(Buildings, "--weight", "People", "--format", "json");
        var shear = outcome.Json["results"]!["V"]!;

        Assert.Equal((1, "2 1 1 2 1", "30 50 5 10 5"), (outcome.Status, Fates(shear), Fates(shear["weighted"]!)));
        Assert.Equal((19, 22), ((double)shear["mean_from"]!, (double)shear["mean_to"]!));
        Assert.Equal(2250.0 / 85, (double)shear["weighted"]!["mean_from"]!, 1e-9);
        Assert.Equal(["value refer 1", "undetermined undetermined 1"], Listed(shear["states"], "from", "to", "rows"));
        Assert.Contains("In line 8: zone: 9 is out of the range", outcome.Error);
        Assert.Equal(["8"], Listed(outcome.Json["first_unread"], "line"));
    }

    [Fact]
    public void The_mean_effects_of_the_causes_add_up_to_the_change_of_the_rows_traced() =>
        Assert.Equal(["k 2 10", "Z 1 -6"], Listed(Run(Buildings, "--format", "json").Json["results"]!["V"]!["causes"], "name", "rows", "mean_effect"));

    [Fact]
    public void With_weights_the_main_cause_is_that_of_the_heavy_rows() =>
        Assert.Equal(["Z -11.25", "k 5"], Listed(Run(Buildings, "--weight", "people", "--format", "json").Json["results"]!["V"]!["causes"], "name", "mean_effect"));

    [Fact]
    public void A_verdict_that_flips_is_reported_though_it_was_not_asked_for() =>
        Assert.Equal(["pass fail 1", "fail pass 1"], Listed(Run(Buildings, "--format", "json").Json["results"]!["strong"]!["passages"], "from", "to", "rows"));

    [Fact]
    public void Spellings_of_one_name_are_one_group() => Assert.Equal(
        ["Áncash 2 2", "Lima 4 0", " 1 0"], Listed(Run(Buildings, "--by", "town", "--format", "json").Json["results"]!["V"]!["groups"], "name", "rows", "rise"));

    [Fact]
    public void A_row_with_no_weight_counts_as_a_row_and_is_warned_of()
    {
        var outcome = Run("people,zone,W (tonf)\n3,2,1\n,2,1\nmany,2,1\n-1,2,1", "--weight", "people", "--format", "json").Succeeds();

        Assert.Equal((4, 3), ((int)outcome.Json["rows"]!, (int)outcome.Json["weight"]!));
        Assert.Contains("in 3 of the rows", outcome.Error);
    }

    [Fact]
    public void A_column_that_is_not_there_gets_a_suggestion() => Assert.Contains("Did you mean 'town'?", Run(Buildings, "--by", "towm").Error);

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("md")]
    [InlineData("html")]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void Every_format_renders_even_with_nothing_to_compare(string format)
    {
        string[] options = ["--by", "id", "--weight", "people", "--format", format];

        Assert.Equal(Run(Buildings, options).Bytes, Run(Buildings, options).Bytes);
        Assert.NotEmpty(Run("id,people,zone,W (tonf)\n", options).Succeeds().Bytes);
        Assert.NotEmpty(Run("id,people,zone,W (tonf)\nA,0,2,1\nB,0,,\nC,0,2,0", options).Succeeds().Bytes);
    }

    [Fact]
    public void With_many_rows_the_counts_are_exact_and_the_causes_are_of_a_fair_sample()
    {
        var shares = new List<double>();
        var study = ManyRows().Run([], shares.Add);
        var shear = study.Results[0];

        Assert.Equal((45_000, 15_000), (shear.Tally[Fate.Rises].Rows, shear.Tally[Fate.Falls].Rows));
        Assert.Equal(ImpactStudy.MostSampled, shear.Causes.Rows);
        Assert.InRange(shear.Causes.Shares.Single(share => share.Cause.Name == "Z").Rows, 440, 560);
        Assert.Equal(Enumerable.Range(2, 10), shear.Rises.Items.Select(row => row.Line));
        Assert.Equal((Groups.Most + 1, 60_000), (study.Groups.All.Count(), study.Groups.All.Sum(group => group.Tallies[0].All.Rows)));
        Assert.Equal([.. shares.Order().SkipLast(1), 1], shares);
    }

    [Fact]
    public void The_work_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(() => ManyRows().Run([], _ => cancellation.Cancel(), cancellation.Token));
    }

    [Theory]
    [InlineData(-0.5, 1)]
    [InlineData(0.2, 0.3)]
    [InlineData(-0.003, -0.001)]
    [InlineData(-1, 1e7)]
    public void The_bands_hold_every_change_between_their_ends(double low, double high)
    {
        var random = new Random(7);
        double[] changes = [0, 0, -0.99, 50, .. Enumerable.Range(0, 2000).Select(_ => low + ((high - low) * random.NextDouble()))];
        var distribution = new Distribution();
        foreach (var change in changes)
            distribution.Add(change, new Measure(1, 1));

        var bands = distribution.Bands();

        Assert.InRange(bands.Length, 3, 14);
        Assert.Equal(changes.Length, bands.Sum(band => band.Count.Rows));
        Assert.All(bands, band => Assert.Equal(band.Count.Rows, changes.Count(change => band.From == band.To ? change == band.From : change > band.From && change < band.To)));
        Assert.Equal(1, distribution.Quantile(0.5, byWeight: false)!.Value / changes.Order().ElementAt((changes.Length / 2) - 1), 1e-3);
    }

    // The last quarter falls, so a sample of the first rows would miss its cause.
    private static InventoryImpact ManyRows()
    {
        var compilation = Rules.Compile(First, Second);
        var text = "id,zone,W (tonf)\n" + string.Concat(Enumerable.Range(0, 60_000).Select(i => $"B{i},{(i < 45_000 ? 2 : 3)},{(i % 50) + 1}\n"));
        return new(TableSource.FromBytes("many.csv", Encoding.UTF8.GetBytes(text)), compilation, [new Facts(compilation.Get("t@1")), new Facts(compilation.Get("t@2"))], ["V"]) { By = "id" };
    }

    private static string Fates(JsonNode tally) => $"{tally["rise"]} {tally["fall"]} {tally["stay"]} {tally["no_value"]} {tally["unread"]}";

    private static IEnumerable<string> Listed(JsonNode? items, params string[] fields) => items!.AsArray().Select(item => string.Join(' ', fields.Select(field => item![field])));

    private Outcome Run(string inventory, params string[] options) =>
        Seismic.Run(["impact", "t@1", "t@2", folder.Write("buildings.csv", inventory.ReplaceLineEndings("\n")), "--results", "V", "--rules", folder.Root, .. options]);
}
