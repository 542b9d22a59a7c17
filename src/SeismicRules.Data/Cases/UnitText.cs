using System.Text.RegularExpressions;
using SeismicRules.Language.Units;

namespace SeismicRules.Data.Cases;

/// <summary>Reads a unit as engineers type it: <c>kg/cm2</c>, <c>Tn-m</c>, <c>m²</c>, <c>KN</c>.</summary>
internal static partial class UnitText
{
    private static readonly Dictionary<string, string> OtherNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["t"] = "tonf",
        ["tn"] = "tonf",
        ["ton"] = "tonf",
        ["tf"] = "tonf",
        ["tnf"] = "tonf",
        ["lb"] = "lbf",
        ["kips"] = "kip",
        ["sec"] = "s",
        ["seg"] = "s",
    };

    /// <summary>The unit, or null if the text is none. <c>kg</c> is a force wherever that gives the expected dimension.</summary>
    public static Unit? Resolve(string text, Dimension expected, UnitSystem units)
    {
        if (units.Parse(text, out _) is { } exact && exact.Dimension.Equals(expected))
            return exact;
        var spelt = text.TrimEnd('.').Replace("²", "^2").Replace("³", "^3").Replace("°", "deg").Replace("º", "deg");
        spelt = Times.Replace(Spaced.Replace(BareExponent.Replace(spelt, "^$0"), "$1"), "*");
        Unit? Read(bool kilogramIsForce) =>
            units.Parse(Word.Replace(spelt, word => Canonical(word.Value, units) is var name && name == "kg" && kilogramIsForce ? "kgf" : name), out _);
        return Read(kilogramIsForce: true) is { } force && force.Dimension.Equals(expected) ? force : Read(kilogramIsForce: false);
    }

    [GeneratedRegex(@"(?<=\p{L})[2-4]")]
    private static partial Regex BareExponent { get; }

    [GeneratedRegex(@"\s*([*/^])\s*")]
    private static partial Regex Spaced { get; }

    [GeneratedRegex(@"(?<=[\p{L}\d])[-.·⋅×\s]+(?=\p{L})")]
    private static partial Regex Times { get; }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word { get; }

    // Case is forgiven, except where it tells milli from mega.
    private static string Canonical(string name, UnitSystem units) =>
        units.Parse(name, out _) is not null || (name is ['m', var second, ..] && char.IsUpper(second))
            ? name
            : OtherNames.GetValueOrDefault(name) ?? units.Units.FirstOrDefault(unit => unit.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Name ?? name;
}
