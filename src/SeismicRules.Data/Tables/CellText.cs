using System.Runtime.CompilerServices;

namespace SeismicRules.Data.Tables;

/// <summary>What the text of a cell means before any type is asked of it.</summary>
internal static class CellText
{
    private const int LongestQuoted = 60;

    /// <summary>Drops spaces of every kind, and the invisible marks that pasting leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) => text.IsEmpty || (IsPrintable(text[0]) && IsPrintable(text[^1])) ? text : TrimSpaces(text);

    /// <summary>Whether a trimmed cell says that the value is not given.</summary>
    public static bool IsMissing(ReadOnlySpan<char> text) => text.Length <= 4 && text
        is "" or "NA" or "na" or "Na" or "N/A" or "n/a" or "N/a" or "N.A." or "n.a." or "N/D" or "n/d" or "S/D" or "s/d"
        or "NULL" or "null" or "NaN" or "nan" or "-" or "–" or "—";

    /// <summary>A cell as a message quotes it: short, on one line, and with nothing that a terminal would obey.</summary>
    public static string Shown(ReadOnlySpan<char> text)
    {
        var shown = text.Length > LongestQuoted ? $"{text[..LongestQuoted]}…" : text.ToString();
        return string.Concat(shown.Select(c => char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' or >= '\ufffe' ? ' ' : c));
    }

    private static ReadOnlySpan<char> TrimSpaces(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsSpace(text[0]))
            text = text[1..];
        while (!text.IsEmpty && IsSpace(text[^1]))
            text = text[..^1];
        return text;
    }

    private static bool IsPrintable(char c) => char.IsBetween(c, '!', '~');

    private static bool IsSpace(char c) =>
        char.IsWhiteSpace(c) || c is '\u001a' or '\ufeff' or '\u2060' or (>= '\u200b' and <= '\u200f');
}
