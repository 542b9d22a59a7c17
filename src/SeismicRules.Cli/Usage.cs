using System.CommandLine;
using SeismicRules.Cli.Commands;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli;

/// <summary>Finds what is wrong with a command line, before any work is done.</summary>
internal static class Usage
{
    public static IEnumerable<Diagnostic> Problems(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var help = HelpOf(command);
        return parsed.UnmatchedTokens is [var word, ..]
            ? [Unknown(command, word, help)]
            : parsed.Errors.Select(error => UsageErrors.BadArguments(error.Message, help));
    }

    // The parser would take a mistyped option for a file.
    public static void Check(SeismicCommand command, Invocation invocation)
    {
        var arguments = command.Arguments.SelectMany(argument => invocation.Parsed.GetResult(argument)?.Tokens ?? []).Select(token => token.Value);
        if (arguments.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(word)) is { } stray)
            throw new DiagnosticException(Unknown(command, stray, HelpOf(command)));
        if (command.Formats.Length == 0)
            return;
        if (!command.Formats.Contains(invocation.Format))
            throw new DiagnosticException(UsageErrors.NoSuchFormat(command.Name, invocation.Format, command.Formats));
        if (invocation is { Format: "docx" or "xlsx", OutputPath: null, Terminal.OutputIsScreen: true })
            throw new DiagnosticException(UsageErrors.NeedsFile(invocation.Format));
    }

    private static string HelpOf(Command command) =>
        command.Parents.FirstOrDefault() switch { null => "seismic --help", RootCommand => $"seismic {command.Name} --help", var group => $"seismic {group.Name} {command.Name} --help" };

    private static Diagnostic Unknown(Command command, string word, string help) =>
        UsageErrors.UnknownWord(word, Spelling.Closest(word, command.Subcommands.Select(known => known.Name).Concat(command.Options.Select(known => known.Name))), help);
}
