using System.Runtime.InteropServices;
using SeismicRules.Language;

namespace SeismicRules.Engine.Impact;

/// <summary>The rows whose relative change lies between two fractions. A band holds its end nearer to zero, unless that is zero, and equal ends stand for that change alone.</summary>
internal sealed record Band(double From, double To, Measure Count);

/// <summary>The relative changes of a number. Each is kept to four significant digits, so that memory does not grow with the rows.</summary>
internal sealed class Distribution
{
    private const int MostBands = 10;
    private const double Tail = 0.01;

    private readonly Dictionary<double, Measure> counts = [];

    /// <summary>The rows that change from zero, and so have no relative change.</summary>
    public Measure FromZero { get; private set; }

    public double Least { get; private set; } = double.PositiveInfinity;

    public double Greatest { get; private set; } = double.NegativeInfinity;

    public void Add(double relative, Measure row)
    {
        if (!double.IsFinite(relative))
        {
            FromZero += row;
            return;
        }

        (Least, Greatest) = (Math.Min(Least, relative), Math.Max(Greatest, relative));
        CollectionsMarshal.GetValueRefOrAddDefault(counts, Cut(relative), out _) += row;
    }

    public void Add(Distribution other)
    {
        (FromZero, Least, Greatest) = (FromZero + other.FromZero, Math.Min(Least, other.Least), Math.Max(Greatest, other.Greatest));
        foreach (var (change, count) in other.counts)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, change, out _) += count;
    }

    /// <summary>The least change that this share of the rows does not exceed, or null where there are none.</summary>
    public double? Quantile(double share, bool byWeight)
    {
        var (wanted, reached) = (share * Measure.Sum(counts.Values).By(byWeight), 0.0);
        foreach (var (change, count) in counts.OrderBy(entry => entry.Key))
        {
            reached += count.By(byWeight);
            if (reached > 0 && Decimals.Compare(reached, wanted) >= 0)
                return change;
        }

        return null;
    }

    /// <summary>A band for each change where there are few. Otherwise bands of a round width, wider at the ends to take in the outliers, and no change apart.</summary>
    public ImmutableArray<Band> Bands()
    {
        if (counts.Count <= MostBands)
            return [.. counts.OrderBy(entry => entry.Key).Select(entry => new Band(entry.Key, entry.Key, entry.Value))];
        var (low, high) = (Quantile(Tail, byWeight: false)!.Value, Quantile(1 - Tail, byWeight: false)!.Value);
        (low, high) = low < high ? (low, high) : (Least, Greatest);
        var width = RoundSteps.AtLeast((high - low) / (MostBands - 1));

        // Bands are numbered outwards from zero: 1 and -1 lie beside it.
        long Number(double change) => Math.Sign(change) * ((long)Math.Min(Decimals.RoundDown(Math.Abs(change) / width), 1e15) + 1);
        double Edge(long number) => Decimals.Tidy(number * width);
        var (first, last) = (Number(low), Number(high));

        // An outlier joins the last band on its own side of zero.
        long Within(long number) => number < 0 ? Math.Clamp(number, Math.Min(first, -1), Math.Min(last, -1)) : Math.Clamp(number, Math.Max(first, 1), Math.Max(last, 1));
        var bands = counts.ToLookup(entry => entry.Key == 0 ? 0 : Within(Number(entry.Key)));
        return
        [
            .. from number in Enumerable.Range(0, (int)(last - first) + 1).Select(i => first + i).Union(bands.Select(band => band.Key)).Order()
               where number != 0 || bands.Contains(0)
               let changes = bands[number].Select(entry => Number(entry.Key)).Append(number).ToArray()
               select new Band(
                   Edge(changes.Min() - (number > 0 ? 1 : 0)), Edge(changes.Max() + (number < 0 ? 1 : 0)), Measure.Sum(bands[number].Select(entry => entry.Value))),
        ];
    }

    // Cutting towards zero never carries a change over the edge of a band, as rounding would.
    private static double Cut(double change)
    {
        var size = Math.Abs(change) * (1 + Decimals.Tolerance);
        var scale = change == 0 ? 1 : Math.Pow(10, 3 - Math.Floor(Math.Log10(size)));
        return Math.CopySign(Math.Floor(size * scale) / scale, change) + 0.0;
    }
}
