using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Plans;

// Each expression becomes the node that the lowerer would make of it, unless constants leave less to do.
internal sealed partial class Planner
{
    private readonly Dictionary<(FunctionSymbol Function, string Indices), Piece> bodies = [];

    private static Node[] Nodes(Piece[] pieces) => Array.ConvertAll(pieces, piece => piece.Node);

    private Piece Specialize(BoundExpression expression, Place place) => !StackGuard.HasRoom ? OnFreshStack(expression, place) : expression switch
    {
        BoundLiteral literal => Memory.Constant(literal.Value),
        BoundMarked marked => Specialize(marked.Inner, place),
        BoundLocal { Local: var local } => place.ValueOf(local) is { } known
            ? Memory.Constant(known)
            : new(new LocalNode(local.Slot), Dependence.None with { Variables = [local] }),
        BoundRead read => Read(read, place),
        BoundCall call => Call(call, place),
        BoundAggregate aggregate => Aggregate(aggregate, place),
        BoundLookup lookup => Lookup(lookup, place),
        BoundOperation { Operation: Operation.Given, Operands: [BoundRead read] } => Read(read, place, asksGiven: true),
        BoundOperation { Operation: Operation.Add or Operation.Subtract } sum => Sum(sum, place),
        BoundOperation operation => Operate(operation, place),
        _ => Memory.Constant(Executable.Of(shared.Facts.RuleSet)[expression].Evaluate(shared)),
    };

    private Piece OnFreshStack(BoundExpression expression, Place place) => StackGuard.OnFreshStack(() => Specialize(expression, place));

    private Piece[] SpecializeAll(BoundExpression[] expressions, Place place) => Array.ConvertAll(expressions, expression => Specialize(expression, place));

    private Piece Combine(Node node, RuleType type, params Piece?[] parts) => Memory.Settle(node, type, Dependence.Of(parts));

    private Piece Sum(BoundOperation sum, Place place)
    {
        var terms = Lowerer.Terms(sum);
        Piece[] pieces = [.. terms.Select(term => Specialize(term.Term, place))];
        return Combine(new SumNode(sum, [.. terms.Select((term, i) => (pieces[i].Node, term.Sign))]), sum.Type, pieces);
    }

    private Piece Operate(BoundOperation operation, Place place)
    {
        var first = operation.Operands is [var operand, ..] ? Specialize(operand, place) : null;
        switch (operation.Operation, first?.Constant)
        {
            case (Operation.If, 1) or (Operation.And, 1) or (Operation.Or, 0) or (Operation.Multiply, 1):
            case (Operation.Otherwise, { } value) when States.StateOf(value) == State.Na:
                return Specialize(operation.Operands[1], place);
            case (Operation.If, 0):
                return Specialize(operation.Operands[2], place);
            case (Operation.If or Operation.Otherwise, not null) or (Operation.And, 0) or (Operation.Or, 1):
                return first!;
        }

        Piece[] operands = first is null ? [] : [first, .. SpecializeAll(operation.Operands[1..], place)];
        return (operation.Operation, operands is [_, var second] ? second.Constant : null) switch
        {
            (Operation.Multiply or Operation.Divide or Operation.Number or Operation.And, 1) or (Operation.Or, 0) => first!,
            (Operation.And, 0) or (Operation.Or, 1) => operands[1],
            _ => Combine(Lowerer.LowerOperation(operation, Nodes(operands)), operation.Type, operands),
        };
    }

    // A body is planned once for each combination of the indices that are passed to it.
    private Piece Call(BoundCall call, Place place)
    {
        var function = call.Function;
        var arguments = SpecializeAll(call.Arguments, place);
        double?[] indices = [.. arguments.Select((argument, i) =>
            function.Parameters[i].Type is ChoiceType or RowType && argument.Constant is { } index && !States.IsState(index) ? index : (double?)null)];
        var variant = (function, string.Join(',', indices));
        if (!bodies.TryGetValue(variant, out var body))
            bodies[variant] = body = Specialize(function.Definition!, new Place(function.Parameters, indices, Repeats: true));
        return Combine(new CallNode(function, Nodes(arguments), body.Node), call.Type, [.. arguments, body with { Dependence = body.Dependence.Without(function.Parameters) }]);
    }

    private Piece Aggregate(BoundAggregate aggregate, Place place)
    {
        var inside = place with { Repeats = true };
        var isEmpty = Array.Exists(aggregate.Ranges, range => shared.Facts.Extent(range.Variable.Type) == 0);
        var term = isEmpty ? Memory.Constant(0) : Specialize(aggregate.Term, inside);
        var filter = isEmpty || aggregate.Filter is null ? null : Specialize(aggregate.Filter, inside);
        var sets = Array.ConvertAll(aggregate.Ranges, range => range.Within is null ? null : Specialize(range.Within, inside));
        var node = new AggregateNode(aggregate, term.Node, filter?.Node, Array.ConvertAll(sets, set => set?.Node));
        return Memory.Settle(node, aggregate.Type, Dependence.Of([term, filter, .. sets]).Without(aggregate.Ranges.Select(range => range.Variable)));
    }

    // Where the conditions are constant, only the cells of the row that they choose are planned.
    private Piece Lookup(BoundLookup lookup, Place place)
    {
        var conditions = SpecializeAll(lookup.Table.Conditions, place);
        var cells = new Node[lookup.Cells.Length];
        var node = Lowerer.LowerLookup(lookup, Nodes(conditions), cells);
        var rows = Enumerable.Range(0, cells.Length);
        if (Array.TrueForAll(conditions, condition => condition.Constant is not null))
        {
            var match = node.Match(shared);
            if (!match.IsBetween)
                return match.IsFound ? Specialize(lookup.Cells[match.Row], place) : Memory.Constant(match.State);
            rows = [match.Row, match.Upper];
        }

        List<Piece> parts = [.. conditions];
        foreach (var row in rows)
        {
            parts.Add(Specialize(lookup.Cells[row], place));
            cells[row] = parts[^1].Node;
        }

        return Combine(node, lookup.Type, [.. parts]);
    }
}
