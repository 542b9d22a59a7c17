using System.Text.Json.Nodes;

namespace SeismicRules.Benchmarks.Parts;

/// <summary>One large case: the Hirosawa method on 20 storeys, with their members in a CSV file.</summary>
internal static class MembersPart
{
    private const int Storeys = 20;

    private static readonly string[] Members = ["x,column,0.5,0.4", "y,column,0.6,0.3", "x,wall,4,0.2", "y,wall,3.5,0.2", "x,confined_masonry,3,0.25"];

    public static void Run(Bench bench)
    {
        int[] sizes = [5_000, 50_000];
        var seismic = bench.Seismic;
        string Output(int members) => bench.PathTo($"members-{members}.json");
        var runs = sizes.Select(members => (Case: Case(bench, members), Output: Output(members)));
        var times = Timed.Medians(3, [.. runs.Select(run => (Func<double>)(() => Timed.Process(seismic, "eval", "hirosawa@paho", run.Case, "-o", run.Output)))]);

        // Ten times the members under the same weight are ten times as strong.
        var indices = Array.ConvertAll(sizes, members => (double)JsonNode.Parse(File.ReadAllBytes(Output(members)))!["results"]!["Is[1,x]"]!["value"]!);
        Bench.Require(indices[0] > 0 && Buildings.Agree(indices[1], 10 * indices[0]), "every member counts");

        Bench.Table($"Hirosawa on {Storeys} storeys, whole process, every result as JSON", "Members", "Time", "Target");
        Bench.Row($"{sizes[0]:N0}", $"{times[0]:0.00} s", bench.Target("about a second (at most 1.5 s)", times[0] <= 1.5));
        Bench.Row($"{sizes[1]:N0}", $"{times[1]:0.00} s", bench.Target("at most 10 times as long", times[1] <= 10 * times[0]));
    }

    private static string Case(Bench bench, int members)
    {
        var rows = Enumerable.Range(0, members).Select(i => $"{1 + (i / Members.Length % Storeys)},{Members[i % Members.Length]},2.6");
        File.WriteAllLines(bench.PathTo($"members-{members}.csv"), rows.Prepend("storey,direction,kind,length (m),thickness (m),clear_height (m)"));
        File.WriteAllText(bench.PathTo($"members-{members}.yaml"), $$"""
            inputs:
              storeys: [{{string.Join(", ", Enumerable.Repeat("{height: 3 m, weight: 4000 tonf}", Storeys))}}]
              members: members-{{members}}.csv
              fc: 210 kgf/cm^2
              tau0: 8 kgf/cm^2
              SD: 1
              T: 1
              sloping: false
              Eso: 0.8
              Z: 1
            """);
        return bench.PathTo($"members-{members}.yaml");
    }
}
