using System.Runtime.InteropServices;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Impact;

/// <summary>A row in which a result changes. A number's two values are in base units, and any other's are names.</summary>
internal sealed record ChangedRow(int Line, string[] Names, double From, double To, (string From, string To)? Texts = null);

/// <summary>What the later rule set does to one result, over a whole inventory.</summary>
/// <param name="before">The result in the earlier rule set.</param>
/// <param name="after">The result in the later one.</param>
/// <param name="isAsked">False for a check that is only watched, in case its verdict flips.</param>
/// <param name="sampleSize">How many changed rows are traced to their causes.</param>
internal sealed class ResultImpact(ValueKey before, ValueKey after, bool isAsked, int sampleSize)
{
    public const int MostListed = 10;

    public ValueKey Before { get; } = before;

    public ValueKey After { get; } = after;

    public bool IsAsked { get; } = isAsked;

    public bool IsNumber { get; } = before.Value.Type is NumberType;

    public bool IsCheck { get; } = before.Value.Kind == ValueKind.Check && after.Value.Kind == ValueKind.Check;

    public Counts Counts { get; } = new();

    public Tally Tally => Counts.Tally;

    /// <summary>The greatest rises of a number, relative to its size. For any other value, the first rows that change, and those that now fail before all.</summary>
    public Foremost<ChangedRow> Rises { get; } = new(MostListed);

    public Foremost<ChangedRow> Falls { get; } = new(MostListed);

    /// <summary>A fair sample of the rows that change, or all of them where they are few.</summary>
    public Foremost<RowCase> Sample { get; } = new(sampleSize);

    public CauseTally Causes { get; } = new();

    /// <summary>What the result rests on, in the rows that were sampled.</summary>
    public HashSet<Mark> Marks { get; } = [];

    public Measure NowFail => Counts.Passages.GetValueOrDefault(("pass", "fail"));

    public Measure NowPass => Counts.Passages.GetValueOrDefault(("fail", "pass"));

    /// <summary>Counts a row that could be read into a block's counts, and into its group's tally.</summary>
    public void Count(IComparedRows row, int position, Measure size, Counts counts, Tally? group)
    {
        var (from, to) = row.Values(position);
        var fate = States.IsState(from) || States.IsState(to) ? Absent(row, from, to, size, counts)
            : IsNumber ? Moved(row, from, to, size, counts)
            : Passed(row, row.Texts(position, from, to), size, counts);
        (from, to) = fate <= Fate.Stays && IsNumber ? (from, to) : (0, 0);
        counts.Tally.Add(fate, size, from, to);
        group?.Add(fate, size, from, to);
        if (fate is not (Fate.Stays or Fate.HasNoValue) && ImpactStudy.Lot(row.Line) is var lot && Sample.Admits(lot, row.Line))
            Sample.Offer(lot, row.Line, row.Case);
    }

    private Fate Absent(IComparedRows row, double from, double to, Measure size, Counts counts)
    {
        if (IsAsked)
        {
            ref var absence = ref CollectionsMarshal.GetValueRefOrAddDefault(counts.Absences, (States.StateOf(from), States.StateOf(to)), out var isKnown);
            absence = new(absence.Count + size, isKnown ? absence.First : row.Case);
        }

        return Fate.HasNoValue;
    }

    private Fate Moved(IComparedRows row, double from, double to, Measure size, Counts counts)
    {
        var relative = Tally.Relative(from, to);
        counts.Distribution.Add(relative, size);
        if (Decimals.AreEqual(from, to))
            return Fate.Stays;

        // Changes that differ only by binary noise are equal, and then the earlier row comes first.
        var (list, score) = (to > from ? Rises : Falls, (float)Math.Abs(relative));
        if (list.Admits(score, row.Line))
            list.Offer(score, row.Line, new ChangedRow(row.Line, row.Names, from, to));
        return to > from ? Fate.Rises : Fate.Falls;
    }

    private Fate Passed(IComparedRows row, (string From, string To) texts, Measure size, Counts counts)
    {
        if (texts.From == texts.To)
            return Fate.Stays;
        counts.AddPassage(texts, size);
        var score = IsCheck && texts.To == "fail" ? 1 : 0;
        if (Rises.Admits(score, row.Line))
            Rises.Offer(score, row.Line, new ChangedRow(row.Line, row.Names, 0, 0, texts));
        return Fate.Changes;
    }
}
