using SeismicRules.Language;

namespace SeismicRules.Engine.Impact;

/// <summary>What happens to one result in one row. Every row has just one of these.</summary>
internal enum Fate
{
    Rises,
    Falls,
    Stays,

    /// <summary>A verdict, an option or any other value that is no number becomes another.</summary>
    Changes,

    /// <summary>It is a state under one rule set or under both.</summary>
    HasNoValue,

    /// <summary>The row cannot be read under one rule set or under both.</summary>
    IsUnread,
}

/// <summary>How one result fares in some rows.</summary>
internal sealed class Tally
{
    private readonly Measure[] counts = new Measure[(int)Fate.IsUnread + 1];
    private Measure before;
    private Measure after;

    public Measure this[Fate fate] => counts[(int)fate];

    public Measure All => Measure.Sum(counts);

    public Measure Changed => this[Fate.Rises] + this[Fate.Falls] + this[Fate.Changes];

    public Measure Compared => Changed + this[Fate.Stays];

    public Measure Apart => this[Fate.HasNoValue] + this[Fate.IsUnread];

    /// <summary>The change as a share of the earlier value's size. From zero it is infinite.</summary>
    public static double Relative(double from, double to) => Decimals.AreEqual(from, to) ? 0 : (to - from) / Math.Abs(from);

    /// <summary>The means of a number over the rows that have it under both rule sets, in base units.</summary>
    public (double From, double To)? Means(bool byWeight) => Compared.By(byWeight) is > 0 and var size && double.IsFinite(before.By(byWeight) + after.By(byWeight))
        ? (before.By(byWeight) / size, after.By(byWeight) / size)
        : null;

    public void Add(Fate fate, Measure row, double from = 0, double to = 0)
    {
        counts[(int)fate] += row;
        (before, after) = (before + (row * from), after + (row * to));
    }

    public void Add(Tally other)
    {
        for (var fate = 0; fate < counts.Length; fate++)
            counts[fate] += other.counts[fate];
        (before, after) = (before + other.before, after + other.after);
    }
}
