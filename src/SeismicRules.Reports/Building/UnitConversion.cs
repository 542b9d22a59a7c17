using System.Text.RegularExpressions;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>Finds the unit of like size in the reader's system: a drift declared in cm comes out in inches, and a height in feet.</summary>
internal static partial class UnitConversion
{
    // Metric force, SI and US. A compound unit that is not listed is converted name by name.
    private static readonly Dictionary<string, string[]> Counterparts = new()
    {
        ["mm"] = ["mm", "mm", "in"],
        ["cm"] = ["cm", "cm", "in"],
        ["m"] = ["m", "m", "ft"],
        ["km"] = ["km", "km", "ft"],
        ["in"] = ["cm", "mm", "in"],
        ["ft"] = ["m", "m", "ft"],
        ["N"] = ["kgf", "N", "lbf"],
        ["kN"] = ["tonf", "kN", "kip"],
        ["MN"] = ["tonf", "MN", "kip"],
        ["kgf"] = ["kgf", "kN", "lbf"],
        ["tonf"] = ["tonf", "kN", "kip"],
        ["lbf"] = ["kgf", "kN", "lbf"],
        ["kip"] = ["tonf", "kN", "kip"],
        ["Pa"] = ["kgf/m^2", "Pa", "psf"],
        ["kPa"] = ["tonf/m^2", "kPa", "psf"],
        ["MPa"] = ["kgf/cm^2", "MPa", "psi"],
        ["GPa"] = ["kgf/cm^2", "GPa", "ksi"],
        ["kgf/cm^2"] = ["kgf/cm^2", "MPa", "psi"],
        ["kgf/m^2"] = ["kgf/m^2", "kPa", "psf"],
        ["tonf/m^2"] = ["tonf/m^2", "kPa", "psf"],
        ["psi"] = ["kgf/cm^2", "MPa", "psi"],
        ["ksi"] = ["kgf/cm^2", "MPa", "ksi"],
        ["psf"] = ["kgf/m^2", "kPa", "psf"],
        ["ksf"] = ["tonf/m^2", "kPa", "ksf"],
        ["pcf"] = ["kgf/m^3", "kN/m^3", "pcf"],
    };

    [GeneratedRegex("[A-Za-z_][A-Za-z0-9_]*")]
    private static partial Regex UnitName { get; }

    /// <summary>The declared unit stays where it has no counterpart, as with one that a rule file adds.</summary>
    public static Unit Convert(Unit declared, ReportUnits system)
    {
        if (system == ReportUnits.Declared)
            return declared;
        string? Counterpart(string name) => Counterparts.GetValueOrDefault(name)?[(int)system - 1];
        var spelt = Counterpart(declared.Name) ?? UnitName.Replace(declared.Name, name => Counterpart(name.Value) ?? name.Value);
        return spelt != declared.Name && UnitSystem.Prelude.Parse(spelt, out _) is { } unit && unit.Dimension.Equals(declared.Dimension) ? unit : declared;
    }
}
