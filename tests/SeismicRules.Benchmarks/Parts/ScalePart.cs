namespace SeismicRules.Benchmarks.Parts;

/// <summary>Time and memory of <c>batch</c> with ten times the rows.</summary>
internal static class ScalePart
{
    public static void Run(Bench bench)
    {
        int[] sizes = [1_000_000, 10_000_000];
        var (seismic, output) = (bench.Seismic, bench.PathTo("scaled.csv"));
        string[] Arguments(int rows)
        {
            File.Delete(output);
            return Buildings.BatchArguments(Buildings.Inventory(bench, rows), output);
        }

        var times = Timed.Medians(3, [.. sizes.Select(rows => (Func<double>)(() => Timed.Process(seismic, Arguments(rows))))]);
        var peaks = Array.ConvertAll(sizes, rows => Timed.PeakMegabytes(seismic, Arguments(rows)));
        Bench.Require(File.ReadLines(output).Count() == sizes[1] + 1, "every row is written");

        Bench.Table("Ten times the rows", "Measure", $"{sizes[0]:N0} rows", $"{sizes[1]:N0} rows", "Ratio", "Target");
        Bench.Row("Time", $"{times[0]:0.00} s", $"{times[1]:0.00} s", $"{times[1] / times[0]:0.0}", bench.Target("at most 10", times[1] <= 10 * times[0]));
        Bench.Row(
            "Peak memory", $"{peaks[0]:0} MB", $"{peaks[1]:0} MB", $"{peaks[1] / peaks[0]:0.00}",
            bench.Target("the same within 10 %, under 200 MB", peaks[1] <= 1.1 * peaks[0] && peaks.Max() < 200));
    }
}
