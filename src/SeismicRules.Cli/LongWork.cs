using System.Runtime.InteropServices;
using Spectre.Console;

namespace SeismicRules.Cli;

/// <summary>Runs work that may take a while: with a progress bar on a terminal, and so that Ctrl+C lets it clean up after itself.</summary>
internal static class LongWork
{
    /// <param name="invocation">The command that is running.</param>
    /// <param name="work">Gets where to tell its progress, from 0 to 1, and the token that an interruption cancels.</param>
    /// <exception cref="OperationCanceledException">The process was interrupted.</exception>
    public static void Run(Invocation invocation, Action<Action<double>?, CancellationToken> work)
    {
        var terminal = invocation.Terminal;
        var showsBar = terminal.ErrorIsScreen && (invocation.OutputPath is not null || !terminal.OutputIsScreen);
        if (!showsBar && invocation.OutputPath is null)
        {
            work(null, CancellationToken.None);
            return;
        }

        using var interruption = new CancellationTokenSource();

        // A second signal ends the process at once.
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        }

        using var keyboard = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var shutdown = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        if (showsBar)
            WithBar(terminal, progress => work(progress, interruption.Token));
        else
            work(null, interruption.Token);
    }

    private static void WithBar(Terminal terminal, Action<Action<double>> work)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Error),
            Ansi = Environment.GetEnvironmentVariable("TERM") == "dumb" ? AnsiSupport.No : AnsiSupport.Yes,
            ColorSystem = terminal.AllowsColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.Yes,
        });
        console.Progress().AutoClear(true).Columns(new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn()).Start(bar =>
        {
            var task = bar.AddTask("rows", maxValue: 1);
            work(share => task.Value = share);
        });
    }
}
