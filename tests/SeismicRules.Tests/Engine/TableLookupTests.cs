using SeismicRules.Engine.Evaluating;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Engine;

public class TableLookupTests
{
    private const string Site = """
        choice Soil { rock, soft, special }
        input soil: Soil
        input a: number >= 0
        table site
          | soil    | a + 0.2 || S             |
          | rock    | any     || 1.0           |
          | soft    | <= 0.3  || 1.4           |
          | soft    | > 0.3   || 1.2           |
          | special | any     || refer "Study" |
        table Fa interpolated
          | soil \ a      || 0.1 | 0.3 | 0.5 |
          | rock          || 1.0 | 1.0 | 1.0 |
          | soft, special || 2.5 | 1.2 | na  |
        """;

    [Theory]
    [InlineData("{soil: soft, a: 0.1}", "1.4", "2.5")]
    [InlineData("{soil: soft, a: 0.2}", "1.2", "1.85")]
    [InlineData("{soil: soft, a: 0.3}", "1.2", "1.2")]
    [InlineData("{soil: soft, a: 0.4}", "1.2", "na")]
    [InlineData("{soil: special, a: 0}", "refer", "2.5")]
    [InlineData("{soil: rock, a: 9}", "1", "1")]
    [InlineData("{soil: rock}", "1", "undetermined")]
    [InlineData("{soil: soft}", "undetermined", "undetermined")]
    public void A_table_takes_the_row_that_matches(string inputs, string s, string fa)
    {
        var run = Rules.Evaluate(Site, inputs);
        Assert.Equal((s, fa), (run.Get("S").Text, run.Get("Fa").Text));
    }

    [Fact]
    public void A_table_in_a_csv_file_has_states_marks_and_other_spellings()
    {
        using var folder = new ScratchFolder();
        folder.Write("places.csv", "Place;zone;zone unverified;zone unverified es\nNasca + Nazca;0,45;;\nJunín;0,25;One source;Una fuente\nMar;na;;\n");
        folder.Write("1/rules.srl", "ruleset t edition 1\ninput place: text\ntable places from \"places.csv\"\n  column Z from \"zone\"\n  | place || Z |");
        string Zone(string place) => Seismic.Run("eval", "t@1", "--rules", folder.Root, "--set", $"place={place}", "--lang", "es", "--format", "json").Succeeds().Json["results"]!["Z"]!.ToJsonString();
        Assert.Equal("""{"value":0.45}""", Zone("NAZCA"));
        Assert.Equal("""{"value":0.25,"marks":[{"kind":"unverified","on":"Z","text":"Una fuente"}]}""", Zone("junin"));
        Assert.Equal("""{"state":"na"}""", Zone("Mar"));
    }

    [Fact]
    public void Part_of_a_key_serves_where_it_is_unique()
    {
        Result Zone(string inputs) => Rules.Shipped.Evaluate("e030@2016", inputs).Get("zone");
        Assert.Equal("3", Zone("{district: chaupimarca}").Text);
        Assert.Equal("3", Zone("{province: Chupaca, district: Yanacancha}").Text);
        Assert.Contains("district", Need.Names(Zone("{department: Pasco}").Needs));
    }
}
