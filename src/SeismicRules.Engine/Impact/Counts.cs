using System.Runtime.InteropServices;
using SeismicRules.Engine.Values;

namespace SeismicRules.Engine.Impact;

/// <summary>The rows that have no value on one side or both, with the first of them to ask why.</summary>
internal readonly record struct Absence(Measure Count, RowCase First);

/// <summary>What adds up over blocks of rows, for one result.</summary>
internal sealed class Counts
{
    /// <summary>Stands for the values of the passages past the limit.</summary>
    public const string Others = "…";

    private const int MostPassages = 1000;

    public Tally Tally { get; } = new();

    public Distribution Distribution { get; } = new();

    /// <summary>For a result that is no number, the rows that go from each value to each other.</summary>
    public Dictionary<(string From, string To), Measure> Passages { get; } = [];

    public Dictionary<(State From, State To), Absence> Absences { get; } = [];

    public void AddPassage((string, string) passage, Measure count) => CollectionsMarshal.GetValueRefOrAddDefault(Passages, passage, out _) += count;

    public void Add(Counts later)
    {
        Tally.Add(later.Tally);
        Distribution.Add(later.Distribution);
        foreach (var (passage, count) in later.Passages)
            AddPassage(Passages.Count < MostPassages || Passages.ContainsKey(passage) ? passage : (Others, Others), count);
        foreach (var (states, absence) in later.Absences)
            Absences[states] = Absences.TryGetValue(states, out var earlier) ? earlier with { Count = earlier.Count + absence.Count } : absence;
    }
}
