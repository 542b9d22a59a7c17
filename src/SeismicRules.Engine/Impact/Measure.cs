namespace SeismicRules.Engine.Impact;

/// <summary>A count or a sum over rows, taken twice: with each row as one, and with each row as its weight.</summary>
internal readonly record struct Measure(double Rows, double Weight)
{
    public static Measure operator +(Measure a, Measure b) => new(a.Rows + b.Rows, a.Weight + b.Weight);

    public static Measure operator *(Measure a, double factor) => new(a.Rows * factor, a.Weight * factor);

    public static Measure Sum(IEnumerable<Measure> measures) => measures.Aggregate(default(Measure), (sum, next) => sum + next);

    public double By(bool weight) => weight ? Weight : Rows;
}
