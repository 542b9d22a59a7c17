using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Cli.Commands;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli;

/// <summary>Parses the arguments, runs a command, and turns whatever stops it into a message and an exit status.</summary>
internal static class SeismicApp
{
    public static Command Root() => new RootCommand("Evaluates and compares seismic codes that are written as rule files.")
    {
        new ListCommand(),
        new ShowCommand(),
        new EvalCommand(),
        new ExplainCommand(),
        new SweepCommand(),
        new BatchCommand(),
        new ImpactCommand(),
        new TemplateCommand(),
        new Command("import", "Make a case from the files of another program.") { new ImportEtabsCommand() },
        new CompareCommand(),
        new ExamplesCommand(),
        new NewCommand(),
        new DiffCommand(),
        new CheckCommand(),
        new TestCommand(),
        new FmtCommand(),
        new TemplatesCommand(),
        new LspCommand(),
        new ServeCommand(),
    };

    public static int Run(string[] args, Terminal terminal)
    {
        var parsed = Root().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is null && parsed.CommandResult.Command is SeismicCommand command)
            return (int)Run(command, parsed, terminal);
        if (parsed.Errors.Count > 0 && args.Length > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            new Invocation(parsed, terminal, new ServiceCollection().BuildServiceProvider()).Tell(Usage.Problems(parsed));
            return (int)ExitStatus.BadInput;
        }

        using var help = new StreamWriter(terminal.Output, Terminal.Utf8, leaveOpen: true);
        (args.Length == 0 ? Root().Parse("--help") : parsed).Invoke(new InvocationConfiguration { Output = help, Error = terminal.Error });
        help.Write((parsed.CommandResult.Command as SeismicCommand)?.ExampleHelp);
        return (int)(args.Length == 0 ? ExitStatus.BadInput : ExitStatus.Done);
    }

    private static ExitStatus Run(SeismicCommand command, ParseResult parsed, Terminal terminal)
    {
        using var services = new ServiceCollection().AddSeismicRules().BuildServiceProvider();
        var invocation = new Invocation(parsed, terminal, services);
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
