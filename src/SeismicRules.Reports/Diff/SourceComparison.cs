using DiffPlex;
using DiffPlex.Chunkers;
using SeismicRules.Language;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Diff;

/// <summary>Lays two versions of some rule source line beside line.</summary>
internal static class SourceComparison
{
    private const int LongestWhole = 16;
    private const int Context = 2;

    public static SideBySide Of(SetId oldSet, string[] old, SetId newSet, string[] @new)
    {
        var pairs = new List<LinePair>();
        var (left, right) = (0, 0);
        foreach (var block in Differ.Instance.CreateDiffs(Squeezed(old), Squeezed(@new), ignoreWhiteSpace: false, ignoreCase: false, LineChunker.Instance).DiffBlocks)
        {
            while (left < block.DeleteStartA)
                pairs.Add(new LinePair(old[left++], @new[right++], Changed: false));
            for (var i = 0; i < Math.Max(block.DeleteCountA, block.InsertCountB); i++)
                pairs.Add(new LinePair(i < block.DeleteCountA ? old[left++] : null, i < block.InsertCountB ? @new[right++] : null, Changed: true));
        }

        while (left < old.Length)
            pairs.Add(new LinePair(old[left++], @new[right++], Changed: false));
        return new SideBySide(oldSet.ToString(), newSet.ToString(), [.. pairs.Count <= LongestWhole ? pairs : Abridged(pairs)]);
    }

    // A wider cell moves the bars of every row, and changes none of them.
    private static string Squeezed(string[] lines) => string.Join('\n', lines.Select(line => line.Replace(" ", "")));

    private static IEnumerable<LinePair> Abridged(List<LinePair> pairs)
    {
        bool IsShown(int line) => line == 0 || pairs[Math.Max(0, line - Context)..Math.Min(pairs.Count, line + Context + 1)].Exists(pair => pair.Changed);
        return Enumerable.Range(0, pairs.Count).Where(line => IsShown(line) || IsShown(line - 1)).Select(line => IsShown(line) ? pairs[line] : new LinePair("  …", "  …", Changed: false));
    }
}
