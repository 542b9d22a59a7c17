using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Impact;

internal sealed record UnreadRow(int Line, string[] Names, LocalText Problem);

/// <summary>Where the rows come from, and which of their columns group and weigh them.</summary>
/// <param name="NameHeads">The heads of <see cref="IComparedRows.Names"/>.</param>
internal sealed record ImpactSource(string Name, string Hash, string[] NameHeads, string? GroupHead, string? WeightHead);

/// <summary>What one block of rows adds to a study.</summary>
internal sealed class ImpactBlock(int results)
{
    public Counts[] Counts { get; } = [.. Enumerable.Range(0, results).Select(_ => new Counts())];

    public Dictionary<string, Tally[]> Groups { get; } = [];

    public long Weightless { get; set; }
}

/// <summary>
/// What one rule set does to an inventory, against another, in constant memory. Blocks of rows are counted on any thread and added
/// in their order, and <see cref="Trace"/> ends it. Every count is exact. Causes and marks come from a sample where the rows are many.
/// </summary>
internal sealed class ImpactStudy
{
    public const int MostSampled = 2000;

    private readonly Foremost<RowCase> sample;
    private readonly int asked;

    /// <param name="before">What all rows share under the earlier rule set.</param>
    /// <param name="after">The same under the later one.</param>
    /// <param name="source">Describes the rows.</param>
    /// <param name="results">Those that are asked for, and then the checks that are only watched.</param>
    public ImpactStudy(Facts before, Facts after, ImpactSource source, IReadOnlyList<(ValueKey Before, ValueKey After, bool IsAsked)> results)
    {
        (Before, After, Source, asked) = (before, after, source, results.Count(result => result.IsAsked));

        // A sampled row is evaluated with all that the rows share, so a large shared case makes the sample smaller.
        SampleSize = Math.Clamp(1_000_000 / (before.GivenKeys.Count() + results.Count + 1), 100, MostSampled);
        sample = new(SampleSize);
        Results = [.. results.Select(result => new ResultImpact(result.Before, result.After, result.IsAsked, SampleSize))];
        Groups = new(asked);
    }

    public Facts Before { get; }

    public Facts After { get; }

    public ImpactSource Source { get; }

    public int SampleSize { get; }

    public ImmutableArray<ResultImpact> Results { get; }

    /// <summary>The results asked for, and the other checks whose verdict flips somewhere.</summary>
    public IEnumerable<ResultImpact> Shown => Results.Where(result => result.IsAsked || result.Tally.Changed.Rows > 0);

    public Groups Groups { get; }

    public Measure Rows => Results[0].Tally.All;

    public Measure Unread => Results[0].Tally[Fate.IsUnread];

    public Foremost<UnreadRow> FirstUnread { get; } = new(ResultImpact.MostListed);

    public bool IsWeighted => Source.WeightHead is not null;

    /// <summary>How many rows have no weight that can be read. They count as rows, and weigh nothing.</summary>
    public long Weightless { get; private set; }

    /// <summary>A number drawn for a line, the same in every run. The rows with the highest make a fair sample.</summary>
    public static double Lot(int line)
    {
        // The finishing steps of SplitMix64.
        var bits = (ulong)line * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (bits ^ (bits >> 31)) >> 11;
    }

    public ImpactBlock Count(IComparedRows rows)
    {
        var block = new ImpactBlock(Results.Length);
        var groups = block.Groups.GetAlternateLookup<ReadOnlySpan<char>>();
        while (rows.MoveNext())
        {
            Tally[]? group = null;
            if (Source.GroupHead is not null && !groups.TryGetValue(rows.Group, out group))
                groups[rows.Group] = group = Groups.NewTallies(asked);
            var weight = rows.Weight;
            block.Weightless += weight is null ? 1 : 0;
            CountRow(rows, new Measure(1, weight ?? 0), block, group);
        }

        return block;
    }

    public void Add(ImpactBlock block)
    {
        Weightless += block.Weightless;
        foreach (var (result, counts) in Results.Zip(block.Counts))
            result.Counts.Add(counts);
        foreach (var (name, tallies) in block.Groups)
            Groups.Add(name, tallies);
    }

    /// <summary>Evaluates the sampled rows in full, for their causes and their marks.</summary>
    public void Trace(CancellationToken cancellation)
    {
        var shown = Shown.ToArray();
        var changed = shown.SelectMany(result => result.Sample.Items, (result, row) => (Row: row, Result: result)).ToArray();
        var changedIn = changed.ToLookup(one => one.Row.Line, one => one.Result);
        foreach (var row in sample.Items.Concat(changed.Select(one => one.Row)).DistinctBy(row => row.Line).OrderBy(row => row.Line))
        {
            cancellation.ThrowIfCancellationRequested();
            var contrast = new Contrast(row.Before.Evaluate(), row.After.Evaluate());
            Change ChangeOf(ResultImpact result) => new(contrast.Baseline[result.Before], contrast.Other[result.After]);
            foreach (var result in shown)
                result.Marks.UnionWith([.. ChangeOf(result).From.Marks, .. ChangeOf(result).To.Marks]);
            foreach (var result in changedIn[row.Line])
                result.Causes.Add(ChangeOf(result), new Measure(1, row.Weight), contrast.CausesOf(ChangeOf(result)));
        }
    }

    private void CountRow(IComparedRows row, Measure size, ImpactBlock block, Tally[]? group)
    {
        var problem = row.Problem;
        if (problem is not null && FirstUnread.Admits(0, row.Line))
            FirstUnread.Offer(0, row.Line, new UnreadRow(row.Line, row.Names, problem));
        if (problem is null && Lot(row.Line) is var lot && sample.Admits(lot, row.Line))
            sample.Offer(lot, row.Line, row.Case);
        for (var i = 0; i < Results.Length; i++)
        {
            var ofGroup = i < asked ? group?[i] : null;
            if (problem is null)
            {
                Results[i].Count(row, i, size, block.Counts[i], ofGroup);
                continue;
            }

            block.Counts[i].Tally.Add(Fate.IsUnread, size);
            ofGroup?.Add(Fate.IsUnread, size);
        }
    }
}
