using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Tables;

/// <summary>
/// The values of one condition column, cut into segments that no row tells apart: one for each option, or one for each
/// number that a row names and one for each stretch around them.
/// </summary>
internal sealed class Axis
{
    private readonly BoundExpression head;
    private readonly Unit unit;

    public Axis(BoundExpression head, IEnumerable<BoundCondition> conditions, Unit unit)
    {
        (this.head, this.unit) = (head, unit);
        if (head.Type is not NumberType number)
        {
            Samples = head.Type is ChoiceType type ? [.. type.Choice.Options.ConvertAll(option => (double)option.Position)] : [0, 1];
            return;
        }

        var domain = Domains.Of(head);
        var points = Ends(conditions.SelectMany(condition => condition.Intervals).Append(domain));
        Points = [.. points];
        Samples = new double[(2 * points.Count) + 1];
        for (var segment = 0; segment < Samples.Length; segment++)
        {
            var sample = Sample(segment, number.IsInteger);
            Samples[segment] = !double.IsNaN(sample) && domain.Contains(sample) ? sample : double.NaN;
        }
    }

    /// <summary>The numbers at which a row starts or ends, rising. Null for options and booleans.</summary>
    public double[]? Points { get; }

    /// <summary>A value in each segment, or NaN where the head can take none there.</summary>
    public double[] Samples { get; }

    public int SegmentOf(double value)
    {
        if (Points is not { } points)
            return (int)value;
        var (low, high) = (0, points.Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            var order = Decimals.Compare(value, points[middle]);
            if (order == 0)
                return (2 * middle) + 1;
            (low, high) = order < 0 ? (low, middle) : (middle + 1, high);
        }

        return 2 * low;
    }

    public string Describe(int segment) => $"{head} = " + head.Type switch
    {
        ChoiceType type => type.Choice.Options[segment].Name,
        BooleanType => segment == 0 ? "false" : "true",
        _ => unit.Show(Samples[segment]),
    };

    private static List<double> Ends(IEnumerable<Interval> intervals)
    {
        List<double> ends = [], distinct = [];
        foreach (var interval in intervals)
            ends.AddRange(interval.Low, interval.High);
        ends.Sort((a, b) => a.CompareTo(b));
        foreach (var end in ends)
        {
            if (double.IsFinite(end) && (distinct.Count == 0 || !Decimals.AreEqual(distinct[^1], end)))
                distinct.Add(end);
        }

        return distinct;
    }

    private double Sample(int segment, bool isWhole)
    {
        var points = Points!;
        if (segment % 2 == 1)
            return !isWhole || double.IsInteger(points[segment / 2]) ? points[segment / 2] : double.NaN;
        var low = segment == 0 ? double.NegativeInfinity : points[(segment / 2) - 1];
        var high = segment == 2 * points.Length ? double.PositiveInfinity : points[segment / 2];
        if (isWhole)
            return new Interval(low, false, high, false).WholeNumbers() is { IsEmpty: false } whole ? Finite(whole.Low, Finite(whole.High, 0)) : double.NaN;
        return Finite((low + high) / 2, Finite(low + Step(low), Finite(high - Step(high), 0)));
    }

    private double Step(double from) => from == 0 ? unit.Factor : Math.Abs(from) / 2;

    private static double Finite(double value, double otherwise) => double.IsFinite(value) ? value : otherwise;
}
