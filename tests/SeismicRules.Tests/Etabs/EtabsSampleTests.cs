using SeismicRules.Data.Etabs;
using static SeismicRules.Tests.Etabs.Imports;

namespace SeismicRules.Tests.Etabs;

public class EtabsSampleTests
{
    private static readonly EtabsOptions Named = new() { X = "SDX", Y = "SDY" };

    [Theory]
    [InlineData("v21.xlsx", false, "expected.yaml")]
    [InlineData("v21-csv", false, "expected.yaml")]
    [InlineData("v21.txt", false, "expected.yaml")]
    [InlineData("v2016.xlsx", true, "expected.yaml")]
    [InlineData("v2016.csv", true, "expected.yaml")]
    [InlineData("v9.xlsx", true, "expected-v9.yaml")]
    public void Every_generation_and_form_gives_the_same_building(string sample, bool named, string expected)
    {
        var actual = Inputs(OfSamples(named ? Named with { Units = EtabsUnits.Parse("tonf,m") } : new(), sample).Yaml);
        var wanted = Inputs(File.ReadAllText(Sample(expected)));
        Assert.Equal(wanted.Keys.Order(), actual.Keys.Order());
        Assert.All(wanted, input => AssertClose(input.Value, actual[input.Key]));
    }

    [Fact]
    public Task The_case_says_where_each_value_came_from() => Verifier.Verify(OfSamples(new(), "v21.xlsx").Yaml, "yaml");

    [Fact]
    public void Diaphragm_masses_stand_in_for_storey_masses_with_a_warning()
    {
        var imported = OfSamples(new(), "v21-csv/story-definitions.csv", "v21-csv/centers-of-mass-and-rigidity.csv");
        Assert.Equal(8, Inputs(imported.Yaml).Count);
        Assert.All(new[] { "237.125 tonf", "226.043 tonf", "226.043 tonf", "166.027 tonf" }.Zip(imported.Values("storeys", "weight")), pair => AssertClose(pair.First, pair.Second));
        Assert.Equal(["SR1244"], imported.Codes());
    }

    [Fact]
    public void A_basement_is_dropped_and_its_movement_taken_off()
    {
        var imported = OfSamples(new() { Base = "piso 1" }, "v21.xlsx");
        Assert.Equal(["84.1546 tonf", "108.8587 tonf"], imported.Values("V_dynamic"));
        Assert.Equal(["0.2569 cm", "0.4567 cm", "0.5662 cm"], imported.Values("storeys", "elastic_displacement.x"));
    }

    [Fact]
    public void Base_reactions_do_not_stand_for_the_shear_above_a_basement()
    {
        var imported = OfSamples(Named with { Base = "PISO 1" }, "v2016.csv");
        Assert.Empty(imported.Values("V_dynamic"));
        Assert.Contains("SR1237", imported.Codes());
    }

    [Theory]
    [InlineData("v21.xlsx", "SEX", "SR1236")]
    [InlineData("v2016.xlsx", "SEX", "SR1236")]
    [InlineData("v9.xlsx", "SEX", "SR1236")]
    [InlineData("v21.xlsx", "DERIVA X", "SR1230")]
    [InlineData("v2016.xlsx", "DERIVA X", "SR1230")]
    [InlineData("v9.xlsx", "DERIVAX", "SR1230")]
    public void Only_a_spectrum_case_gives_a_dynamic_shear_and_one_case_gives_one_direction(string sample, string name, string code)
    {
        var imported = OfSamples(new() { X = name, Units = EtabsUnits.Parse("ton-m") }, sample);
        Assert.Empty(imported.Values("V_dynamic"));
        Assert.Equal((4, 0), (imported.Values("storeys", "elastic_drift.x").Length, imported.Values("storeys", "elastic_drift.y").Length));
        Assert.Contains(code, imported.Codes());
    }

    [Fact]
    public void Swapped_cases_draw_a_warning() => Assert.Contains("SR1231", OfSamples(new() { X = "SDY" }, "v21.xlsx").Codes());

    [Fact]
    public void Drifts_alone_give_their_cases_and_the_heights()
    {
        var imported = OfSamples(new(), "v21-csv/story-drifts.csv");
        Assert.Equal(["3.6 m", "2.9 m", "2.9 m", "2.9 m"], imported.Values("storeys", "height"));
        Assert.Equal(["0.000958", "0.000486"], imported.Values("storeys.1.elastic_drift"));
        Assert.Equal(["SR1234", "SR1234", "SR1235"], imported.Codes());
    }

    [Fact]
    public void What_the_tables_do_not_say_is_asked_for()
    {
        Assert.EndsWith("from: SDX, SDY, SEX, SEY, DERIVA X, DERIVA Y.", Refusal(() => OfSamples(new(), "v2016.csv")), StringComparison.Ordinal);
        Assert.Contains("[Story Data!B1]: error SR1204", Refusal(() => OfSamples(Named, "v9.xlsx")), StringComparison.Ordinal);
        Assert.EndsWith("Did you mean 'DERIVA X'?", Refusal(() => OfSamples(new() { X = "DERIVAX" }, "v21.xlsx")), StringComparison.Ordinal);
        Assert.Contains("SR1210", Refusal(() => OfSamples(new() { Base = "SOTANO" }, "v21.xlsx")), StringComparison.Ordinal);
        Assert.Contains("SR1211", Refusal(() => OfSamples(new() { Base = "atico" }, "v21.xlsx")), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_exports_of_one_model_count_once() =>
        Assert.Equal(Inputs(OfSamples(new(), "v21.xlsx").Yaml), Inputs(OfSamples(new(), "v21.xlsx", "v21.txt").Yaml));
}
