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
    private readonly SortedDictionary<string, Exponent> powers;
    private readonly string key;

    private Dimension(SortedDictionary<string, Exponent> powers)
    {
        this.powers = powers;
        key = Spell(name => name, "*", "/");
    }

    public static Dimension None { get; } = new(new(StringComparer.Ordinal));

    public bool IsNone => powers.Count == 0;

    public static Dimension Base(string name) => new(new(StringComparer.Ordinal) { [name] = new Exponent(1, 1) });

    /// <summary>This dimension times another raised to a power.</summary>
    public Dimension? Times(Dimension other, double power = 1)
    {
        if (other.IsNone)
            return this;
        var product = new SortedDictionary<string, Exponent>(powers, StringComparer.Ordinal);
        foreach (var (name, exponent) in other.powers)
        {
            if (Exponent.Near((product.GetValueOrDefault(name)?.Value ?? 0) + (exponent.Value * power)) is not { } sum)
                return null;
            if (sum.Top == 0)
                product.Remove(name);
            else
                product[name] = sum;
        }

        return new Dimension(product);
    }

    public Dimension? Power(double power) => None.Times(this, power);

    /// <summary>Writes the product with a word for each base dimension: <c>N/m^2</c>, or <c>s^-1</c> where nothing stands above.</summary>
    public string Spell(Func<string, string> word, string times, string over)
    {
        string Factor(string name, Exponent exponent) => exponent.Value == 1 ? word(name) : $"{word(name)}^{exponent}";
        var above = powers.Where(power => power.Value.Top > 0).Select(power => Factor(power.Key, power.Value)).ToList();
        if (above.Count == 0)
            return string.Join(times, powers.Select(power => Factor(power.Key, power.Value)));
        var below = powers.Where(power => power.Value.Top < 0).Select(power => over + Factor(power.Key, power.Value with { Top = -power.Value.Top }));
        return string.Join(times, above) + string.Concat(below);
    }

    public bool Equals(Dimension? other) => key == other?.key;

    public override bool Equals(object? obj) => Equals(obj as Dimension);

    public override int GetHashCode() => key.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Spell(name => name, " * ", " / ");
}
