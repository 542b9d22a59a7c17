using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Benchmarks.Peers;
using SeismicRules.Data;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Rules;
using SeismicRules.Engine.Plans;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Text;

namespace SeismicRules.Benchmarks.Parts;

/// <summary>One evaluation, in process.</summary>
internal static class EvaluationPart
{
    private const int Slice = 1000;

    public static void Run(Bench bench)
    {
        // With only some thousands, the processor learns by heart which branch each one takes.
        Building[] buildings = [.. Buildings.Take(100_000)];
        Func<Building, double>[] contenders = [new PlannedShear().Of, PlainShear.Of, new NCalcShear().Of, new RulesEngineShear().Of, new NCalcFormula().Of];
        foreach (var contender in contenders)
            Bench.Require(buildings.All(building => Buildings.Agree(contender(building), PlainShear.Of(building))), "all give the same base shears");

        // The first rounds only let the runtime optimise.
        var rounds = Array.ConvertAll(contenders, contender => (Func<double>)(() => Nanoseconds(contender, buildings)));
        Timed.Medians(3, rounds);
        var times = Timed.Medians(7, rounds);
        var bytes = Array.ConvertAll(contenders, contender => Allocated(contender, buildings));

        Bench.Table("One evaluation, in process", "Program", "Time", "Allocated", "Ratio", "Target");
        Bench.Row("SeismicRules", $"{times[0]:0.0} ns", $"{bytes[0]:0.##} B", "", bench.Target("no allocation", bytes[0] == 0));
        Bench.Row("Plain C#", $"{times[1]:0.0} ns", $"{bytes[1]:0} B", $"ours takes {times[0] / times[1]:0.0} times as long", bench.Target("at most 8", times[0] <= 8 * times[1]));
        foreach (var (i, name) in new[] { (2, "NCalc"), (3, "RulesEngine"), (4, "NCalc, with the tables in C#") })
            Bench.Row(name, $"{times[i]:0} ns", $"{bytes[i]:0} B", $"ours is {times[i] / times[0]:0} times as fast", bench.Target("at least 10", times[i] >= 10 * times[0]));
    }

    // Slices are short, so that the median one is not among those that the system interrupted.
    private static double Nanoseconds(Func<Building, double> shear, Building[] buildings)
    {
        var slices = Enumerable.Range(0, buildings.Length / Slice).Select(slice => Timed.Call(() => Total(shear, buildings.AsSpan(slice * Slice, Slice)))).Order().ToList();
        return slices[slices.Count / 2] * 1e9 / Slice;
    }

    private static double Allocated(Func<Building, double> shear, Building[] buildings)
    {
        // A background collection left over from a peer would charge this thread for the unused rest of its buffer.
        GC.Collect();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Total(shear, buildings);
        return (GC.GetAllocatedBytesForCurrentThread() - before) / (double)buildings.Length;
    }

    // Compiled without a profile, so that it favours no contender.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static double Total(Func<Building, double> shear, ReadOnlySpan<Building> buildings)
    {
        var total = 0.0;
        foreach (var building in buildings)
            total += shear(building);
        return total;
    }

    /// <summary>The shipped rule set, planned as <c>batch</c> plans it. The peers' options are in the order of its own.</summary>
    private sealed class PlannedShear
    {
        private readonly PlanRun run;
        private readonly double tonf;

        public PlannedShear()
        {
            var compilation = new ServiceCollection().AddSeismicRules().BuildServiceProvider().GetRequiredService<RuleLibrary>().Load().Compilation;
            var ruleSet = compilation.GetRuleSet(SetId.Parse(Buildings.RuleSet));
            var shared = new CaseReader(compilation).Read(CaseFile.Blank.With(Buildings.Regular), ruleSet).Facts[0];
            ValueKey[] Keys(params string[] names) => [.. names.SelectMany(name => shared.Keys(KeyText.Resolve(ruleSet, name, new Location(name))))];
            run = new Plan(shared, Keys("zone", "soil", "category", "system[x]", "height", "weight"), Keys(Buildings.Result)).Start();
            tonf = run.Plan.Results[0].Value.Unit.Factor;
        }

        public double Of(Building building)
        {
            run.NextRow();
            var inputs = run.Inputs;
            (inputs[0], inputs[1], inputs[2], inputs[3]) = (building.Zone, (int)building.Soil, (int)building.Category, (int)building.System);
            (inputs[4], inputs[5]) = (building.Height, building.Weight * tonf);
            return run[0] / tonf;
        }
    }
}
