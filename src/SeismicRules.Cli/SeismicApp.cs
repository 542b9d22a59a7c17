using System.CommandLine;
using SeismicRules.Cli.Commands;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli;

/// <summary>Parses the arguments, runs a command, and turns whatever stops it into a message and an exit status.</summary>
internal static class SeismicApp
{
    private static readonly OrderedDictionary<string, Func<Command>> Commands = new()
    {
        ["list"] = () => new ListCommand(),
        ["show"] = () => new ShowCommand(),
        ["eval"] = () => new EvalCommand(),
        ["explain"] = () => new ExplainCommand(),
        ["sweep"] = () => new SweepCommand(),
        ["batch"] = () => new BatchCommand(),
        ["impact"] = () => new ImpactCommand(),
        ["template"] = () => new TemplateCommand(),
        ["import"] = () => new Command("import", "Make a case from the files of another program.") { new ImportEtabsCommand() },
        ["compare"] = () => new CompareCommand(),
        ["examples"] = () => new ExamplesCommand(),
        ["new"] = () => new NewCommand(),
        ["diff"] = () => new DiffCommand(),
        ["check"] = () => new CheckCommand(),
        ["test"] = () => new TestCommand(),
        ["fmt"] = () => new FmtCommand(),
        ["templates"] = () => new TemplatesCommand(),
        ["lsp"] = () => new LspCommand(),
        ["serve"] = () => new ServeCommand(),
    };

    /// <summary>The tree of commands. Given the name of one, it has that one alone, which is quicker to build.</summary>
    public static Command Root(string named = "")
    {
        var root = new RootCommand("Evaluates and compares seismic codes that are written as rule files.");
        foreach (var (name, make) in Commands)
        {
            if (name == named || !Commands.ContainsKey(named))
                root.Add(make());
        }

        return root;
    }

    public static int Run(string[] args, Terminal terminal)
    {
        var parsed = Root(args is [var first, ..] ? first : "").Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is null && parsed.CommandResult.Command is SeismicCommand command)
            return (int)Run(command, parsed, terminal);
        if (parsed.Errors.Count > 0 && args.Length > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            new Invocation(parsed, terminal).Tell(Usage.Problems(parsed));
            return (int)ExitStatus.BadInput;
        }

        using var help = new StreamWriter(terminal.Output, Terminal.Utf8, leaveOpen: true);
        (args.Length == 0 ? Root().Parse("--help") : parsed).Invoke(new InvocationConfiguration { Output = help, Error = terminal.Error });
        help.Write((parsed.CommandResult.Command as SeismicCommand)?.ExampleHelp);
        return (int)(args.Length == 0 ? ExitStatus.BadInput : ExitStatus.Done);
    }

    private static ExitStatus Run(SeismicCommand command, ParseResult parsed, Terminal terminal)
    {
        var invocation = new Invocation(parsed, terminal);
        try
        {
            Usage.Check(command, invocation);
            return command.Run(invocation);
        }
        catch (BrokenRulesException broken)
        {
            invocation.Tell(broken.Diagnostics);
            return ExitStatus.Findings;
        }
        catch (DiagnosticException unusable)
        {
            invocation.Tell(unusable.Diagnostics);
            return ExitStatus.BadInput;
        }
        catch (OperationCanceledException)
        {
            invocation.Tell(InventoryUsageErrors.Interrupted());
            return ExitStatus.Interrupted;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            invocation.Tell(UsageErrors.SystemRefused(e.Message));
            return ExitStatus.BadInput;
        }
        catch (Exception e) when (terminal.HidesFaults)
        {
            invocation.Tell(UsageErrors.InternalFault($"{e.GetType().Name}: {e.Message}"));
            return ExitStatus.BadInput;
        }
    }
}
