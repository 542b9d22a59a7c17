using System.Text.RegularExpressions;
using SeismicRules.Data.Tables;
using SeismicRules.Language;

namespace SeismicRules.Data.Columns;

/// <summary>One way to cut a head into a name, indices and a unit. Only the names of a rule set can say which way is meant.</summary>
internal sealed partial record HeadReading(string Name, string[] Indices, string? Unit)
{
    private const int LongestHead = 200;
    private static readonly char[] Joints = ['_', ' ', '.', '-'];

    /// <summary>Takes <c>@edition</c> or <c>@id@edition</c> out of a head. An empty part of the result stands for any.</summary>
    public static (string Head, SetId For) WithoutEdition(string head) => head.Contains('@', StringComparison.Ordinal) && EditionSuffix.Match(head) is { Success: true } suffix
        ? (head.Remove(suffix.Index, suffix.Length).Trim(), new SetId(suffix.Groups["id"].Value, suffix.Groups["edition"].Value))
        : (head, new SetId("", ""));

    /// <summary>The readings of a head, the plainest first.</summary>
    public static IEnumerable<HeadReading> Of(string text)
    {
        if (text.Length is 0 or > LongestHead)
            return [];
        var head = ColumnHead.Parse(text);
        if (head.Unit is null)
            return [new(text, [], null), .. Joined(text, null)];

        // The brackets may be part of a label, an index, or a unit; with two pairs, either may come first.
        var inner = ColumnHead.Parse(head.Name);
        HeadReading[] twoPairs = inner.Unit is null ? [] : [new(inner.Name, Split(inner.Unit), head.Unit), new(inner.Name, Split(head.Unit), inner.Unit)];
        return [new(text, [], null), new(head.Name, Split(head.Unit), null), new(head.Name, [], head.Unit), .. twoPairs, .. Joined(head.Name, head.Unit)];
    }

    private static string[] Split(string indices) => indices.Split(',', StringSplitOptions.TrimEntries);

    // system_x, or "Sistema estructural X".
    private static IEnumerable<HeadReading> Joined(string text, string? unit)
    {
        for (var joint = text.LastIndexOfAny(Joints); joint > 0; joint = text.LastIndexOfAny(Joints, joint - 1))
        {
            var (name, rest) = (text[..joint].TrimEnd(), text[(joint + 1)..]);
            yield return new(name, [rest], unit);
            if (rest.Split(Joints, StringSplitOptions.RemoveEmptyEntries) is { Length: 2 or 3 } several)
                yield return new(name, several, unit);
        }
    }

    [GeneratedRegex(@"(@(?<id>[\w-]+))?@(?<edition>[\w-]+)")]
    private static partial Regex EditionSuffix { get; }
}
