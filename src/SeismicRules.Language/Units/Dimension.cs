using System.Globalization;

namespace SeismicRules.Language.Units;

/// <summary>An exponent of a dimension, in lowest terms.</summary>
internal sealed record Exponent(int Top, int Bottom)
{
    public double Value => (double)Top / Bottom;

    /// <summary>The fraction that a number stands for, or null past the limit.</summary>
    public static Exponent? Near(double value)
    {
        for (var bottom = 1; bottom <= Limits.UnitExponent && Math.Abs(value) <= Limits.UnitExponent; bottom++)
        {
            var top = Math.Round(value * bottom);
            if (Math.Abs(top - (value * bottom)) < Decimals.Tolerance)
                return new Exponent((int)top, bottom);
        }

        return null;
    }

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{(Bottom == 1 ? $"{Top}" : $"({Top}/{Bottom})")}");
}

/// <summary>A product of base dimensions with rational exponents. An operation that passes the limit on exponents gives null.</summary>
internal sealed class Dimension : IEquatable<Dimension>
{
    // In the order of their names.
    private readonly List<Factor> factors;
    private readonly string key;

    private Dimension(List<Factor> factors)
    {
        this.factors = factors;
        key = Spell(name => name, "*", "/");
    }

    public static Dimension None { get; } = new([]);

    public bool IsNone => factors.Count == 0;

    public static Dimension Base(string name) => new([new Factor(name, new Exponent(1, 1))]);

    /// <summary>This dimension times another raised to a power.</summary>
    public Dimension? Times(Dimension other, double power = 1)
    {
        if (other.IsNone)
            return this;
        List<Factor> product = [.. factors];
        foreach (var (name, exponent) in other.factors)
        {
            if (Exponent.Near((product.Find(own => own.Name == name)?.Exponent.Value ?? 0) + (exponent.Value * power)) is not { } sum)
                return null;
            product.RemoveAll(own => own.Name == name);
            if (sum.Top != 0)
                product.Insert(product.FindLastIndex(own => string.CompareOrdinal(own.Name, name) < 0) + 1, new Factor(name, sum));
        }

        return new Dimension(product);
    }

    public Dimension? Power(double power) => None.Times(this, power);

    /// <summary>Writes the product with a word for each base dimension: <c>N/m^2</c>, or <c>s^-1</c> where nothing stands above.</summary>
    public string Spell(Func<string, string> word, string times, string over)
    {
        string Written(Factor factor) => factor.Exponent.Value == 1 ? word(factor.Name) : $"{word(factor.Name)}^{factor.Exponent}";
        var (above, below) = (factors.FindAll(factor => factor.Exponent.Top > 0), factors.FindAll(factor => factor.Exponent.Top < 0));
        return above.Count == 0
            ? string.Join(times, below.ConvertAll(Written))
            : string.Join(over, [string.Join(times, above.ConvertAll(Written)), .. below.ConvertAll(factor => Written(factor.Inverse))]);
    }

    public bool Equals(Dimension? other) => key == other?.key;

    public override bool Equals(object? obj) => Equals(obj as Dimension);

    public override int GetHashCode() => key.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Spell(name => name, " * ", " / ");

    private sealed record Factor(string Name, Exponent Exponent)
    {
        public Factor Inverse => this with { Exponent = Exponent with { Top = -Exponent.Top } };
    }
}
