namespace SeismicRules.Data.Tables;

/// <summary>
/// A head and what its closing brackets hold. In <c>height [m]</c> that is a unit and in <c>system[x]</c> an index,
/// so whoever knows the names tries <see cref="Text"/> before <see cref="Name"/>.
/// </summary>
internal sealed record ColumnHead(string Text, string Name, string? Unit)
{
    public static ColumnHead Parse(string text)
    {
        var start = text is [.., ')' or ']' or '）' or '］'] ? OpeningOf(text) : -1;
        return start <= 0
            ? new(text, text, null)
            : new(text, CellText.Trim(text.AsSpan(0, start)).ToString(), CellText.Trim(text.AsSpan()[(start + 1)..^1]).ToString());
    }

    private static int OpeningOf(string text)
    {
        var depth = 0;
        for (var i = text.Length - 1; i >= 0; i--)
        {
            depth += text[i] switch { ')' or ']' or '）' or '］' => 1, '(' or '[' or '（' or '［' => -1, _ => 0 };
            if (depth == 0)
                return i;
        }

        return -1;
    }
}
