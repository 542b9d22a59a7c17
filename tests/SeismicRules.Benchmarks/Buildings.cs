using SeismicRules.Benchmarks.Peers;

namespace SeismicRules.Benchmarks;

/// <summary>The same invented stock of regular buildings in every run. Their periods reach all three branches of the spectrum.</summary>
internal static class Buildings
{
    public const string RuleSet = "e030@2016";
    public const string Regular = "irregularities=none";
    public const string Result = "V[x]";

    public static IEnumerable<Building> Take(int count)
    {
        var random = new Random(2016);
        for (var i = 0; i < count; i++)
        {
            var height = Math.Round(3 + (Math.Pow(random.NextDouble(), 3) * 90), 1);
            yield return new(
                random.Next(1, 5), (Soil)random.Next(4), (Category)random.Next(4), (Structure)random.Next(5), height, Math.Round(height * random.Next(400, 4000) / 10, 1));
        }
    }

    /// <summary>The path of a CSV file with that many, written when it is first asked for.</summary>
    public static string Inventory(Bench bench, int count)
    {
        var path = bench.PathTo($"buildings-{count}.csv");
        if (!File.Exists(path))
        {
            var rows = Take(count).Select((b, i) => $"{i + 1},{b.Zone},{b.Soil},{b.Category},{b.System},{b.Height},{b.Weight}");
            File.WriteAllLines(path, rows.Prepend("id,zone,soil,category,system,height (m),weight (tonf)"));
        }

        return path;
    }

    public static string[] BatchArguments(string inventory, string output) => ["batch", RuleSet, inventory, "--set", Regular, "--results", Result, "-o", output];

    public static bool Agree(double a, double b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(b);
}
