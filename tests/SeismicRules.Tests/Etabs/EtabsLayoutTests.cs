using SeismicRules.Data.Etabs;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;
using static SeismicRules.Tests.Etabs.Imports;

namespace SeismicRules.Tests.Etabs;

public class EtabsLayoutTests
{
    private const string Storeys = "TABLE:  Story Definitions\nTower,Name,Height\n,,m\nT1,10,3\nT1,9,4\n";
    private const string Masses = "TABLE:  Mass Summary by Story\nStory,UX\n,ton\n10,100\n9,200\nSuelo,5\n";

    [Fact]
    public void Tables_may_start_anywhere_and_what_is_around_them_is_ignored()
    {
        var imported = OfBytes("t.xlsx", Xlsx.Of(("Cálculos", [
            ["Checked on Monday"],
            [null, "TABLE:  Story Data", null, null, null, "TABLE:  Mass Summary by Story"],
            [null, "Name", "Height", null, null, "Story", "UX"],
            [null, null, "mm", null, null, null, "kg"],
            [null, 5, 3000, null, null, 5, 80_000, "roof"],
            ["see", "+14.5", 3500, null, null, "+14.5", 90_000],
            [null, "N0", 0, null, null, "N0", 700],
            [null, null, 6500, null, null, "", 170_700]])));
        Assert.Equal(["3.5 m", "90 tonf", "3 m", "80 tonf"], imported.Values("storeys"));
        Assert.Empty(imported.Notices);
    }

    [Theory]
    [InlineData("TABLE:  Story Data\nChecked on Monday\nName,Height,Color\n,m,\nB,3,\"dark\nblue\"\nA,4,red\nTotal,7\n")]
    [InlineData("TABLE:  Story Data\nHeight,Name,Color\nm,,\n3,B,red\n4,A,red\n7,,\n")]
    [InlineData("Name,Height (m),Color\nB,3,red\nA,4,red\nSource: model 7\n")]
    public void Remarks_sums_and_moved_columns_change_nothing(string text) => Assert.Equal(["4 m", "3 m"], OfText(text).Values("storeys"));

    [Theory]
    [InlineData("ton", "100 tonf")]
    [InlineData("kg", "0.1 tonf")]
    [InlineData("tonf-s²/m", "980.665 tonf")]
    [InlineData("tonf-s/m", "980.665 tonf")]
    [InlineData("kgf-s2/cm", "98.0665 tonf")]
    [InlineData("lb-s²/ft", "1.4593903 tonf")]
    public void A_mass_becomes_its_weight(string unit, string weight) =>
        Assert.Equal([weight], OfText(Storeys + Masses.Replace("ton", unit, StringComparison.Ordinal)).Values("storeys.2.weight"));

    [Fact]
    public void A_storey_between_the_lowest_elevation_and_the_base_leaves_that_height_unknown()
    {
        const string Tables = """
            TABLE:  Story Drifts
            Story,Load Case/Combo,Direction,Drift,Z
            ,,,,m
            2F,S Max,X,0.001,6
            RF,S Max,X,0.002,9
            TABLE:  Mass Summary by Story
            Story,UX
            ,ton
            RF,90
            2F,95
            1F,6
            BASE,0
            """;
        Assert.Equal(["95 tonf", "0.001", "3 m", "90 tonf", "0.002"], OfText(Tables, new() { X = "S", Base = "1F" }).Values("storeys"));
        Assert.Equal(["3 m"], OfText(Tables, new() { X = "S" }).Values("storeys", "height"));
    }

    [Fact]
    public void Cumulative_mass_shows_a_table_that_runs_from_the_bottom_up() => Assert.Equal(
        ["20 tonf", "10 tonf"],
        OfText("TABLE:  Centers of Mass and Rigidity\nStory,Diaphragm,Mass X,Cumulative X\n,,ton,ton\nA,D1,20,30\nB,D1,10,10\n").Values("storeys"));

    [Fact]
    public void Of_several_diaphragms_the_one_that_drifts_most_gives_both_drifts() => Assert.Equal(
        ["0.004", "0.002"],
        OfText("Story,Load Case/Combo,Item,Max Drift,Avg Drift\n\n1,S,Diaph D1 X,0.003,0.0029\n1,S,Diaph D2 X,0.004,0.002\n1,S,Diaph D2 Y,0.009,0.001\n", new() { X = "S" }).Values("storeys"));

    [Fact]
    public void Untitled_drifts_with_a_length_under_their_heads_are_divided_by_the_height() => Assert.Equal(
        ["4 m", "0.002", "0.001"],
        OfText(Storeys + "\nStory,Load Case/Combo,Direction,Max Drift,Avg Drift\n,,,mm,mm\n9,S,X,8,4\n", new() { X = "S" }).Values("storeys.1"));

    [Fact]
    public void Of_the_steps_of_a_case_the_greatest_counts() => Assert.Equal(
        ["0.005"],
        OfText("TABLE:  Story Drifts\nStory,Load Case/Combo,Direction,Drift,Drift/\n,,,,\n1,PUSH 1,X,0.001,1/0\n1,PUSH 2,X,-0.005,x\n1,PUSH2 1,X,0.9,\n", new() { X = "push" }).Values("storeys"));

