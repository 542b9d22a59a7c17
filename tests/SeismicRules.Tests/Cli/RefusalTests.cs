using System.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Cli;

public sealed class RefusalTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("height: 23", "(2,11): error SR1027: 'height' needs a unit, and none is guessed. Write it, as in '23 m'.")]
    [InlineData("height: 23 tonf", "(2,11): error SR1029: 'tonf' measures force, but 'height' is a quantity of length.")]
    [InlineData("height: 23 metros", "(2,11): error SR1028")]
    [InlineData("height: -3 m", "(2,11): error SR1031: -3 m is out of the range of 'height' in e030@2016, which is > 0 m.")]
    [InlineData("height: .nan", "(2,11): error SR1025")]
    [InlineData("height: 1e999 m", "(2,11): error SR1025")]
    [InlineData("weight: 3,306 tonf", "(2,11): error SR1026: The comma in '3,306' may be a decimal mark or part thousands. Write 3.306 or 3306.")]
    [InlineData("zone: 5", "(2,9): error SR1031")]
    [InlineData("zone: 2.5", "(2,9): error SR1030")]
    [InlineData("zone: [1, 2]", "(2,9): error SR1018")]
    [InlineData("isolated: maybe", "(2,13): error SR1032")]
    [InlineData("wieght: 3 tonf", "(2,3): error SR1021: No rule set has an input called 'wieght'. Did you mean 'weight'?")]
    [InlineData("zone: 2\n  zone: 3", "(3,3): error SR1017")]
    [InlineData("zone: 2\n  ZONE: 3", "(3,3): error SR1017")]
    [InlineData("period: {x: 1 s, x: 2 s}", "(2,20): error SR1017")]
    [InlineData("period: {z: 1 s}", "(2,12): error SR1003")]
    [InlineData("system: concrete_wals", "Did you mean 'concrete_walls'?")]
    [InlineData("irregularities: [mas]", "(2,20): error SR1003")]
    [InlineData("storeys: [{hieght: 3 m}]", "(2,14): error SR1022: 'storeys' has no field 'hieght'. Did you mean 'height'?")]
    [InlineData("storeys: [{height: 3 m, height: 4 m}]", "(2,27): error SR1017")]
    [InlineData("storeys: [3 m]", "(2,13): error SR1020")]
    [InlineData("storeys: []\n  storeys[2].height: 3 m", "(3,3): error SR1005")]
    [InlineData("district: Yanacanha", "(2,13): error SR1033: No district is called 'Yanacanha'. Did you mean 'Yanacancha'")]
    [InlineData("district: Yanacancha", "fits several rows: Junín, Chupaca, Yanacancha; Pasco, Pasco, Yanacancha. Give 'department', 'province' too.")]
    [InlineData("department: Lima\n  district: Yanacancha", "(3,13): error SR1033: There is no 'Lima, Yanacancha'.")]
    [InlineData("zone: 2\nexpcet: {}", "(3,1): error SR1016")]
    [InlineData("zone: [2", "error SR1010")]
    [InlineData("zone: *z", "(2,9): error SR1013")]
    [InlineData("zone: 2\n---\ninputs: {}", "error SR1014")]
    public void A_bad_case_is_refused_with_its_file_line_and_remedy(string inputs, string message)
    {
        var outcome = Seismic.Run("eval", "e030@2016", folder.Write("case.yaml", $"inputs:\n  {inputs}\n"));
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.StartsWith(folder.PathTo("case.yaml("), outcome.Error);
        Assert.Contains(message, Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Fact]
    public void Every_mistake_of_a_case_is_reported_once_whatever_the_number_of_editions()
    {
        var outcome = Seismic.Run("compare", "e030@2016", "e030@2018", folder.Write("case.yaml", "inputs:\n  height: 23\n  period: 1\n  zoen: 2\n"), "--lang", "es");
        Assert.Equal(["(2,11)", "(3,11)", "(4,3)"], outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(".yaml")[1].Split(':')[0]));
        Assert.Contains("necesita una unidad", outcome.Error);
    }

    [Fact]
    public void Deep_nesting_and_an_alias_bomb_are_refused()
    {
        var bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (var level = 1; level < 30; level++)
            bomb.Append(System.Globalization.CultureInfo.InvariantCulture, $"a{level}: &a{level} [{string.Join(", ", Enumerable.Repeat($"*a{level - 1}", 9))}]\n");
        Assert.Contains("SR1012", Seismic.Run("eval", "e030@2016", folder.Write("bomb.yaml", bomb.ToString())).Error);
        Assert.Contains("SR1011", Seismic.Run("eval", "e030@2016", folder.Write("deep.json", $"{{\"inputs\": {new string('[', 100_000)}{new string(']', 100_000)}}}")).Error);
    }

    [Theory]
    [InlineData("evl", "Did you mean 'eval'?")]
    [InlineData("eval", "SR1402")]
    [InlineData("eval e030@2061 case.yaml", "There are e030@2003, e030@2016, e030@2018, e030@2026.")]
    [InlineData("eval e030@2016", "SR1408")]
    [InlineData("eval e030@2016 missing.yaml", "SR0901")]
    [InlineData("eval e030@2016 --set zone", "SR1024")]
    [InlineData("eval e030@2016 --set zone=2 --stirct", "Did you mean '--strict'?")]
    [InlineData("eval e030@2016 --set zone=2 --format pdf", "SR1403")]
    [InlineData("eval e030@2016 --set zone=2 --lang fr", "SR1402")]
    [InlineData("eval e030@2016 --set zone@2061=2", "SR0503")]
    [InlineData("eval e030@2016 --set zone=2 --rules missing", "SR0901")]
    [InlineData("compare e030@2016 case.yaml", "SR1409")]
    public void Bad_usage_exits_with_2(string line, string message)
    {
        var outcome = Seismic.Run(line.Split(' '));
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void Neither_a_failed_run_nor_a_slip_in_the_output_name_loses_a_file()
    {
        var (report, file) = (folder.Write("report.html", "signed"), folder.Write("case.json", """{"inputs": {"zone": 9}}"""));
        Assert.Equal(2, Seismic.Run("eval", "e030@2016", file, "-o", report).Status);
        Assert.Contains("SR1405", Seismic.Run("eval", "e030@2016", file, "--set", "zone=2", "-o", file).Error);
        Assert.Equal(("signed", """{"inputs": {"zone": 9}}"""), (File.ReadAllText(report), File.ReadAllText(file)));
    }

    [Fact]
    public void Errors_in_rule_files_are_findings()
    {
        folder.Write("mine/a.srl", "ruleset mine edition 1\nlet a = b\n");
        string[][] commands = [["check", folder.Root], ["test", folder.Root], ["eval", "mine@1", "--set", "a=1", "--rules", folder.Root]];
        Assert.All(commands.Select(Seismic.Run), outcome =>
        {
            Assert.Equal(1, outcome.Status);
            Assert.Contains("a.srl(2,9): error SR0201: ", outcome.Output + outcome.Error);
        });
    }
}
