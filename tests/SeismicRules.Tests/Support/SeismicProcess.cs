using System.CommandLine.Parsing;
using System.Diagnostics;
using SeismicRules.Cli;

namespace SeismicRules.Tests.Support;

/// <summary>Runs the command line as a program of its own, for tests that need a working folder or variables of their own.</summary>
internal static class SeismicProcess
{
    public static async Task<Outcome> Run(string folder, string arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), .. CommandLineParser.SplitCommandLine(arguments)])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Terminal.Utf8,
            StandardErrorEncoding = Terminal.Utf8,
        };
        foreach (var (name, value) in variables)
            start.Environment[name] = value;
        using var process = Process.Start(start)!;
        var printed = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, Terminal.Utf8.GetBytes(printed[0]), printed[1]);
    }
}
