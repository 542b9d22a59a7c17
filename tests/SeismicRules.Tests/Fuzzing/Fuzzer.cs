using System.Diagnostics;
using System.Globalization;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Tests.Support;
using Xunit.Abstractions;

namespace SeismicRules.Tests.Fuzzing;

/// <summary>Runs trials one after another for a bounded time. See docs/fuzzing.md.</summary>
public sealed class Fuzzer(ITestOutputHelper output)
{
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(30);

    [FuzzFact]
    public void Spoilt_files_are_read_or_refused()
    {
        var folder = Directory.CreateDirectory(Repository.PathTo("artifacts/fuzz")).FullName;
        var first = Setting("FUZZ_SEED") ?? Random.Shared.Next(1_000_000_000);
        var faults = new Dictionary<string, string>();
        var (clock, seed) = (Stopwatch.StartNew(), first);
        do
        {
            // A stack overflow ends the process, and then this file is all that tells which trial it was.
            File.WriteAllText(Path.Combine(folder, "last-seed.txt"), $"{seed}\n");
            var trial = new Trials(seed).Make();
            if (FaultOf(trial) is { } fault && faults.TryAdd(KindOf(fault), $"Seed {seed}, from {trial.Origin}\n{fault}\n"))
                File.WriteAllBytes(Path.Combine(folder, $"{seed}{Path.GetExtension(trial.Origin)}"), trial.Bytes);
            seed++;
        }
        while (clock.Elapsed.TotalSeconds < Setting("FUZZ_SECONDS") && !faults.ContainsKey(KindOf(new TimeoutException())));

        output.WriteLine($"{seed - first} trials from seed {first}.");
        Assert.True(faults.Count == 0, $"The files are in {folder}.\n\n{string.Join('\n', faults.Values)}");
    }

    internal static int? Setting(string name) => int.TryParse(Environment.GetEnvironmentVariable(name), CultureInfo.InvariantCulture, out var value) ? value : null;

    // One mebibyte is the stack of a program's main thread on Windows.
    private static Exception? FaultOf(Trial trial)
    {
        Exception? fault = null;
        var thread = new Thread(() => fault = Record.Exception(trial.Run), 1 << 20) { IsBackground = true };
        thread.Start();
        return !thread.Join(Hang) ? new TimeoutException() : fault is DiagnosticException ? null : fault;
    }

    private static string KindOf(Exception fault) =>
        $"{fault.GetType()} {fault.StackTrace?.Split('\n').FirstOrDefault(frame => frame.Contains("SeismicRules", StringComparison.Ordinal))}";
}

public sealed class FuzzFactAttribute : FactAttribute
{
    public FuzzFactAttribute() => Skip = Fuzzer.Setting("FUZZ_SECONDS") is null ? "Set FUZZ_SECONDS to run the fuzzer." : null;
}
