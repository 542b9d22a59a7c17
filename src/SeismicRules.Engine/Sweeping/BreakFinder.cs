using System.Globalization;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Units;

namespace SeismicRules.Engine.Sweeping;

/// <summary>Finds where the rules switch as an input runs over a range: it scans the range, and halves each stretch whose ends switch differently.</summary>
internal sealed class BreakFinder(Facts facts, Variation variation, Unit unit, IReadOnlyList<ValueKey> results, double from, double to)
{
    public const int MostSwitches = 500;

    private const int Stretches = 100;

    private readonly Facts scratch = facts.Clone();
    private readonly SwitchReader reader = new(variation.Inputs);

    /// <summary>The places in rising order, each with the first switch that changes there.</summary>
    public IEnumerable<(double X, Switch Switch)> Find(CancellationToken cancellation)
    {
        var (low, before) = (from, Read(from));
        foreach (var end in Sweeper.Evenly(from, to, Stretches + 1).Skip(1))
        {
            var atEnd = Read(end);
            while (low < end && !before.SequenceEqual(atEnd))
            {
                cancellation.ThrowIfCancellationRequested();
                var (x, after) = FirstChange(low, before, end, atEnd);
                var changed = before.Zip(after).Where(pair => pair.First != pair.Second).Select(pair => pair.First).Concat(after).Concat(before).First();
                yield return (x, changed);
                low = Math.Max(low, x) + Margin(x);
                before = Read(low);
            }

            low = Math.Max(low, end);
        }
    }

    /// <summary>How far from a switch an input must be for the rules, which compare as decimals do, to see it on one side.</summary>
    public double Margin(double x) => (8 * Decimals.Tolerance * Math.Abs(x)) + (1e-12 * Math.Max(Math.Abs(from), Math.Abs(to)));

    private (double X, List<Switch> After) FirstChange(double low, List<Switch> before, double high, List<Switch> after)
    {
        while (high - low > Margin(high) / 64)
        {
            var middle = (low / 2) + (high / 2);
            var there = Read(middle);
            (low, high, after) = there.SequenceEqual(before) ? (middle, high, after) : (low, middle, there);
        }

        return (Math.Clamp(Simplest(high), from, to), after);
    }

    // Halving ends at the edge of the tolerance around a threshold. The threshold itself is the shortest decimal that near.
    private double Simplest(double x) => Enumerable.Range(1, 15)
        .Select(digits => double.Parse((x / unit.Factor).ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) * unit.Factor)
        .Prepend(0)
        .FirstOrDefault(simple => Math.Abs(simple - x) <= Margin(x) / 4, x);

    private List<Switch> Read(double x) => reader.Read(new Evaluation(variation.Set(scratch, x), valuesOnly: true), results);
}
