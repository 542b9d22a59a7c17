using System.CommandLine;
using System.CommandLine.Parsing;
using SeismicRules.Cli;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Authoring;

public class HelpTests
{
    public static TheoryData<string> Commands => [.. SeismicApp.Root().Subcommands.SelectMany(Names)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_ends_with_an_example_that_parses(string command)
    {
        var example = Seismic.Run([.. command.Split(' '), "--help"]).Succeeds().Output.Split("Example:\n  ")[1].Split('\n')[0];

        Assert.StartsWith($"seismic {command}", example);
        var parsed = SeismicApp.Root().Parse([.. CommandLineParser.SplitCommandLine(example).Skip(1)]);
        Assert.Empty(parsed.Errors);
        Assert.DoesNotContain(parsed.Tokens, token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_version_is_that_of_the_packages()
    {
        var version = (await SeismicProcess.Run(Repository.Root, "--version")).Succeeds().Output.Trim();

        Assert.Contains($"<Version>{version}</Version>", File.ReadAllText(Repository.PathTo("Directory.Build.props")));
    }

    private static IEnumerable<string> Names(Command command) =>
        command.Subcommands.Count == 0 ? [command.Name] : command.Subcommands.SelectMany(Names).Select(name => $"{command.Name} {name}");
}
