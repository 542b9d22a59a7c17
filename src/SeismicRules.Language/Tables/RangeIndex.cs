using System.Numerics;

namespace SeismicRules.Language.Tables;

/// <summary>
/// For each segment of each condition, the set of entries that match it. An entry is a row or, in an interpolated
/// table, the rows that differ only in their last condition, in the order of their points.
/// </summary>
internal sealed class RangeIndex
{
    private readonly BoundRow[] rows;
    private readonly ulong[][][] matching;

    public RangeIndex(Axis[] axes, BoundRow[] rows, int[][] entries)
    {
        (Axes, this.rows, Entries) = (axes, rows, entries);
        Words = (entries.Length + 63) / 64;
        matching = new ulong[axes.Length][][];
        for (var column = 0; column < axes.Length; column++)
        {
            var samples = axes[column].Samples;
            matching[column] = Array.ConvertAll(samples, _ => new ulong[Words]);
            for (var entry = 0; entry < entries.Length; entry++)
            {
                var condition = Condition(entry, column);
                for (var segment = 0; segment < samples.Length; segment++)
                {
                    if (!double.IsNaN(samples[segment]) && condition.Matches(samples[segment]))
                        matching[column][segment][entry / 64] |= 1UL << entry;
                }
            }
        }
    }

    public Axis[] Axes { get; }

    /// <summary>The rows of each entry, as positions in <see cref="BoundTable.Rows"/>.</summary>
    public int[][] Entries { get; }

    /// <summary>The length of a set of entries.</summary>
    public int Words { get; }

    public BoundCondition Condition(int entry, int column) => rows[Entries[entry][0]].Conditions[column];

    /// <summary>Those among a set of entries that match a segment.</summary>
    public ulong[] Matching(ulong[] entries, int column, int segment)
    {
        var both = new ulong[Words];
        for (var word = 0; word < Words; word++)
            both[word] = entries[word] & matching[column][segment][word];
        return both;
    }

    public bool CanMatch(int entry, int column) => Array.Exists(matching[column], entries => (entries[entry / 64] & (1UL << entry)) != 0);

    /// <summary>The entry for a segment of each condition, or -1.</summary>
    public int Find(ReadOnlySpan<int> segments)
    {
        for (var word = 0; word < Words; word++)
        {
            var entries = ulong.MaxValue;
            for (var column = 0; column < segments.Length; column++)
                entries &= matching[column][segments[column]][word];
            if (entries != 0)
                return (word * 64) + BitOperations.TrailingZeroCount(entries);
        }

        return -1;
    }

    public bool Matches(int entry, int column, int segment) => (matching[column][segment][entry / 64] & (1UL << entry)) != 0;
}
