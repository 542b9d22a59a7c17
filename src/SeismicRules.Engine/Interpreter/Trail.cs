using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter;

/// <summary>
/// What the value being computed rests on: its marks, the details of its states and, on demand, the values that it reads.
/// A frame that only computes has no trail, and so allocates nothing for any of this.
/// </summary>
internal sealed class Trail
{
    private readonly List<StateDetail?> details = [null];

    public MarkSets Sets { get; } = new();

    /// <summary>The marks gathered since the value's computation began.</summary>
    public int Marks { get; set; }

    /// <summary>Collects the values that one definition reads directly.</summary>
    public List<ValueKey>? Reads { get; set; }

    /// <summary>Replaces the values that one definition reads directly, to ask what it would give on others.</summary>
    public Func<ValueKey, double, double>? Substitute { get; set; }

    public StateDetail? this[double state] => details[States.DetailOf(state)];

    public double StateWith(State state, StateDetail detail)
    {
        details.Add(detail);
        return States.Of(state, details.Count - 1);
    }

    public void Add(Mark[] marks) => Marks = marks.Length == 0 ? Marks : Sets.Union(Marks, Sets.Of(marks));

    public void Add(int marks) => Marks = Sets.Union(Marks, marks);

    public Checkpoint Here() => new(Marks, Reads?.Count ?? 0);

    /// <summary>Sets aside what was gathered since a checkpoint, for an operand that may turn out not to matter.</summary>
    public Checkpoint SetAside(Checkpoint since)
    {
        var aside = Here();
        Marks = since.Marks;
        return aside;
    }

    /// <summary>Takes back what was set aside, or forgets it.</summary>
    public void Settle(Checkpoint since, Checkpoint aside, bool matters)
    {
        if (matters)
            Add(aside.Marks);
        else
            Reads?.RemoveRange(since.Reads, aside.Reads - since.Reads);
    }
}

internal readonly record struct Checkpoint(int Marks, int Reads);
