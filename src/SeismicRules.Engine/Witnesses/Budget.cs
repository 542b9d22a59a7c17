namespace SeismicRules.Engine.Witnesses;

/// <summary>Bounds a search by the work done and not by the clock, so that it ends at the same point on every machine.</summary>
/// <param name="limit">In evaluations of a small case.</param>
internal sealed class Budget(double limit)
{
    public double Spent { get; private set; }

    public bool IsSpent => Spent >= limit;

    /// <summary>Rules over a list commonly cost the square of its length.</summary>
    public void Evaluate(int rows) => Spent += 1 + (rows / 8.0) + (rows * rows / 200.0);

    /// <summary>A part of a formula was run again, on values that were mostly known.</summary>
    public void Look() => Spent += 0.04;
}
