using System.Text.Json.Nodes;

namespace SeismicRules.Tests.Workbench;

public class FormTests
{
    [Theory]
    [InlineData("2,5\t10\r\n3\t1.200,5\r\n", """{"panels[1].width":"2.5 m","panels[2].width":"3 m","panels[1].weight":"10 tonf","panels[2].weight":"1200.5 tonf"}""", 2)]
    [InlineData("2,5\n\n4\n", """{"panels[1].width":"2.5 m","panels[3].width":"4 m"}""", 1)]
    [InlineData("Weight (kgf)\tWidth (cm)\n500\t120\n", """{"panels[1].width":"1.2 m","panels[1].weight":"0.5 tonf"}""", null)]
    public async Task Pasted_cells_keep_their_rows_units_and_decimal_marks(string text, string values, int? width)
    {
        await using var bench = await Bench.Start();

        var pasted = await bench.Ask("paste", new { list = "panels", text, heads = new[] { "width (m)", "weight (tonf)" } });

        Assert.Equal(values, pasted["case"]!["layers"]![""]!["values"]!.ToJsonString());
        Assert.Equal(width, (int?)pasted["width"]);
    }

    [Theory]
    [InlineData("1,250\n2,500\n")]
    [InlineData("2\t3\t4\n")]
    [InlineData("2\nwide\n")]
    public async Task A_paste_that_is_ambiguous_too_wide_or_wrong_is_refused(string text)
    {
        await using var bench = await Bench.Start();

        Assert.Matches("^SR1[01]", await bench.Refusal("paste", new { list = "panels", text, heads = new[] { "width (m)", "weight (tonf)" } }));
    }

    [Fact]
    public async Task The_form_asks_for_what_the_headline_lacks_and_finds_the_field_that_is_wrong()
    {
        await using var bench = await Bench.Start();
        Task<JsonNode> Form(string height) => bench.Ask("form", 0, new
        {
            sets = new[] { "wall@1" },
            @case = new { layers = new Dictionary<string, object> { [""] = new { values = new { height }, rows = new { panels = 1 } } } },
        });

        Assert.Equal("""["height","panels.width"]""", (await Form(""))["hints"]!["needed"]!.ToJsonString());
        Assert.Equal("""["panels.width"]""", (await Form("3 m"))["hints"]!["needed"]!.ToJsonString());
        Assert.Equal("height", (string?)(await Form("-3 m"))["messages"]![0]!["path"]);
    }

    [Theory]
    [InlineData("inputs: {panels: [{width: 2.50 m}], height: 300 cm}", true)]
    [InlineData("inputs: {height: 3 m}   # measured", false)]
    [InlineData("inputs: {height: 3 m}\nexpect: {wall@1: {height: 3 m}}", false)]
    [InlineData("inputs: {height: 3 m}\nfor: {wall@9: {height: 4 m}}", false)]
    [InlineData("inputs: {height: 3 m, panels: panels.csv}", false)]
    public async Task Only_a_case_that_the_form_holds_whole_may_be_saved_over(string yaml, bool isWhole)
    {
        await using var bench = await Bench.Start();
        bench.Disk.Write("work/case.yaml", yaml);
        bench.Disk.Write("work/panels.csv", "width (m)\n2\n");

        var opened = await bench.Ask("case/open", new[] { new { home = "folder", path = "case.yaml" } });

        Assert.Equal(isWhole, (bool)opened["isWhole"]!);
    }
}
