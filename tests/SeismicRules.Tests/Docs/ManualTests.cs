using System.CommandLine.Parsing;
using System.Diagnostics;
using System.Text.RegularExpressions;
using SeismicRules.Language;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Docs;

public partial class ManualTests
{
    private const string FromSource = "dotnet run --project src/SeismicRules.Cli -- ";

    // The tutorials build on files that the reader types, and have a test of their own.
    public static TheoryData<string> PagesWithCommands => [.. Manual.Pages.Where(page => !page.EndsWith("tutorial.md", StringComparison.Ordinal) && Commands(page).Any())];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public async Task Every_command_runs_from_the_root_of_a_checkout(string page)
    {
        using var checkout = new ScratchFolder();
        foreach (var folder in new[] { "rules", "docs", "tests" })
            Directory.CreateSymbolicLink(checkout.PathTo(folder), Repository.PathTo(folder));
        foreach (var command in Commands(page))
        {
            var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), .. CommandLineParser.SplitCommandLine(command)])
            {
                WorkingDirectory = checkout.Root,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using var process = Process.Start(start)!;
            var printed = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync();
            Assert.True(process.ExitCode == 0, $"seismic {command}\nexited with {process.ExitCode}: {printed[1]}");
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file() => Assert.Empty(
        from page in Manual.Pages
        from Match link in Link.Matches(Manual.Text(page))
        where !Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathTo(page))!, link.Groups[1].Value))
        select $"{page}: {link.Value}");

    [Fact]
    public void The_examples_of_the_language_reference_are_three_clean_editions()
    {
        var editions = Regex.Split(string.Join('\n', Manual.Blocks("docs/language.md", "srl")), "^(?=ruleset )", RegexOptions.Multiline).Where(text => text.Length > 0).ToArray();
        var compilation = Rules.Compile(editions);
        Assert.Empty(compilation.GetDiagnostics([new SetId("sample", "1"), new SetId("sample", "2"), new SetId("method", "1")]));
        Assert.Equal("1.6", compilation.Evaluate("method@1", "{ground: rock}").Get("demand[x]").Text);
    }

    [Fact]
    public void The_example_case_passes()
    {
        using var folder = new ScratchFolder();
        Assert.StartsWith("1 passed", Seismic.Run("test", folder.Write("case.yaml", Manual.Blocks("docs/cases.md", "yaml").First())).Succeeds().Output);
    }

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)(#[^)]*)?\)")]
    private static partial Regex Link { get; }

    private static IEnumerable<string> Commands(string page) => Manual.Blocks(page, "sh")
        .SelectMany(block => block.Replace("\\\n", " ").Split('\n'))
        .Select(line => line.Split(" #")[0].Replace(FromSource, "seismic "))
        .Where(line => line.StartsWith("seismic ", StringComparison.Ordinal) && line.Split(' ')[1] is not ("serve" or "lsp"))
        .Select(line => line["seismic ".Length..]);
}
