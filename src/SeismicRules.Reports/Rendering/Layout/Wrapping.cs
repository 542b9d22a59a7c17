namespace SeismicRules.Reports.Rendering.Layout;

internal static class Wrapping
{
    /// <summary>Breaks text at spaces, and inside a word only where the word is longer than a line.</summary>
    public static List<string> Wrap(string text, int width)
    {
        width = Math.Max(width, 2);
        List<string> lines = [];
        var rest = text.AsSpan();
        while (rest.Length > width)
        {
            var space = rest[..(width + 1)].LastIndexOf(' ');
            var end = space > 0 ? space : char.IsLowSurrogate(rest[width]) ? width - 1 : width;
            lines.Add(rest[..end].ToString());
            rest = rest[(space > 0 ? end + 1 : end)..];
        }

        lines.Add(rest.ToString());
        return lines;
    }
}