    [Fact]
    public void Version_9_modes_are_in_per_cent_and_the_first_of_two_equal_modes_counts()
    {
        var imported = OfText("Mode,Period,UX,UY,SumUX\n1,0.5,2,0,2\n2,0.4,45,0,47\n3,0.3,45,0,92\n,,92\n");
        Assert.Equal(["0.02", "0.45", "0.45"], imported.Values("modes", "mass_ratio.x"));
        Assert.Equal(["0.4 s"], imported.Values("period"));
    }

    [Fact]
    public void Only_the_first_modal_case_is_read() => Assert.Equal(
        ["0.5 s"],
        OfText("TABLE:  Modal Participating Mass Ratios\nCase,Mode,Period,UX,UY\n,,sec,,\nA,1,0.5,0.8,0.1\nB,1,0.7,0.9,0.1\n").Values("modes", "period"));

    [Theory]
    [InlineData("Story,Point,Load,UX,UY,UZ\n1,All,S,1,1,1\n")]
    [InlineData("Mode,Period,UX,UY,ModalMass\n1,0.5,2,3,1\n")]
    [InlineData("TABLE:  Story Accelerations\nStory,UX,UY\n,m,m\n1,1,1\n")]
    [InlineData("TABLE:  Story Definitions\nName,Height\n,m\n")]
    public void A_look_alike_or_an_empty_table_is_not_read(string text) => Assert.Contains("SR1202", Refusal(() => OfText(text)), StringComparison.Ordinal);

    [Theory]
    [InlineData(",,m", ",,yd", "t.csv(3,3): error SR1203")]
    [InlineData(",ton", ",tonf", "t.csv(8,2): error SR1203")]
    [InlineData("9,200", "9,abc", "t.csv(10,2): error SR1206")]
    [InlineData("T1,9", "T2,9", "t.csv(5,1): error SR1207")]
    [InlineData("10,100", "11,100", "t.csv(9,1): error SR1208")]
    [InlineData("T1,9", "T1,10", "t.csv(5,2): error SR1209")]
    [InlineData("9,200", "9,\"1,250\"", "t.csv(10,2): error SR1110")]
    public void A_fault_is_refused_with_its_cell(string right, string wrong, string start) =>
        Assert.StartsWith(start, Refusal(() => OfText((Storeys + Masses).Replace(right, wrong, StringComparison.Ordinal))), StringComparison.Ordinal);

    [Fact]
    public void Two_spectrum_cases_along_one_axis_are_not_chosen_between_and_none_is_no_error()
    {
        const string Reactions = "TABLE:  Base Reactions\nOutput Case,Case Type,FX,FY\n,,kN,kN\nS,LinRespSpec,90,3\nS scaled,LinRespSpec,120,4\n";
        Assert.Contains("SR1214", Refusal(() => OfText(Reactions)), StringComparison.Ordinal);
        var imported = OfText(Storeys + Reactions.Replace("LinRespSpec", "Combination", StringComparison.Ordinal));
        Assert.Equal(["4 m", "3 m"], imported.Values(""));
        Assert.Equal(["SR1232", "SR1232"], imported.Codes());
    }

    [Fact]
    public void Rows_that_are_not_read_and_tables_that_disagree_draw_warnings()
    {
        Assert.Contains("SR1240", OfText(Storeys.Replace("T1,9", "\nT1,9", StringComparison.Ordinal)).Codes());
        Assert.Contains("SR1239", OfText(Storeys + Masses + Masses.Replace("200", "300", StringComparison.Ordinal)).Codes());
    }

    [Fact]
    public void A_model_or_a_database_is_met_with_how_to_export() =>
        Assert.Contains("Tables to Excel", Refusal(() => OfBytes("tower.EDB", [1, 2])), StringComparison.Ordinal);

    [Fact]
    public void A_storey_name_cannot_break_out_of_its_comment() =>
        Assert.Equal(["3 m"], OfBytes("it's.xlsx", Xlsx.Of(("Story Data", [["Name", "Height"], [null, "m"], ["A\n  zone: 4\u2028x: 1", 3]]))).Values(""));

    [Theory]
    [InlineData("building: [{input: a, form: []}]", "SR1217")]
    [InlineData("building: [~]", "SR1217")]
    [InlineData("building: [{input: a, from: ~}]", "SR1217")]
    [InlineData("building: [{input: 'a[d]', unit: m, from: [{table: Base Reactions, column: FX}]}]", "SR1218")]
    [InlineData("building: [{input: 'a[d]', unit: kN, from: [{table: Reactions, column: FX}]}]", "SR1218")]
    public void A_faulty_map_is_refused(string yaml, string code) =>
        Assert.Equal(code, Assert.Throws<DiagnosticException>(() => ImportMap.Parse(new SourceText("etabs.yaml", yaml))).Diagnostics.Single().Code);
}
