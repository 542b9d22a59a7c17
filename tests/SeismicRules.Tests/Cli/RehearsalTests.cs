using System.Text;
using SeismicRules.Cli.Starting;

namespace SeismicRules.Tests.Cli;

// The program hides whatever stops a rehearsal, so only these tests would show that one has broken.
public class RehearsalTests
{
    [Theory]
    [InlineData("eval", "text", "5 kN")]
    [InlineData("eval", "json", "\"ruleset\": \"parcels@1\"")]
    [InlineData("eval", "html", "<svg")]
    [InlineData("eval", "md", "# Case")]
    [InlineData("eval", "docx", "word/document.xml")]
    [InlineData("compare", "text", "parcels@2")]
    [InlineData("compare", "html", "parcels@2")]
    [InlineData("batch", "text", "1,L,2,12.5,7.75,")]
    public void A_rehearsal_runs_to_its_end(string command, string format, string expected)
    {
        using var output = new MemoryStream();
        Rehearsal.Run(command, format, output);
        Assert.Contains(expected, Encoding.UTF8.GetString(output.ToArray()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("eval e030@2016 a.yaml", "text")]
    [InlineData("eval e030@2016 a.json", "text")]
    [InlineData("eval e030@2016 a.yaml --format json", "json")]
    [InlineData("eval e030@2016 a.json -o out/report.html", "html")]
    [InlineData("compare e030@2003 e030@2016 a.yaml --output=report.docx --lang es", "docx")]
    public void The_format_to_rehearse_is_that_of_the_output(string line, string format) => Assert.Equal(format, WarmStart.LikelyFormat(line.Split(' ')));
}
