using System.Globalization;
using System.Text.Json.Nodes;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Sweeping;

public sealed class SweepCommandTests : IDisposable
{
    private const string First =
        """
        ruleset t edition 1
          title "Sample" es "Ejemplo"
        choice Soil { rock "Rock" es "Roca", soft "Soft soil" es "Suelo blando" }
        input soil: Soil default rock
          label "Soil" es "Suelo"
          cite "1"
        input T: time >= 0 s
          label "Period" es "Período"
          cite "2"
        input h: length > 0 m default 10 m
          label "Height" es "Altura"
          cite "3"
        let Tp = if soil = rock then 0.45 s else 0.9 s
          label "Corner period" es "Período de esquina"
          cite "4"
        let C = if T <= Tp then 2.5 else 2.5 * Tp / T
          label "Amplification" es "Amplificación"
          cite "5"
        let a = C * g
          label "Acceleration" es "Aceleración"
          cite "6"
        check low: h <= 30 m
          label "Low enough" es "Altura admisible"
          cite "7"
        """;

    private const string Second =
        """
        ruleset t edition 2 amends 1
        amend choice Soil { fill "Fill" es "Relleno" }
        replace let C = if T > 1.75 s then refer "Make a study." es "Haga un estudio." else if T <= Tp then 2.5 else (1 unverified "One source." es "Una sola fuente.")
        """;

    private static readonly string[] Frames = ["--set", "zone=3", "--set", "soil=S2", "--set", "category=C", "--set", "system=concrete_frames", "--set", "irregularities=none"];

    private readonly ScratchFolder folder = new();

    public SweepCommandTests()
    {
        folder.Write("t/1/t.srl", First);
        folder.Write("t/2/t.srl", Second);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("en")]
    [InlineData("es")]
    public Task The_report_shows_corners_jumps_and_gaps(string lang) => Verifier.Verify(
        Run("t@1", "t@2", folder.Write("case.yaml", "title: Caso 1\ninputs: {soil: rock}"), "--vary", "T=0..2 s step 0.5", "--results", "C", "--lang", lang, "--full").Succeeds().Output).UseTextForParameters(lang);

    [Theory]
    [InlineData("h=1..2 m step 0.4", "m: 1 1.4 1.8 2")]
    [InlineData("h=100cm..200cm:0.5m", "cm: 100 150 200")]
    [InlineData("h=1,5..2,5 m points 3", "m: 1.5 2 2.5")]
    [InlineData("h=90..100 ft step 5", "ft: 90 95 98.4252 98.4252 100")]
    [InlineData("h=20, 5, 10 m", "m: 20 5 10")]
    [InlineData("h=0..20 m step 10", "m: 10 20")]
    public void A_range_is_read_as_people_write_it(string vary, string values)
    {
        var inputs = Points(Run("t@1", "--vary", vary, "--results", "low", "--format", "json")).Select(point => point["inputs"]!["h"]!).ToArray();

        Assert.Equal(values, $"{inputs[0]["unit"]}: {string.Join(' ', inputs.Select(input => Math.Round((double)input["value"]!, 4)))}");
    }

    [Fact]
    public void Two_inputs_give_a_row_for_each_pair_and_an_option_that_an_edition_lacks_is_empty() => Assert.Equal(
        """
        soil,T (s),C@1,C@2,break point
        rock,0,2.5,2.5,
        rock,0.45,2.5,2.5,jump
        rock,0.45,2.5,1,just above
        rock,0.75,1.5,1,
        soft,0,2.5,2.5,
        soft,0.75,2.5,2.5,
        fill,0,,2.5,
        fill,0.75,,2.5,
        """.ReplaceLineEndings("\n"),
        Run("t@1", "t@2", "--vary", "T=0..0.75 s points 2", "--vary", "soil", "--results", "C", "--format", "csv").Succeeds().Output.Trim('\ufeff', '\n'));

    [Theory]
    [InlineData("SR1541", "C=1..2")]
    [InlineData("SR1543", "T")]
    [InlineData("SR1543", "T=1 s..")]
    [InlineData("SR1544", "T=2..1 s")]
    [InlineData("SR1544", "soil=soft..rock")]
    [InlineData("SR1545", "T=0..1 s step 0")]
    [InlineData("SR1545", "T=0..1 s points 1")]
    [InlineData("SR1546", "T=0..1 s step 1e-12")]
    [InlineData("SR1003", "soil=rok")]
    [InlineData("needs", "T=0..1")]
    [InlineData("range", "T=-1..1 s")]
    public void A_wrong_range_is_refused(string message, string vary)
    {
        var outcome = Run("t@1", "--vary", vary, "--results", "C");

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("md")]
    [InlineData("html")]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void Every_format_gives_the_same_bytes_twice(string format)
    {
        byte[] Bytes() => Run("t@1", "t@2", "--set", "T=1 s", "--vary", "soil", "--vary", "h=20,40 m", "--results", "C", "low", "--format", format).Succeeds().Bytes;

        Assert.Equal(Bytes(), Bytes());
    }

    [Fact]
    public void The_spectrum_file_is_the_formula_of_the_norm_in_two_plain_columns()
    {
        // Z U C S / R with 0.35, 1, 1.15 and 8, and corners at 0.6 s and 2 s.
        static decimal Sa(decimal t) => 0.35m * 1.15m / 8 * (t <= 0.6m ? 2.5m : t <= 2 ? 2.5m * 0.6m / t : 2.5m * 0.6m * 2 / (t * t));
        var expected = Enumerable.Range(0, 41).Select(i => string.Create(CultureInfo.InvariantCulture, $"{i / 10m:0.00}\t{Math.Round(Sa(i / 10m), 6):0.000000}\r\n"));

        var outcome = Seismic.Run(["sweep", "e030@2018", .. Frames, "--vary", "period=0..4 s", "--results", "Sa", "--format", "etabs", "--lang", "es", "--decimal", "comma"]).Succeeds();

        Assert.Equal(string.Concat(expected), outcome.Output);
        Assert.Contains("SR1551", outcome.Error);
    }

    [Fact]
    public void Each_direction_needs_its_own_spectrum_where_they_differ() => Assert.Contains(
        "SR1549", Seismic.Run(["sweep", "e030@2018", .. Frames, "--set", "system[y]=concrete_walls", "--vary", "period=0..4 s", "--results", "Sa", "--format", "etabs"]).Error);

    [Fact]
    public void In_a_spectrum_file_an_acceleration_is_a_fraction_of_g_and_periods_rise_through_a_jump() => Assert.Equal(
        "0.00\t2.500000\r\n0.45\t2.500000\r\n0.4501\t1.000000\r\n1.00\t1.000000\r\n",
        Run("t@2", "--vary", "T=0..1 s step 1", "--results", "a", "--format", "etabs").Succeeds().Output);

    [Theory]
    [InlineData("SR1548", "T=0.1..1 s", "C")]
    [InlineData("SR1548", "T=0..1 s", "Tp")]
    [InlineData("SR1550", "T=0..2 s", "C")]
    [InlineData("SR1552", "T=0..1 s", "C")]
    public void What_is_no_spectrum_is_said_to_be_none(string code, string vary, string result) =>
        Assert.Contains(code, Run("t@2", "--vary", vary, "--results", result, "--format", "etabs").Error);

    private static IEnumerable<JsonNode> Points(Outcome outcome) => outcome.Succeeds().Json["runs"]![0]!["points"]!.AsArray().OfType<JsonNode>();

    private Outcome Run(params string[] args) => Seismic.Run(["sweep", .. args, "--rules", folder.Root]);
}
