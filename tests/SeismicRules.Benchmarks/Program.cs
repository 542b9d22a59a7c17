using SeismicRules.Benchmarks;
using SeismicRules.Benchmarks.Parts;
using SeismicRules.Benchmarks.Peers;

// The peers of `seismic batch` are this same program, started again.
if (args is [PeerProgram.Command, var peer, var inventory, var output])
    return PeerProgram.Run(peer, inventory, output);

OrderedDictionary<string, Action<Bench>> parts = new()
{
    ["evaluation"] = EvaluationPart.Run,
    ["batch"] = BatchPart.Run,
    ["scale"] = ScalePart.Run,
    ["startup"] = StartupPart.Run,
    ["members"] = MembersPart.Run,
    ["editing"] = EditingPart.Run,
};
if (!args.All(parts.ContainsKey))
{
    Console.Error.WriteLine($"Name any of these parts, or none for all: {string.Join(", ", parts.Keys)}.");
    return 2;
}

using var bench = new Bench();
foreach (var name in args.Length > 0 ? args : [.. parts.Keys])
    parts[name](bench);
return bench.Missed > 0 ? 1 : 0;
