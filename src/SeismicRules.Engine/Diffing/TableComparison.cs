using SeismicRules.Language.Binding;
using SeismicRules.Language.Tables;

namespace SeismicRules.Engine.Diffing;

/// <summary>Where two tables give different cells. A side is null where that table has no row.</summary>
internal sealed record CellChange(Cover[] Where, BoundExpression? Old, BoundExpression? New);

/// <summary>One column of two tables laid over one another, so that rows which were split, joined or moved still meet.</summary>
/// <param name="IsEquivalent">Whether the two give the same in every case, also in one that lacks a condition.</param>
internal sealed record TableComparison(BoundExpression[] Heads, CellChange[] Cells, bool IsEquivalent)
{
    /// <returns>Null unless the conditions of one table are among those of the other.</returns>
    public static TableComparison? Of(BoundLookup old, BoundLookup @new, Forms meanings)
    {
        Term[] Heads(BoundLookup lookup) => Array.ConvertAll(lookup.Table.Conditions, head => meanings[head]);
        var (oldHeads, newHeads) = (Heads(old), Heads(@new));
        var heads = newHeads.Union(oldHeads).ToArray();
        if (heads.Length != Math.Max(oldHeads.Length, newHeads.Length) || oldHeads.Distinct().Count() < oldHeads.Length || newHeads.Distinct().Count() < newHeads.Length
            || old.Table.IsInterpolated != @new.Table.IsInterpolated || (old.Table.IsInterpolated && oldHeads[^1] != newHeads[^1]))
        {
            return null;
        }

        var (oldColumns, newColumns) = (Array.ConvertAll(heads, head => Array.IndexOf(oldHeads, head)), Array.ConvertAll(heads, head => Array.IndexOf(newHeads, head)));
        var columns = heads.Select((_, i) => new[] { (old.Table, Column: oldColumns[i]), (@new.Table, Column: newColumns[i]) }.Where(at => at.Column >= 0).ToList()).ToList();
        if (columns.Exists(pair => pair.DistinctBy(at => at.Table.Conditions[at.Column].Type.GetType()).Count() > 1))
            return null;
        var axes = columns.Select(pair => new SharedAxis(pair)).ToArray();
        return new Overlay(axes, meanings).Compare(Entries(old, oldColumns, axes), Entries(@new, newColumns, axes));
    }

    private static Entry[] Entries(BoundLookup lookup, int[] columns, SharedAxis[] axes)
    {
        var known = Array.ConvertAll(axes, _ => new Dictionary<BoundCondition, int[]>(ReferenceEqualityComparer.Instance));
        int[] Segments(BoundRow row, int axis) => columns[axis] < 0 ? axes[axis].Segments(null, null)
            : row.Conditions[columns[axis]] is var condition && known[axis].TryGetValue(condition, out var segments) ? segments
            : known[axis][condition] = axes[axis].Segments(lookup.Table.Conditions[columns[axis]], condition);
        return [.. lookup.Table.Rows.Select((row, i) => new Entry(
            lookup.Cells[i], [.. axes.Select((_, axis) => Segments(row, axis))], Array.ConvertAll(columns, column => column < 0 || row.Conditions[column].IsAny)))];
    }

    private sealed record Entry(BoundExpression Cell, int[][] Segments, bool[] IsAny)
    {
        public string Key { get; } = string.Join('|', Segments.Select(segments => string.Join(',', segments)));
    }

    private sealed class Overlay(SharedAxis[] axes, Forms meanings)
    {
        private readonly List<CellChange> cells = [];
        private bool asksTheSame = true;

        public TableComparison Compare(Entry[] old, Entry[] @new)
        {
            // The rows of a table do not overlap, so two with the same conditions meet no other.
            var twins = old.ToLookup(entry => entry.Key);
            var newKeys = @new.Select(entry => entry.Key).ToHashSet();
            var single = Array.FindAll(old, entry => !newKeys.Contains(entry.Key));
            var (oldCover, newCover) = (Covered(old), Covered(@new));
            foreach (var entry in @new)
            {
                var met = twins.Contains(entry.Key) ? [.. twins[entry.Key]] : Array.FindAll(single, other => Meet(other, entry));
                foreach (var other in met)
                    Compare(other, entry);
                cells.AddRange(Beyond(entry, met.Length > 0, oldCover).Select(where => new CellChange(where, null, entry.Cell)));
            }

            var singleNew = Array.FindAll(@new, entry => !twins.Contains(entry.Key));
            foreach (var entry in single)
                cells.AddRange(Beyond(entry, Array.Exists(singleNew, other => Meet(entry, other)), newCover).Select(where => new CellChange(where, entry.Cell, null)));
            return new TableComparison(Array.ConvertAll(axes, axis => axis.Head), [.. cells], cells.Count == 0 && asksTheSame);
        }

        private static bool Meet(Entry a, Entry b)
        {
            for (var axis = 0; axis < a.Segments.Length; axis++)
            {
                if (!a.Segments[axis].AsSpan().ContainsAny(b.Segments[axis]))
                    return false;
            }

            return true;
        }

        private void Compare(Entry old, Entry @new)
        {
            asksTheSame &= old.IsAny.AsSpan().SequenceEqual(@new.IsAny);
            if (meanings[old.Cell] != meanings[@new.Cell])
                cells.Add(new CellChange(Where(axis => old.IsAny[axis] && @new.IsAny[axis] ? null : [.. @new.Segments[axis].Intersect(old.Segments[axis])]), old.Cell, @new.Cell));
        }

        private HashSet<int>[] Covered(Entry[] entries) => [.. axes.Select((_, axis) => entries.SelectMany(entry => entry.Segments[axis]).ToHashSet())];

        // What a row serves and the other table does not: all of it, or the values that only its edition knows.
        private IEnumerable<Cover[]> Beyond(Entry entry, bool isMet, HashSet<int>[] covered)
        {
            int[]? Own(int axis) => entry.IsAny[axis] ? null : entry.Segments[axis];
            int[] Uncovered(int axis) => Array.FindAll(Own(axis) ?? [], segment => !covered[axis].Contains(segment));
            return isMet
                ? Enumerable.Range(0, axes.Length).Where(axis => Uncovered(axis).Length > 0).Select(beyond => Where(axis => axis == beyond ? Uncovered(axis) : Own(axis)))
                : [Where(Own)];
        }

        private Cover[] Where(Func<int, int[]?> segmentsOf) => [.. axes.Select((axis, i) => segmentsOf(i) is { } segments ? axis.Describe(segments) : Cover.Any)];
    }
}
