using System.Diagnostics;

namespace SeismicRules.Benchmarks;

/// <summary>Wall-clock times, in seconds.</summary>
internal static class Timed
{
    /// <summary>The median time of each contender. They take turns, so that a busy moment of the machine falls on all alike.</summary>
    public static double[] Medians(int rounds, params Func<double>[] contenders)
    {
        var times = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(contenders, contender => contender())).ToList();
        return [.. contenders.Select((_, i) => times.Select(round => round[i]).Order().ElementAt(rounds / 2))];
    }

    public static double Call(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
    }

    /// <summary>A whole process, from its start to its exit.</summary>
    public static double Process(string program, params string[] arguments) => Call(() =>
    {
        using var process = Start(program, arguments);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Bench.Require(process.ExitCode == 0, $"{program} succeeds\n{output}");
    });

    /// <summary>The greatest working set of a process in MB, as the system last told it before the exit.</summary>
    public static double PeakMegabytes(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        var peak = 0L;
        try
        {
            for (; !process.WaitForExit(2); process.Refresh())
                peak = Math.Max(peak, process.PeakWorkingSet64);
        }
        catch (InvalidOperationException) when (process.WaitForExit(1000))
        {
            // It ended between the question and the answer.
        }

        Bench.Require(process.ExitCode == 0 && peak > 0, $"{program} succeeds");
        return peak / 1e6;
    }

    private static Process Start(string program, string[] arguments) =>
        System.Diagnostics.Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
}
