using SeismicRules.Engine.Comparing;

namespace SeismicRules.Engine.Impact;

/// <summary>What one cause does in the rows that were traced. Shares and the mean are of all those rows, by their weight.</summary>
/// <param name="Rows">In how many it acts.</param>
/// <param name="MeanEffect">In base units. Null for a result that is no number.</param>
internal sealed record CauseShare(Cause Cause, int Rows, double Acts, double Raises, double Lowers, double? MeanEffect);

/// <summary>Adds up the causes of one result over rows in which it changes. Their mean effects add up to the change of its mean there.</summary>
internal sealed class CauseTally
{
    private readonly List<(Effect Effect, Measure Row)> effects = [];
    private (Measure Size, Measure From, Measure To) sums;

    /// <summary>How many rows were traced.</summary>
    public int Rows => (int)sums.Size.Rows;

    /// <summary>False where none of those rows weighs anything, and they count alike.</summary>
    public bool HasWeight => sums.Size.Weight > 0;

    public (double From, double To) Means => (Mean([sums.From]), Mean([sums.To]));

    /// <summary>The cause that moves the result most, in whichever direction, comes first.</summary>
    public IEnumerable<CauseShare> Shares => effects.GroupBy(one => one.Effect.Cause, one => (one.Effect.Amount, one.Row))
        .OrderByDescending(same => Mean(same.Select(one => one.Row * Math.Abs(one.Amount ?? 1)))).ThenBy(same => same.Key.Name, StringComparer.Ordinal)
        .Select(same => new CauseShare(
            same.Key,
            same.Count(),
            Mean(same.Select(one => one.Row)),
            Mean(same.Where(one => one.Amount > 0).Select(one => one.Row)),
            Mean(same.Where(one => one.Amount < 0).Select(one => one.Row)),
            same.Any(one => one.Amount is not null) ? Mean(same.Select(one => one.Row * (one.Amount ?? 0))) : null));

    public void Add(Change change, Measure row, IEnumerable<Effect> causes)
    {
        sums = (sums.Size + row, sums.From + (row * change.From.Raw), sums.To + (row * change.To.Raw));
        effects.AddRange(causes.Select(effect => (effect, row)));
    }

    private double Mean(IEnumerable<Measure> terms) => Measure.Sum(terms).By(HasWeight) / sums.Size.By(HasWeight);
}
