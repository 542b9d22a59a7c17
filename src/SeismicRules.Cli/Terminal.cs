using System.Text;

namespace SeismicRules.Cli;

/// <summary>Where a command writes: results to <see cref="Output"/>, messages and progress to <see cref="Error"/>.</summary>
internal sealed record Terminal(Stream Output, TextWriter Error)
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public Func<Stream> OpenInput { get; init; } = Console.OpenStandardInput;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>Whether what goes to a screen may be coloured.</summary>
    public bool AllowsColour { get; init; }

    /// <summary>Whether a fault of the program becomes a message. Tests, and <c>SEISMIC_DEBUG=1</c>, get the exception.</summary>
    public bool HidesFaults { get; init; }

    public int Width { get; init; } = 120;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = Utf8;
        var terminal = new Terminal(Console.OpenStandardOutput(), new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true })
        {
            HidesFaults = Environment.GetEnvironmentVariable("SEISMIC_DEBUG") != "1",
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
            AllowsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };
        return terminal.OutputIsScreen && Console.WindowWidth is >= 60 and var width ? terminal with { Width = width - 1 } : terminal;
    }
}
