using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>Folds a term over one or two ranges. It goes on past a state, so that an undetermined result names all that it lacks.</summary>
internal sealed class AggregateNode(BoundAggregate source, Node term, Node? filter, Node?[] sets) : Node
{
    private readonly Aggregation aggregation = source.Aggregation;
    private readonly bool countsTruths = source.Term.Type is BooleanType;

    protected override double Run(Frame frame)
    {
        var fold = new Fold { Total = aggregation is Aggregation.Product or Aggregation.All ? 1 : 0, Start = frame.Trail?.Here() ?? default };
        Range(frame, 0, ref fold);
        var state = fold.IsDecided ? fold.RangeState : frame.Meet(fold.RangeState, fold.TermState);
        if (States.IsState(state))
            return state;
        if (!double.IsFinite(fold.Total))
            return frame.Fail(Fault.Undefined, source);
        return aggregation switch
        {
            Aggregation.Min or Aggregation.Max or Aggregation.Mean when fold.Count == 0 => States.Na,
            Aggregation.Sum => Decimals.Settle(fold.Total, fold.Greatest),
            Aggregation.Mean => Decimals.Settle(fold.Total, fold.Greatest) / fold.Count,
            _ => fold.Total,
        };
    }

    private void Range(Frame frame, int level, ref Fold fold)
    {
        var variable = source.Ranges[level].Variable;
        var extent = variable.Type is RowType row ? frame.RowCount(row.List) : frame.Facts.Extent(variable.Type);
        var members = sets[level]?.Evaluate(frame) ?? 0;
        if (States.IsState(extent) || States.IsState(members))
        {
            fold.RangeState = frame.Meet(fold.RangeState, frame.Meet(extent, members));
            return;
        }

        for (var position = 0; position < extent && !(fold.IsDecided && filter is null); position++)
        {
            if (sets[level] is not null && !Sets.Contains(members, position))
                continue;
            frame.Locals[variable.Slot] = position;
            if (level + 1 < sets.Length)
                Range(frame, level + 1, ref fold);
            else if (aggregation is Aggregation.Any or Aggregation.All && frame.Trail is { } trail)
                VisitAlone(frame, trail, ref fold);
            else
                Visit(frame, ref fold);
        }
    }

    // The item that decides "any" or "all" is all that the result rests on.
    private void VisitAlone(Frame frame, Trail trail, ref Fold fold)
    {
        var wasDecided = fold.IsDecided;
        var others = trail.SetAside(fold.Start);
        Visit(frame, ref fold);
        if (wasDecided)
            trail.Settle(others, trail.SetAside(others), matters: false);
        else
            trail.Settle(fold.Start, others, matters: !fold.IsDecided);
    }

    private void Visit(Frame frame, ref Fold fold)
    {
        var passes = filter?.Evaluate(frame) ?? 1;
        if (States.IsState(passes))
            fold.RangeState = frame.Meet(fold.RangeState, passes);
        if (passes != 1 || fold.IsDecided)
            return;
        var value = term.Evaluate(frame);
        if (States.IsState(value))
        {
            fold.TermState = frame.Meet(fold.TermState, value);
            return;
        }

        fold.Total = aggregation switch
        {
            Aggregation.Sum or Aggregation.Mean => fold.Total + value,
            Aggregation.Product => fold.Total * value,
            Aggregation.Count => fold.Total + (countsTruths ? value : 1),
            Aggregation.Min => fold.Count == 0 ? value : Math.Min(fold.Total, value),
            Aggregation.Max => fold.Count == 0 ? value : Math.Max(fold.Total, value),
            _ => value,
        };
        fold.IsDecided = aggregation == (value == 1 ? Aggregation.Any : Aggregation.All);
        fold.Greatest = Math.Max(fold.Greatest, Math.Abs(value));
        fold.Count++;
    }

    private struct Fold
    {
        public double Total;
        public double Greatest;
        public int Count;
        public bool IsDecided;
        public Checkpoint Start;

        /// <summary>The state of a range or a filter, which is the result even where a term decides it. 0 while there is none.</summary>
        public double RangeState;
        public double TermState;
    }
}
