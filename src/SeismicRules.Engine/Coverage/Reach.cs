using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Coverage;

/// <summary>
/// Finds what ran to give some results. It retraces their definitions, asking the interpreter at each fork which way it went,
/// so an ordinary evaluation records nothing.
/// </summary>
internal sealed class Reach(Evaluation evaluation)
{
    private readonly HashSet<Target> reached = [];
    private readonly HashSet<ValueKey> seen = [];
    private readonly Stack<ValueKey> pending = [];

    public static HashSet<Target> Of(Evaluation evaluation, IEnumerable<ValueKey> results)
    {
        var reach = new Reach(evaluation);
        foreach (var key in results)
            reach.Ask(key);
        while (reach.pending.TryPop(out var key))
            reach.Retrace(key);
        return reach.reached;
    }

    private static bool NeverGivesVerdict(ValueSymbol check) => check.Definition!.DescendantsAndSelf().All(part => part is BoundState or BoundMarked);

    private void Ask(ValueKey key)
    {
        if (seen.Add(key))
            pending.Push(key);
    }

    private void Retrace(ValueKey key)
    {
        var (value, at) = (key.Value, evaluation.Inspect(key));
        if (value.Kind == ValueKind.Check && (evaluation[key].HasValue || NeverGivesVerdict(value)))
            reached.Add(Target.OfCheck(value));
        if (value.Binding is { } binding)
            Walk(binding, at);
        if (value.Definition is { } definition && !(value.IsInput && evaluation.Frame.IsGiven(key)))
            Walk(definition, at);
    }

    private void Walk(BoundExpression expression, Inspection at)
    {
        if (!StackGuard.HasRoom)
        {
            StackGuard.OnFreshStack(() =>
            {
                Walk(expression, at);
                return true;
            });
            return;
        }

        switch (expression)
        {
            case BoundOperation operation:
                WalkOperation(operation, at);
                break;
            case BoundAggregate aggregate:
                WalkAggregate(aggregate, at);
                break;
            case BoundLookup lookup:
                WalkLookup(lookup, at);
                break;
            default:
                WalkAll(expression.Children, at);
                if (expression is BoundCall call)
                    Walk(call.Function.Definition!, at.Inside(call));
                else if (expression is BoundRead read && at.KeyOf(read) is { } key)
                    Ask(key);
                break;
        }
    }

    private void WalkAll(IEnumerable<BoundExpression> expressions, Inspection at)
    {
        foreach (var expression in expressions)
            Walk(expression, at);
    }

    private void WalkOperation(BoundOperation operation, Inspection at)
    {
        switch (operation.Operation, operation.Operands)
        {
            case (Operation.If, [var condition, _, _]):
                Walk(condition, at);
                if (at.ValueOf(condition) is var truth && !States.IsState(truth))
                    Walk(Take(operation, truth == 1 ? 1 : 2), at);
                break;
            case (Operation.Otherwise, [var first, _]):
                Walk(first, at);
                var state = States.StateOf(at.ValueOf(first));
                if (state == State.Na)
                    Walk(Take(operation, 1), at);
                else if (state != State.Undetermined)
                    Take(operation, 0);
                break;
            case (Operation.And or Operation.Or, [var left, var right]):
                Walk(left, at);
                if (at.ValueOf(left) != (operation.Operation == Operation.Or ? 1 : 0))
                    Walk(right, at);
                break;
            case (Operation.Given, [var input]):
                WalkAll(input.Children, at);
                break;
            default:
                WalkAll(operation.Operands, at);
                break;
        }
    }

    private BoundExpression Take(BoundOperation choice, int side)
    {
        if (Target.OfBranch(choice, side) is { } branch)
            reached.Add(branch);
        return choice.Operands[side];
    }

    private void WalkAggregate(BoundAggregate aggregate, Inspection at)
    {
        IEnumerable<Inspection> items = [at];
        foreach (var range in aggregate.Ranges)
        {
            foreach (var outer in range.Within is null ? [] : items)
                Walk(range.Within!, outer);
            items = items.SelectMany(outer => outer.Over(range));
        }

        var isDecided = false;
        foreach (var item in items)
        {
            if (aggregate.Filter is { } filter)
                Walk(filter, item);
            if (isDecided || (aggregate.Filter is not null && item.ValueOf(aggregate.Filter) != 1))
                continue;
            Walk(aggregate.Term, item);
            isDecided = aggregate.Aggregation is Aggregation.Any or Aggregation.All && item.ValueOf(aggregate.Term) == (aggregate.Aggregation == Aggregation.Any ? 1 : 0);
        }
    }

    private void WalkLookup(BoundLookup lookup, Inspection at)
    {
        WalkAll(lookup.Table.Conditions, at);
        if (at.RowOf(lookup) is not { IsFound: true } match)
            return;
        foreach (var row in Enumerable.Distinct([match.Row, match.Upper]))
        {
            reached.Add(Target.OfRow(lookup, row));
            Walk(lookup.Cells[row], at);
        }
    }
}
