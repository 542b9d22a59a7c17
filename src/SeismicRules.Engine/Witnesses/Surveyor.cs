using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>Measures how far a case is from a goal: the conditions on its route that fail, broken down to single comparisons.</summary>
internal sealed class Surveyor(Budget budget)
{
    private const int DeepestCondition = 12;
    private const int MostItems = 600;
    private const int MostInnerItems = 6;
    private const double Lacking = 2;
    private const double Fixed = 10;

    public Shortfall Measure(Goal goal, Evaluation evaluation)
    {
        var root = Place.Root(evaluation);
        var items = Items(root, goal.Root.Indices, MostItems);
        return Shortfall.Nearest(items.Select(place => Along(goal, 0, place)))
            ?? Blocked(root, new BoundRead(goal.Root.Provision.Syntax, goal.Root, []), Fixed);
    }

    // The last rows come first: they are the ones that a longer list moves.
    private static IEnumerable<Place> Items(Place place, IEnumerable<LocalSymbol> variables, int mostRows) => variables.Aggregate((IEnumerable<Place>)[place], (outer, variable) =>
    {
        var extent = place.Here.Evaluation.Facts.Extent(variable.Type);
        var positions = variable.Type is RowType ? Enumerable.Range(0, extent).Reverse().Where((row, i) => i < mostRows - 1 || row == 0) : Enumerable.Range(0, extent);
        return outer.SelectMany(at => positions.Select(position => at.With(variable, position)));
    }).Take(MostItems);

    private static Shortfall Blocked(Place place, BoundExpression what, double distance = Lacking) => Shortfall.Of(new Obstacle(place, new Aim(what, Operation.Known, null), distance));

    private static Operation Opposite(Operation relation) => relation switch
    {
        Operation.Equal => Operation.NotEqual,
        Operation.NotEqual => Operation.Equal,
        Operation.Less => Operation.GreaterOrEqual,
        Operation.LessOrEqual => Operation.Greater,
        Operation.Greater => Operation.LessOrEqual,
        _ => Operation.Less,
    };

    private Shortfall Along(Goal goal, int from, Place place)
    {
        var sum = Shortfall.None;
        for (var i = from; i < goal.Route.Count; i++)
        {
            var (node, branch) = goal.Route[i];
            if (node is BoundAggregate aggregate)
            {
                var rest = i + 1;
                var items = Items(place, aggregate.Ranges.Select(range => range.Variable), from == 0 ? MostItems : MostInnerItems);
                return sum + (Shortfall.Nearest(items.Select(item => (branch == Turn.Inside ? Admitted(aggregate, item, 0) : Shortfall.None) + Along(goal, rest, item))) ?? Blocked(place, node, Fixed));
            }

            if (branch != Turn.Inside)
                sum += node is BoundLookup lookup ? Row(lookup, branch, place) : Governs((BoundOperation)node, branch, place);
            else if (place.Inside(node) is { } inside)
                place = inside;
            else
                return sum + Blocked(place, node, Fixed);
        }

        return sum + goal.Aim switch
        {
            null => Shortfall.None,
            { Left.Type: BooleanType } aim => Wants(aim.Left, aim.Constant == 1, place, 0),
            var aim => Relates(aim, place),
        };
    }

    // What makes one operand decide the result.
    private Shortfall Governs(BoundOperation operation, int branch, Place place)
    {
        var operands = operation.Operands;
        Shortfall Below(int low, int high) => Relates(new Aim(operands[low], Operation.Less, operands[high]), place);
        return (operation.Operation, branch) switch
        {
            (Operation.If, > 0) => Wants(operands[0], branch == 1, place, 0),
            (Operation.And or Operation.Or, _) => Wants(operands[1 - branch], operation.Operation == Operation.And, place, 0),
            (Operation.Otherwise, 1) when States.StateOf(ValueOf(operands[0], place)) != State.Na => Blocked(place, operands[0], 1),
            (Operation.Min or Operation.Max, _) => Shortfall.All(Enumerable.Range(0, operands.Length).Where(other => other != branch)
                .Select(other => operation.Operation == Operation.Min ? Below(branch, other) : Below(other, branch))),
            (Operation.Clamp, _) => branch == 0 ? Below(1, 0) + Below(0, 2) : branch == 1 ? Below(0, 1) : Below(2, 0),
            _ => Shortfall.None,
        };
    }

    private Shortfall Row(BoundLookup lookup, int row, Place place)
    {
        if (lookup.Table.Keys is not null)
            return place.Here.RowOf(lookup).Row == row ? Shortfall.None : Shortfall.Of(new Obstacle(place, new Aim(lookup, Operation.Known, null), 1) { KeyRow = row });
        return Shortfall.All(lookup.Table.Conditions.Zip(lookup.Table.Rows[row].Conditions).Where(column => !column.Second.IsAny)
            .Select(column => Shortfall.Nearest(column.Second.Intervals.Select(range => Within(column.First, range, place))) ?? Shortfall.None));
    }

