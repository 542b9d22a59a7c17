using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Cli;

/// <summary>Numbers that are finite in base units, and not in a smaller unit or once subtracted.</summary>
public sealed class OverflowTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public OverflowTests()
    {
        folder.Write("vast/1/main.srl", """
            ruleset vast edition 1
            input span: length
            input gap: length default 1 mm unit mm
            let fine = span unit mm
            let far = span
            check fits: span <= gap
            """);
        folder.Write("vast/2/main.srl", """
            ruleset vast edition 2 amends 1
            replace let far = -span
            """);
        folder.Write("case.yaml", "inputs: {span: 1e308 m}");
        folder.Write("rows.csv", "name,span (m)\nsmall,2\nvast,1e308\n");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_result_too_large_for_its_unit_is_an_error()
    {
        var results = Run("eval vast@1 case.yaml --format json").Json["results"]!;
        Assert.Equal("error", (string?)results["fine"]!["state"]);
        Assert.Equal("'fine' is too large to write in mm.", (string?)results["fine"]!["reason"]);
        Assert.Equal(1e308, (double)results["far"]!["value"]!);
    }

    [Fact]
    public void Batch_agrees()
    {
        var lines = Run("batch vast@1 rows.csv --results fine").Output.ReplaceLineEndings("\n").Split('\n');
        Assert.StartsWith("small,2,2000,", lines[1], StringComparison.Ordinal);
        Assert.StartsWith("vast,1e308,error,", lines[2], StringComparison.Ordinal);
    }

    [Fact]
    public void An_input_too_large_for_its_unit_is_refused() =>
        Assert.Contains("error SR1025", Run("eval vast@1 case.yaml --set gap=1e308m").Error, StringComparison.Ordinal);

    [Fact]
    public void A_difference_too_large_for_a_number_is_null()
    {
        var change = Run("compare vast@1 vast@2 case.yaml --format json").Json["changes"]!.AsArray().Single(found => (string?)found!["name"] == "far")!;
        Assert.Equal(-1e308, (double)change["to"]!);
        Assert.Null(Assert.Single(change["causes"]!.AsArray())!["effect"]);
    }

    [Theory]
    [InlineData("eval vast@1 case.yaml --units us")]
    [InlineData("explain vast@1 case.yaml fine")]
    [InlineData("explain vast@1 case.yaml fits")]
    [InlineData("compare vast@1 vast@2 case.yaml --units us")]
    [InlineData("impact vast@1 vast@2 rows.csv --results fine far")]
    [InlineData("sweep vast@1 vast@2 case.yaml --vary span=1e304..1e308m --results fine far")]
    public void Every_format_is_written(string command) => Assert.All(["text", "json", "html", "docx", "xlsx"], format =>
    {
        var outcome = Run($"{command} --format {format} -o out.{format}");
        Assert.True(File.Exists(folder.PathTo($"out.{format}")), outcome.Error);
    });

    private Outcome Run(string command) =>
        Seismic.Run([.. command.Split(' ').Select(word => word is "case.yaml" or "rows.csv" || word.StartsWith("out.", StringComparison.Ordinal) ? folder.PathTo(word) : word), "--rules", folder.Root]);
}
