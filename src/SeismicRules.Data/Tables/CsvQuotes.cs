namespace SeismicRules.Data.Tables;

/// <summary>
/// Tells the quotes that wrap a cell from those that are its text, as in <c>2" pipe</c>. Sep takes every quote for the first kind,
/// so one stray quote would swallow the rows after it. A stray one is hidden from it as a NUL, which no text file holds.
/// </summary>
internal static class CsvQuotes
{
    public const char Hidden = '\0';

    private const byte Quote = (byte)'"';
    private const int Stray = -1;
    private const int NotYetClosed = -2;

    /// <summary>Where the last whole row ends, or 0 if there is none. Hides the stray quotes on the way.</summary>
    public static int EndOfRows(Span<byte> text, byte separator, bool isLast, out bool hasStrayQuotes)
    {
        hasStrayQuotes = false;

        // A carriage return at the very end may be half of a line end.
        if (!isLast && text[^1] == '\r')
            text = text[..^1];

        var end = 0;
        for (var position = 0; ;)
        {
            var found = text[position..].IndexOf(Quote);
            var quote = found < 0 ? text.Length : position + found;
            if (text[position..quote].LastIndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var lineEnd)
                end = position + lineEnd + 1;
            if (found < 0)
                return isLast ? text.Length : end;

            var cell = text[..quote].LastIndexOfAnyExcept((byte)' ') + 1;
            var close = cell == 0 || EndsCell(text[cell - 1], separator) ? Closing(text, quote, separator, isLast) : Stray;
            if (close == NotYetClosed && end > 0)
                return end;
            if (close < 0)
            {
                text[quote] = (byte)Hidden;
                hasStrayQuotes = true;
                position = quote + 1;
                continue;
            }

            // Sep unwraps only a cell that starts with its quote, so spaces before it move inside.
            (text[quote], text[cell]) = (text[cell], Quote);
            position = close + 1;
        }
    }

    public static void Restore(Span<byte> text) => text.Replace((byte)Hidden, Quote);

    private static int Closing(ReadOnlySpan<byte> text, int opening, byte separator, bool isLast)
    {
        for (var position = opening + 1; text[position..].IndexOf(Quote) is >= 0 and var found; position += found + 2)
        {
            var after = text[(position + found + 1)..];
            if (after.StartsWith(Quote))
                continue;
            after = after.TrimStart((byte)' ');
            if (after.IsEmpty)
                return isLast ? position + found : NotYetClosed;
            return EndsCell(after[0], separator) ? position + found : Stray;
        }

        return isLast ? Stray : NotYetClosed;
    }

    private static bool EndsCell(byte next, byte separator) => next == separator || next is (byte)'\n' or (byte)'\r';
}