    private Shortfall Within(BoundExpression head, Interval range, Place place)
    {
        Shortfall Bound(double end, Operation relation) => double.IsFinite(end) ? Relates(new Aim(head, relation, null, end), place) : Shortfall.None;
        return head.Type is BooleanType ? Wants(head, range.Contains(1), place, 0)
            : range.IsPoint ? Bound(range.Low, Operation.Equal)
            : Bound(range.Low, range.HasLow ? Operation.GreaterOrEqual : Operation.Greater) + Bound(range.High, range.HasHigh ? Operation.LessOrEqual : Operation.Less);
    }

    private Shortfall Admitted(BoundAggregate aggregate, Place item, int depth) => aggregate.Filter is null ? Shortfall.None : Wants(aggregate.Filter, true, item, depth);

    private Shortfall Wants(BoundExpression condition, bool truth, Place place, int depth)
    {
        var value = ValueOf(condition, place);
        if (value == (truth ? 1 : 0))
            return Shortfall.None;
        var parts = depth < DeepestCondition && !budget.IsSpent ? Parts(condition, truth, place, depth + 1) : null;
        return parts is { IsNone: false } ? parts : Blocked(place, condition, States.IsState(value) ? Lacking : 1);
    }

    // Chains of "and" and "or" are as long as their authors like, so only steps into other definitions count as depth.
    private Shortfall? Parts(BoundExpression condition, bool truth, Place place, int depth) => condition switch
    {
        BoundMarked marked => Wants(marked.Inner, truth, place, depth),
        BoundOperation { Operation: Operation.Not, Operands: [var operand] } => Wants(operand, !truth, place, depth),
        BoundOperation { Operation: Operation.Holds, Operands: [var operand] } => Wants(operand, truth, place, depth),
        BoundOperation { Operation: Operation.And or Operation.Or } junction when Links(junction).Select(link => Wants(link, truth, place, depth)) is var links =>
            (junction.Operation == Operation.And) == truth ? Shortfall.All(links) : Shortfall.Nearest(links),
        BoundOperation { Operation: Operation.If, Operands: [var test, var then, var otherwise] } =>
            Shortfall.Nearest([Wants(test, true, place, depth) + Wants(then, truth, place, depth), Wants(test, false, place, depth) + Wants(otherwise, truth, place, depth)]),
        BoundOperation { Operation: >= Operation.Equal and <= Operation.GreaterOrEqual, Operands: [{ Type: not TextType } left, var right] } comparison =>
            Relates(new Aim(left, truth ? comparison.Operation : Opposite(comparison.Operation), right), place),
        BoundAggregate aggregate => Quantified(aggregate, truth, place, depth),
        BoundLookup { Table.Keys: null, Cells.Length: <= 40 } lookup => Shortfall.Nearest(lookup.Cells.Select((cell, row) => Row(lookup, row, place) + Wants(cell, truth, place, depth))),
        BoundCall call => Wants(call.Function.Definition!, truth, place.Inside(call)!, depth),
        BoundRead { Value: { IsInput: false, Definition: { } definition } } when place.Inside(condition) is { } inside => Wants(definition, truth, inside, depth),
        BoundLiteral or BoundState => Blocked(place, condition, Fixed),
        _ => null,
    };

    private static IEnumerable<BoundExpression> Links(BoundOperation junction)
    {
        for (var pending = new Stack<BoundExpression>([junction]); pending.TryPop(out var link);)
        {
            if (link is not BoundOperation { Operands: [var left, var right] } same || same.Operation != junction.Operation)
            {
                yield return link;
                continue;
            }

            pending.Push(right);
            pending.Push(left);
        }
    }

    private Shortfall? Quantified(BoundAggregate aggregate, bool truth, Place place, int depth)
    {
        var items = Items(place, aggregate.Ranges.Select(range => range.Variable), MostInnerItems).Where(item =>
            Array.TrueForAll(aggregate.Ranges, range => range.Within is null || (ValueOf(range.Within, item) is var set && !States.IsState(set) && Sets.Contains(set, item.Here.PositionOf(range.Variable)))));
        return (aggregate.Aggregation == Aggregation.Any) == truth
            ? Shortfall.Nearest(items.Select(item => Admitted(aggregate, item, depth) + Wants(aggregate.Term, truth, item, depth)))
            : Shortfall.All(items.Where(item => Admitted(aggregate, item, DeepestCondition).IsNone).Select(item => Wants(aggregate.Term, truth, item, depth)));
    }

    private Shortfall Relates(Aim aim, Place place)
    {
        budget.Look();
        var (left, right) = Obstacle.Sides(aim, place.Here);
        if (Obstacle.Holds(aim.Relation, left, right))
            return Shortfall.None;
        if (States.IsState(left) || States.IsState(right))
            return Shortfall.Of(new Obstacle(place, aim, Lacking));
        if (aim.Left.Type is not NumberType)
            return Shortfall.Of(new Obstacle(place, aim, aim is { Left: BoundLocal { Type: ChoiceType }, Right: null or BoundLiteral } ? Fixed : 1));
        return Shortfall.Of(new Obstacle(place, aim, 1 + (left == right ? 0 : 0.5 * Math.Abs(left - right) / (Math.Abs(left) + Math.Abs(right)))) { IsNumeric = true });
    }

    private double ValueOf(BoundExpression expression, Place place)
    {
        budget.Look();
        return place.Here.ValueOf(expression);
    }
}
