using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter;

/// <summary>Numbers the sets of marks that arise, so that a value carries its marks as one integer. 0 is the empty set.</summary>
internal sealed class MarkSets
{
    private readonly List<Mark[]> sets = [[]];
    private readonly Dictionary<string, int> byContent = [];
    private readonly Dictionary<Mark[], int> byIdentity = [];
    private readonly Dictionary<long, int> unions = [];

    public Mark[] this[int set] => sets[set];

    public int Of(Mark[] marks) => byIdentity.TryGetValue(marks, out var set) ? set : byIdentity[marks] = Intern(marks);

    public int Union(int a, int b)
    {
        if (a == b || b == 0)
            return a;
        if (a == 0)
            return b;
        var pair = ((long)a << 32) | (uint)b;
        return unions.TryGetValue(pair, out var union) ? union : unions[pair] = Intern([.. sets[a], .. sets[b]]);
    }

    private int Intern(Mark[] marks)
    {
        Mark[] sorted = [.. marks.Distinct<Mark>(ReferenceEqualityComparer.Instance).OrderBy(mark => mark.Slot)];
        var content = string.Join(',', Array.ConvertAll(sorted, mark => $"{mark.Slot}"));
        if (byContent.TryAdd(content, sets.Count))
            sets.Add(sorted);
        return byContent[content];
    }
}
