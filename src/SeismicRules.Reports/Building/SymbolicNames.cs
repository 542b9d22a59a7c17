using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>Names that read as symbols: Z, Tp, Am1, SD, fc, Is_min, alpha_0. Preparing a regular expression takes longer than reading them all.</summary>
internal static class SymbolicNames
{
    private const string GreekLetters = "αβγδεζηθκλμνξρστφχψωΓΔΘΛΣΦΨΩ";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega".Split(' ');

    public static Identifier? Read(string name) => Greek(name) ?? name.Split('_') switch
    {
        [var stem] => Latin(stem),
        [var stem, { Length: >= 1 and <= 3 } more] when Leading(more, char.IsAsciiLetterOrDigit) == more.Length => Latin(stem)?.At(more),
        _ => null,
    };

    private static Identifier? Greek(string name)
    {
        for (var index = 0; index < GreekNames.Length; index++)
        {
            var greek = GreekNames[index];
            if (name.StartsWith(greek, StringComparison.Ordinal) && name[greek.Length..] is var tail && tail is "" or [not (>= 'a' and <= 'z'), ..] and { Length: <= 4 })
                return new(GreekLetters[index].ToString(), tail.TrimStart('_'));
        }

        return null;
    }

    // Two or three capitals stand together. After a single letter, a few small ones and up to two digits are its subscript.
    private static Identifier? Latin(string stem)
    {
        if (stem is not [var first, .. var tail] || !char.IsAsciiLetter(first))
            return null;
        if (stem.Length is 2 or 3 && Leading(stem, char.IsAsciiLetterUpper) == stem.Length)
            return new(stem);
        var letters = Leading(tail, char.IsAsciiLetterLower);
        var digits = Leading(tail[letters..], char.IsAsciiDigit);
        return letters <= (char.IsAsciiLetterUpper(first) ? 3 : 1) && digits <= 2 && letters + digits == tail.Length ? new(stem[..1], tail) : null;
    }

    private static int Leading(string text, Func<char, bool> belongs)
    {
        var count = 0;
        while (count < text.Length && belongs(text[count]))
            count++;
        return count;
    }
}
