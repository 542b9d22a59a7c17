using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Layout;

internal static class UnifiedDiff
{
    /// <summary>Two versions in one column: each run of changes gives its old lines after a minus, then its new ones after a plus.</summary>
    public static IEnumerable<string> Lines(IEnumerable<LinePair> pairs)
    {
        List<string> lines = [];
        List<string> added = [];
        foreach (var pair in pairs)
        {
            if (!pair.Changed)
            {
                lines.AddRange([.. added, $"  {pair.Right ?? pair.Left}"]);
                added.Clear();
                continue;
            }

            if (pair.Left is not null)
                lines.Add($"- {pair.Left}");
            if (pair.Right is not null)
                added.Add($"+ {pair.Right}");
        }

        return lines.Concat(added).Select(line => PlainText.Clean(line).TrimEnd());
    }
}
