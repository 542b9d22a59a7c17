using System.Text.Json.Nodes;
using SeismicRules.Benchmarks.Peers;

namespace SeismicRules.Benchmarks.Parts;

/// <summary><c>eval</c> of one case, from the start of the process to its exit.</summary>
internal static class StartupPart
{
    public static void Run(Bench bench)
    {
        var (seismic, empty, building) = (bench.Seismic, EmptyProgram(bench), new Building(4, Soil.S2, Category.C, Structure.concrete_frames, 30, 4000));
        var (small, full, json) = (bench.PathTo("building.yaml"), Path.Combine(Bench.Repository, "rules", "e030", "cases", "five-storeys.yaml"), bench.PathTo("eval.json"));
        File.WriteAllText(small, "inputs: {zone: 4, soil: S2, category: C, system: concrete_frames, height: 30 m, weight: 4000 tonf, irregularities: []}");
        Timed.Process(seismic, "eval", Buildings.RuleSet, small, "-o", json);
        Bench.Require(Buildings.Agree((double)JsonNode.Parse(File.ReadAllText(json))!["results"]![Buildings.Result]!["value"]!, PlainShear.Of(building)), "eval gives the same base shear");

        (string Name, string Case, string Format)[] runs = [("`eval`, as JSON", small, "json"), ("`eval`, as text", small, "text"), ("`eval` of five storeys, as text", full, "text")];
        var times = Timed.Medians(
            21, [() => Timed.Process(empty), .. runs.Select(run => (Func<double>)(() => Timed.Process(seismic, "eval", Buildings.RuleSet, run.Case, "--format", run.Format)))]);

        Bench.Table("One case, whole process", "Program", "Time", "Ratio", "Target");
        Bench.Row("An empty .NET program", $"{times[0] * 1000:0} ms", "", "");
        foreach (var (run, time) in runs.Zip(times[1..]))
            Bench.Row(run.Name, $"{time * 1000:0} ms", $"{time / times[0]:0.0}", bench.Target("at most 6", time <= 6 * times[0]));
    }

    private static string EmptyProgram(Bench bench)
    {
        var folder = Directory.CreateDirectory(bench.PathTo("empty")).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        File.WriteAllText(
            Path.Combine(folder, "empty.csproj"),
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""");
        return bench.Publish(folder, "empty");
    }
}
