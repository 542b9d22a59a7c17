using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Tables;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>Finds the row by numbers, options and booleans.</summary>
internal sealed class RangeLookupNode(BoundLookup source, Node[] conditions, Node[] cells) : LookupNode(source, cells)
{
    private const int Unknown = -1;

    private readonly RangeIndex index = source.Table.Ranges!;

    public override RowMatch Match(Frame frame)
    {
        var columns = index.Axes.Length;
        Span<double> values = stackalloc double[columns];
        Span<int> segments = stackalloc int[columns];
        Span<int> marks = stackalloc int[columns];
        var (trail, isKnown) = (frame.Trail, true);
        var start = trail?.Here() ?? default;
        for (var column = 0; column < columns; column++)
        {
            values[column] = conditions[column].Evaluate(frame);
            segments[column] = States.IsState(values[column]) ? Unknown : index.Axes[column].SegmentOf(values[column]);
            isKnown &= segments[column] != Unknown;
            marks[column] = trail?.SetAside(start).Marks ?? 0;
        }

        double state = 0;
        var entry = isKnown ? index.Find(segments) : FindDespiteStates(frame, values, segments, out state);

        // A row that says "any" does not rest on that condition.
        for (var column = 0; column < columns && trail is not null; column++)
            trail.Add(entry >= 0 && index.Condition(entry, column).IsAny ? 0 : marks[column]);

        var position = conditions.Length > columns ? conditions[^1].Evaluate(frame) : 0;
        if (States.IsState(state) || States.IsState(position))
            return RowMatch.None(frame.Meet(state, position));
        return entry < 0 ? RowMatch.None(frame.Fail(Fault.NoRow, Source)) : Along(index.Entries[entry], position);
    }

    // A row may say "any" to each condition that has no value. Otherwise the result is the state of those that the remaining rows ask about.
    private int FindDespiteStates(Frame frame, ReadOnlySpan<double> values, ReadOnlySpan<int> segments, out double state)
    {
        state = 0;
        var asked = 0;
        for (var entry = 0; entry < index.Entries.Length; entry++)
        {
            var (asks, fits) = (0, true);
            for (var column = 0; column < segments.Length && fits; column++)
            {
                if (segments[column] != Unknown)
                    fits = index.Matches(entry, column, segments[column]);
                else if (!index.Condition(entry, column).IsAny)
                    asks |= 1 << column;
            }

            if (fits && asks == 0)
                return entry;
            asked |= fits ? asks : 0;
        }

        for (var column = 0; column < segments.Length; column++)
            state = (asked & (1 << column)) == 0 ? state : frame.Meet(state, values[column]);
        return -1;
    }

    private RowMatch Along(int[] rows, double position)
    {
        if (rows.Length == 1)
            return RowMatch.At(rows[0]);
        for (var i = 0; i < rows.Length; i++)
        {
            var order = Decimals.Compare(position, Point(rows[i]));
            if (order == 0 || (order < 0 && i == 0))
                return RowMatch.At(rows[i]);
            if (order < 0)
                return new RowMatch(rows[i - 1], rows[i], (position - Point(rows[i - 1])) / (Point(rows[i]) - Point(rows[i - 1])));
        }

        return RowMatch.At(rows[^1]);
    }

    private double Point(int row) => Source.Table.Rows[row].Conditions[^1].Intervals[0].Low;
}
