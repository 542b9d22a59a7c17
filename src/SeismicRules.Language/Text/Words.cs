namespace SeismicRules.Language.Text;

/// <summary>Small pieces of sentences.</summary>
internal static class Words
{
    private const int LongestQuote = 60;

    public static string Or(IReadOnlyList<string> items, Lang lang) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} {(lang == Lang.En ? "or" : "o")} {items[^1]}";

    /// <summary>The first few items, and an ellipsis for the rest.</summary>
    public static string Some(IEnumerable<string> items, int most = 12, string separator = ", ")
    {
        var first = items.Take(most + 1).ToList();
        return string.Join(separator, first.Count > most ? [.. first.Take(most), "…"] : first);
    }

    /// <summary>A dimension such as <c>force / length</c>, with the prelude's names in Spanish.</summary>
    public static string DimensionInSpanish(string dimension) => string.Join(' ', dimension.Split(' ').Select(factor => factor.Split('^')).Select(parts => string.Join('^', parts.Skip(1).Prepend(parts[0] switch
    {
        "length" => "longitud",
        "force" => "fuerza",
        "time" => "tiempo",
        "angle" => "ángulo",
        "area" => "área",
        "volume" => "volumen",
        "speed" => "velocidad",
        "acceleration" => "aceleración",
        "mass" => "masa",
        "stress" => "esfuerzo",
        "moment" => "momento",
        var other => other,
    }))));

    /// <summary>Another place, named briefly: its file with the folder that tells editions apart, and its line.</summary>
    public static string Place(Location at) =>
        $"{Path.GetFileName(Path.GetDirectoryName(at.Path))}/{Path.GetFileName(at.Path)}({at.Line})".TrimStart('/');

    /// <summary>Users' text, cut short enough to quote in a message.</summary>
    public static string Clip(string text) =>
        text.Length <= LongestQuote ? text : text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)] + "…";
}
