namespace SeismicRules.Benchmarks.Peers;

/// <summary>The steps from a building to its base shear, for the engines that take rules as text.</summary>
internal static class ShearRules
{
    /// <param name="choose">Writes a condition with its two branches.</param>
    /// <param name="max">The name of the greater of two numbers.</param>
    /// <param name="input">What stands before the name of an input.</param>
    public static (string Name, string Formula)[] Steps(Func<string, string, string, string> choose, string max, string input)
    {
        string Table(string key, int first, string[] cells) => cells is [var last] ? last : choose($"{input}{key} == {first}", cells[0], Table(key, first + 1, cells[1..]));
        string Figures(string key, int first, ReadOnlySpan<double> cells) => Table(key, first, [.. cells.ToArray().Select(cell => $"{cell:0.00}")]);
        return
        [
            ("Z", Figures("Zone", 1, PlainShear.Z)),
            ("U", Figures("Category", 0, PlainShear.U)),
            ("S", Table("Zone", 1, [.. Enumerable.Range(0, 4).Select(zone => Figures("Soil", 0, PlainShear.S.Slice(4 * zone, 4)))])),
            ("Tp", Figures("Soil", 0, PlainShear.Tp)),
            ("TL", Figures("Soil", 0, PlainShear.TL)),
            ("R", Figures("Structure", 0, PlainShear.R)),
            ("T", $"{input}Height / {Figures("Structure", 0, PlainShear.CT)}"),
            ("C", choose("T <= Tp", "2.5", choose("T <= TL", "2.5 * Tp / T", "2.5 * Tp * TL / (T * T)"))),
            ("V", $"Z * U * S * {max}(C / R, 0.125) * {input}Weight"),
        ];
    }
}
