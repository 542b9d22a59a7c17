using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Etabs;

public sealed class ImportCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("case.yaml")]
    [InlineData("case.json")]
    public void An_imported_case_evaluates(string name)
    {
        var path = folder.PathTo(name);
        Seismic.Run("import", "etabs", Imports.Sample("v9.xlsx"), "--x", "SDX", "--y", "SDY", "--units", "tonf,m", "--lang", "es", "-o", path).Succeeds();
        var results = Seismic.Run("eval", "e030@2018", path, "--format", "json").Succeeds().Json["results"]!;
        Assert.Equal((12.3, 98.9472), ((double)results["height"]!["value"]!, (double)results["V_dynamic[x]"]!["value"]!));
    }

    [Fact]
    public void Another_rule_set_needs_only_a_map_beside_its_editions()
    {
        folder.Write("mine/1/rules.srl", "ruleset mine edition 1\ninput base_shear: force\n");
        folder.Write("mine/etabs.yaml", "directions: {long: X}\nbuilding: [{input: 'shear[d]', unit: kN, from: [{table: Base Reactions, column: 'F{d}'}]}]");
        string[] import = ["import", "etabs", Imports.Sample("v2016.csv"), "--x", "SEX", "--rules", folder.Root];
        Assert.Contains("SR1433", Seismic.Run(import).Error, StringComparison.Ordinal);
        Assert.EndsWith("shear: {long: 1079.0012 kN}\n", Seismic.Run([.. import, "--for", "mine"]).Succeeds().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_input_exits_with_2_and_leaves_every_file_as_it_was()
    {
        var tables = folder.Write("tables.csv", File.ReadAllBytes(Imports.Sample("v2016.csv")));
        var existing = folder.Write("case.yaml", "kept");
        Assert.Equal(2, Seismic.Run("import", "etabs", tables, "-o", existing).Status);
        Assert.Equal(2, Seismic.Run("import", "etabs", tables, "--x", "SDX", "--units", "m", "-o", existing).Status);
        Assert.Equal(2, Seismic.Run("import", "etabs", tables, "--x", "SDX", "--format", "yaml", "-o", tables).Status);
        Assert.Equal("kept", File.ReadAllText(existing));
        Assert.Equal(File.ReadAllBytes(Imports.Sample("v2016.csv")), File.ReadAllBytes(tables));
    }
}
