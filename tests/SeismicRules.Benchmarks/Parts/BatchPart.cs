using System.Globalization;
using SeismicRules.Benchmarks.Peers;

namespace SeismicRules.Benchmarks.Parts;

/// <summary>A million rows from CSV to CSV, as whole processes.</summary>
internal static class BatchPart
{
    private const int Rows = 1_000_000;

    public static void Run(Bench bench)
    {
        var (seismic, inventory) = (bench.Seismic, Buildings.Inventory(bench, Rows));
        string Fresh(string name)
        {
            File.Delete(bench.PathTo(name));
            return bench.PathTo(name);
        }

        Func<double> Peer(string name) => () => Timed.Process(Environment.ProcessPath!, PeerProgram.Command, name, inventory, Fresh(name));
        double[] times =
        [
            .. Timed.Medians(9, () => Timed.Process(seismic, Buildings.BatchArguments(inventory, Fresh("ours.csv"))), Peer("plain")),
            .. Timed.Medians(3, Peer("ncalc"), Peer("rulesengine"), Peer("ncalc-formula")),
        ];
        foreach (var peer in new[] { "plain", "ncalc", "rulesengine", "ncalc-formula" })
        {
            var agreeing = File.ReadLines(bench.PathTo("ours.csv")).Zip(File.ReadLines(bench.PathTo(peer))).Skip(1).Count(Agree);
            Bench.Require(agreeing == Rows, $"{peer} writes the same rows");
        }

        Bench.Table("A million rows, whole process", "Program", "Time", "Ratio", "Target");
        Bench.Row("`seismic batch`", $"{times[0]:0.00} s", "", "");
        Bench.Row("Plain C# on Sep", $"{times[1]:0.00} s", $"ours takes {times[0] / times[1]:0.00} times as long", bench.Target("at most 1.5", times[0] <= 1.5 * times[1]));
        foreach (var (i, name) in new[] { (2, "The same on NCalc"), (3, "The same on RulesEngine") })
            Bench.Row(name, $"{times[i]:0.00} s", $"ours is {times[i] / times[0]:0.0} times as fast", bench.Target("at least 5", times[i] >= 5 * times[0]));
        Bench.Row("The same on NCalc, with the tables in C#", $"{times[4]:0.00} s", $"ours is {times[4] / times[0]:0.0} times as fast", "");
    }

    private static bool Agree((string Ours, string Theirs) line) =>
        line.Ours.Split(',') is [.. var cells, var shear, ""] && line.Theirs.Split(',') is [.. var others, var other, ""]
        && cells.SequenceEqual(others) && Buildings.Agree(double.Parse(shear, CultureInfo.InvariantCulture), double.Parse(other, CultureInfo.InvariantCulture));
}
