namespace SeismicRules.Language.Units;

/// <summary>A unit as it is spelt in rule files, and its size in base units.</summary>
internal sealed record Unit(string Name, double Factor, Dimension Dimension)
{
    public static Unit One { get; } = new("", 1, Dimension.None);

    /// <summary>Whether a number can be finite in base units and not in this one.</summary>
    public bool CanOverflow => Factor < 1;

    /// <summary>Whether a value in base units is a finite number of this unit.</summary>
    public bool CanCount(double baseValue) => double.IsFinite(CanOverflow ? baseValue / Factor : baseValue);

    /// <summary>A value in base units, as a number of this unit.</summary>
    public double Count(double baseValue) => Decimals.Tidy(baseValue / Factor);

    /// <summary>A value in base units, for a message.</summary>
    public string Show(double baseValue) => $"{Decimals.Show(baseValue / Factor)} {Name}".TrimEnd();

    public override string ToString() => Name;
}
