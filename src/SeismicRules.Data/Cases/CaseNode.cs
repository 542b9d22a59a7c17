using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>A piece of a case file as it was written. Values stay text until the type of their input says what they mean.</summary>
internal abstract class CaseNode(Location location)
{
    public Location Location { get; } = location;
}

/// <summary>A blank value has no text: it gives nothing, and under <c>for</c> it takes back what was given.</summary>
internal sealed class CaseScalar(string text, Location location) : CaseNode(location)
{
    public string Text { get; } = text;

    public bool IsBlank => Text.Length == 0;
}

internal sealed class CaseSequence(IReadOnlyList<CaseNode> items, Location location) : CaseNode(location)
{
    public IReadOnlyList<CaseNode> Items { get; } = items;
}

internal sealed record CaseEntry(CaseScalar Key, CaseNode Value);

internal sealed class CaseMapping(IReadOnlyList<CaseEntry> entries, Location location) : CaseNode(location)
{
    public IReadOnlyList<CaseEntry> Entries { get; } = entries;
}
