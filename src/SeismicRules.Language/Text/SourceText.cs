namespace SeismicRules.Language.Text;

/// <summary>The decoded text of a file, and the way from offsets to lines. Any line end counts.</summary>
internal sealed class SourceText(string path, string text)
{
    public string Path { get; } = path;

    public string Text { get; } = text;

    private int[] LineStarts => field ??= FindLineStarts(Text);

    public string this[TextSpan span] => Text[span.Start..span.End];

    public Location At(TextSpan span) => new(this, span);

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - LineStarts[line] + 1);
    }

    public int OffsetOf(int line, int column)
    {
        if (line > LineStarts.Length)
            return Text.Length;
        var span = LineSpan(Math.Max(line, 1));
        return Math.Min(span.Start + Math.Max(column, 1) - 1, span.End);
    }

    /// <summary>A line without its line end.</summary>
    public TextSpan LineSpan(int line)
    {
        var start = LineStarts[line - 1];
        var length = Text.AsSpan(start).IndexOfAny('\r', '\n');
        return new TextSpan(start, length < 0 ? Text.Length : start + length);
    }

    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
                starts.Add(i + 1);
        }

        return [.. starts];
    }
}
