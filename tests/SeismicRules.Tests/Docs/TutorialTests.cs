using System.Text.RegularExpressions;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Docs;

/// <summary>Does what a tutorial tells its reader to do. A comment above each code block of the page says what the block is.</summary>
public partial class TutorialTests
{
    [Theory]
    [InlineData("docs/tutorial.md", "report")]
    [InlineData("docs/es/tutorial.md", "informe")]
    public async Task Following_the_tutorial_writes_the_shipped_scale_and_its_reports(string page, string report)
    {
        using var folder = new ScratchFolder();
        var printed = "";
        foreach (Match block in Block.Matches(File.ReadAllText(Repository.PathTo(page))))
        {
            var (step, path, text) = (block.Groups["step"].Value, folder.PathTo(block.Groups["path"].Value), block.Groups["text"].Value);
            if (block.Groups["language"].Value == "sh")
                printed = await RunAll(folder.Root, Lines(text), status: step == "fails" ? 1 : 0);
            else if (step == "prints")
                Assert.All(Lines(text), line => Assert.Contains(line, printed.Replace('\\', '/')));
            else
                File.WriteAllText(path, Edited(step, path, text));
        }

        Assert.Equal(File.ReadAllText(Repository.PathTo("rules/msk/1964/msk.srl")), File.ReadAllText(folder.PathTo("my-rules/msk/1964/msk.srl")));
        Assert.Contains("<svg", File.ReadAllText(folder.PathTo($"{report}.html")));
        Assert.True(File.Exists(folder.PathTo($"{report}.docx")));
    }

    [GeneratedRegex(@"^(<!-- (?<step>\w+) ?(?<path>\S*) -->\n)?```(?<language>\w+)\n(?<text>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block { get; }

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static string Edited(string step, string path, string text) => step switch
    {
        "write" => text,
        "append" => $"{File.ReadAllText(path)}\n{text}",
        "continue" => File.ReadAllText(path) + text,
        _ => throw new InvalidOperationException($"No comment says what to do with this block:\n{text}"),
    };

    private static async Task<string> RunAll(string folder, string[] commands, int status)
    {
        var printed = "";
        foreach (var command in commands)
        {
            var outcome = await SeismicProcess.Run(folder, command["seismic ".Length..]);
            Assert.True(outcome.Status == status, $"{command}\nexited with {outcome.Status}: {outcome.Error}{outcome.Output}");
            printed += outcome.Output;
        }

        return printed;
    }
}
