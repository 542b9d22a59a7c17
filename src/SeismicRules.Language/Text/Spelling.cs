namespace SeismicRules.Language.Text;

/// <summary>Matches names the way people type them.</summary>
internal static class Spelling
{
    private const string Accented = "áàâäãåéèêëíìîïóòôöõúùûüñçý²³";
    private const string Plain = "aaaaaaeeeeiiiiooooouuuuncy23";
    private const int LongestCompared = 80;

    /// <summary>The text without case, accents, spaces, hyphens, underscores, apostrophes or full stops.</summary>
    public static string Fold(ReadOnlySpan<char> text)
    {
        Span<char> folded = text.Length <= 256 ? stackalloc char[text.Length] : new char[text.Length];
        return new string(folded[..Fold(text, folded)]);
    }

    /// <summary>Folds into a buffer at least as long as the text, and returns the length used.</summary>
    public static int Fold(ReadOnlySpan<char> text, Span<char> folded)
    {
        var length = 0;
        foreach (var character in text)
        {
            if (IsIgnored(character))
                continue;
            var lower = char.ToLowerInvariant(character);
            var accent = lower < 128 ? -1 : Accented.IndexOf(lower, StringComparison.Ordinal);
            folded[length++] = accent < 0 ? lower : Plain[accent];
        }

        return length;
    }

    public static string? Closest(string typed, IEnumerable<string> candidates) => Near(typed, candidates).FirstOrDefault();

    /// <summary>The candidates that a slip could have turned into <paramref name="typed"/>, likeliest first.</summary>
    public static IEnumerable<string> Near(string typed, IEnumerable<string> candidates)
    {
        var folded = Fold(typed);
        if (folded.Length > LongestCompared)
            return [];
        var allowed = folded.Length switch { <= 1 => 0, <= 4 => 1, <= 8 => 2, _ => 3 };
        return candidates.Distinct()
            .Select(name => new { name, distance = Distance(folded, Fold(name), allowed) })
            .Where(match => match.distance <= allowed)
            .OrderBy(match => match.distance)
            .ThenBy(match => match.name, StringComparer.Ordinal)
            .Select(match => match.name);
    }

    private static bool IsIgnored(char c) =>
        char.IsWhiteSpace(c) || c is '-' or '_' or '.' or '\'' or '’' or '\u200b' or '\ufeff' or (>= '\u0300' and <= '\u036f');

    // Edits between two words, where swapping two neighbours is one edit.
    private static int Distance(string a, string b, int allowed)
    {
        if (Math.Abs(a.Length - b.Length) > allowed)
            return int.MaxValue;
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var best = Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                var swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                edits[i, j] = swapped ? Math.Min(best, edits[i - 2, j - 2] + 1) : best;
            }
        }

        return edits[a.Length, b.Length];
    }
}
