using System.Text;
using System.Text.Json.Nodes;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Cli;

public sealed class CaseLayerTests : IDisposable
{
    private static readonly string Demo = Repository.PathTo("tests/SeismicRules.Tests/Samples/demo");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Blocks_and_settings_are_laid_over_the_inputs_and_only_then_validated()
    {
        const string Case = """
            inputs: {zone: 9, period: {x: 1 s, y: nonsense}, system: masonry, weight: 5 tonf}
            for:
              e030@2016: {zone: 4, "system[y]": wood, weight: }
              e030: {zone: 3, period: 2 s, "period[y]": 3 s}
            """;
        Assert.Equal("4 2 5 masonry wood undetermined", Values(Eval("e030@2016", Case, "--set", "period[y]=5 s"), "zone", "period[x]", "period[y]", "system[x]", "system[y]", "weight"));
        Assert.Equal("3 3 masonry 5", Values(Eval("e030@2018", Case), "zone", "period[y]", "system[y]", "weight"));
    }

    [Fact]
    public void A_draft_takes_the_block_of_the_edition_that_it_amends()
    {
        folder.Write("draft/draft.srl", "ruleset e030 edition draft amends 2026\n");
        Assert.Equal("4", Values(Eval("e030@draft", "for: {e030@2026: {zone: 4}}", "--rules", folder.Root), "zone"));
        Assert.Equal("1", Values(Eval("e030@draft", "for: {e030@2026: {zone: 4}, e030@draft: {zone: 1}}", "--rules", folder.Root), "zone"));
        Assert.Equal("undetermined", Values(Eval("e030@draft", "for: {e030@2018: {zone: 4}}", "--rules", folder.Root), "zone"));
    }

    [Theory]
    [InlineData("weight: 3306 t", "weight", "3306")]
    [InlineData("weight: 3306000 Kg", "weight", "3306")]
    [InlineData("weight: 3 306,5 Tn", "weight", "3306.5")]
    [InlineData("resisting_moment: 2 ton-m", "resisting_moment[x]", "2")]
    [InlineData("bearing_pressure: 1 kg/cm2", "bearing_pressure", "0.0980665")]
    [InlineData("roofed_area: 12 m²", "roofed_area", "12")]
    [InlineData("opening_ratio: 25 %", "opening_ratio", "0.25")]
    [InlineData("isolated: Sí", "isolated", "true")]
    [InlineData("isolated: no", "isolated", "false")]
    [InlineData("Zona sísmica: 4.0", "zone", "4")]
    [InlineData("system: muros estructurales", "system[y]", "concrete_walls")]
    [InlineData("irregularities: torsion + mass", "irregularities", """["mass","torsion"]""")]
    public void Values_are_read_as_engineers_write_them(string input, string key, string value) => Assert.Equal(value, Values(Eval("e030@2016", $"inputs:\n  {input}"), key));

    [Theory]
    [InlineData("inputs: {Z: 0.45, zone: 2}", "warning SR1034")]
    [InlineData("inputs: {zone: 2, wall_density: 3 %, SDS: 1}", "notice SR1035: Meant for another edition or code, and unused by e030@2016: wall_density, SDS.")]
    [InlineData("inputs: {zone: 2}\nfor: {mine@1: {zone: 1}}", "notice SR1036")]
    public void What_is_not_used_is_told_and_is_no_error(string yaml, string message)
    {
        var outcome = Eval("e030@2016", yaml);
        Assert.Equal("0.25", Values(outcome, "Z"));
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("windows-1252", false, "\r\n")]
    public void Rule_and_case_files_read_alike_however_they_are_saved(string name, bool hasMark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        string Saved(string path, string text) => folder.Write(path, [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))]);
        Saved("1/demo.srl", File.ReadAllText($"{Demo}/1/demo.srl"));
        var yaml = "# Año\n" + File.ReadAllText($"{Demo}/cases/three-storeys.yaml");
        Assert.Equal(
            Seismic.Run("eval", "demo@1", folder.Write("clean.yaml", yaml), "--rules", Demo, "--lang", "es").Succeeds().Output,
            Seismic.Run("eval", "demo@1", Saved("saved.yaml", yaml), "--rules", folder.Root, "--lang", "es").Output);
    }

    [Fact]
    public void A_json_case_with_tabs_reads_as_its_yaml_does() =>
        Assert.Equal("0.45 2", Values(Eval("e030@2016", "{\n\t\"inputs\": {\n\t\t\"zone\":4,\n\t\t\"period\": {\"x\": \"2 s\", \"y\": null}\n\t}\n}"), "Z", "period[x]"));

    private static string Values(Outcome outcome, params string[] keys)
    {
        var results = outcome.Succeeds().Json["results"]!;
        return string.Join(' ', keys.Select(key => (results[key]!["value"] ?? results[key]!["state"]) is JsonArray set ? set.ToJsonString() : (results[key]!["value"] ?? results[key]!["state"])!.ToString()));
    }

    private Outcome Eval(string set, string yaml, params string[] more) => Seismic.Run(["eval", set, folder.Write("case.yaml", yaml), "--format", "json", .. more]);
}
