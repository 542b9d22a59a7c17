using System.Text;

namespace SeismicRules.Data.Tables;

/// <summary>Finds what separates the cells of a text file from its first lines.</summary>
internal static class Separators
{
    // Of two that fit equally, the one less likely to be inside a cell comes first.
    private const string Candidates = "\t;,|";
    private const int LinesSampled = 60;
    /// <summary>The separator. A <c>sep=</c> line is obeyed, then blanked out so that line numbers stay.</summary>
    public static char Detect(Span<byte> text)
    {
        if (TakeDeclared(text) is { } declared)
            return declared;

        // A single column has no separator; a tab then leaves its decimal commas whole.
        var (best, bestScore) = ('\t', 0);
        foreach (var candidate in Candidates)
        {
            if (Score(text, (byte)candidate) is var score && score > bestScore)
                (best, bestScore) = (candidate, score);
        }

        return best;
    }

    private static char? TakeDeclared(Span<byte> text)
    {
        var line = text.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var end ? text[..end] : text;
        var words = line.TrimStart(" \""u8);
        if (words.Length < 5 || !Ascii.EqualsIgnoreCase(words[..4], "sep="u8) || !Candidates.Contains((char)words[4], StringComparison.Ordinal))
            return null;
        var separator = (char)words[4];
        line.Fill((byte)' ');
        return separator;
    }

    // The lines that it splits, plus the most that it splits alike. It must split a line that is more than a number.
    private static int Score(ReadOnlySpan<byte> text, byte separator)
    {
        Span<int> counts = stackalloc int[LinesSampled];
        var (lines, splitsWords) = (0, false);
        while (!text.IsEmpty && lines < LinesSampled)
        {
            var line = text.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var end ? text[..end] : text;
            text = text[Math.Min(line.Length + 1, text.Length)..];
            line = line.TrimEnd(" \t"u8);
            if (line.IsEmpty)
                continue;
            counts[lines] = CountOutsideQuotes(line, separator);
            splitsWords |= counts[lines++] > 0 && (separator != ',' || !line.Trim("0123456789,.+- "u8).IsEmpty || line.StartsWith((byte)','));
        }

        var (split, alike) = (0, 0);
        foreach (var count in counts[..lines])
        {
            if (count > 0)
                (split, alike) = (split + 1, Math.Max(alike, counts[..lines].Count(count)));
        }

        return splitsWords ? split + alike : 0;
    }

    private static int CountOutsideQuotes(ReadOnlySpan<byte> line, byte separator)
    {
        var (count, quoted, previous) = (0, false, (byte)0);
        foreach (var next in line)
        {
            quoted ^= next == '"';
            var isPadding = next == '\t' && previous is (byte)',' or (byte)';';
            if (next == separator && !quoted && !isPadding)
                count++;
            previous = next;
        }

        return count;
    }
}
