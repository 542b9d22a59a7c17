using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Sweeping;

/// <summary>
/// Lists the switches between some inputs and some results, along the branches that an evaluation takes.
/// Wherever two evaluations give the same list, each result follows one smooth formula.
/// </summary>
internal sealed class SwitchReader(ValueSymbol[] inputs)
{
    private readonly Dictionary<DefinedSymbol, bool> movedSymbols = [];
    private readonly Dictionary<BoundExpression, bool> movedExpressions = [];
    private readonly HashSet<ValueKey> seen = [];
    private readonly Queue<ValueKey> pending = [];
    private List<Switch> switches = [];

    public List<Switch> Read(Evaluation evaluation, IEnumerable<ValueKey> results)
    {
        switches = [];
        seen.Clear();
        foreach (var key in results)
            Reach(key);
        while (pending.TryDequeue(out var key))
        {
            if (evaluation.Facts.IsGiven(key))
                continue;
            if (key.Value.Binding is { } binding)
                Visit(binding, evaluation.Inspect(key), key.Value);
            if (key.Value.Definition is { } definition)
                Visit(definition, evaluation.Inspect(key), key.Value);
        }

        return switches;
    }

    private static double PlaceOfExtreme(IEnumerable<double> values, bool isMax) =>
        values.Index().Aggregate((Index: -1, Item: double.NaN), (best, next) => best.Index < 0 || (isMax ? next.Item > best.Item : next.Item < best.Item) ? next : best).Index;

    private static double PlaceOfExtreme(BoundAggregate extreme, Inspection at) =>
        PlaceOfExtreme(at.Items(extreme).Select(item => item.ValueOf(extreme.Term)), extreme.Aggregation == Aggregation.Max);

    // A comparison counts by its order, not its truth, so that a point where two sides only meet is found too.
    private static double? Way(BoundOperation operation, Inspection at) => (operation.Operation, operation.Operands) switch
    {
        ( >= Operation.Equal and <= Operation.GreaterOrEqual, [{ Type: NumberType } a, var b]) => Order(at.ValueOf(a), at.ValueOf(b)),
        (Operation.Min or Operation.Max, var operands) => PlaceOfExtreme(operands.Select(at.ValueOf), operation.Operation == Operation.Max),
        (Operation.Clamp, [var x, var low, var high]) => (3 * Order(at.ValueOf(x), at.ValueOf(low))) + Order(at.ValueOf(x), at.ValueOf(high)),
        (Operation.Abs or Operation.Sqrt or Operation.Ln or Operation.Log10 or Operation.Power, [var x, ..]) => Order(at.ValueOf(x), 0),
        (Operation.Divide, [_, var divisor]) => Order(at.ValueOf(divisor), 0),
        (Operation.Round or Operation.RoundUp or Operation.RoundDown, _) => at.ValueOf(operation),
        _ => null,
    };

    private static double Order(double a, double b) => States.IsState(a) || States.IsState(b) ? double.NaN : Decimals.Compare(a, b);

    private void Reach(ValueKey key)
    {
        if (IsMoved(key.Value) && seen.Add(key))
            pending.Enqueue(key);
    }

    private bool IsMoved(DefinedSymbol symbol) => movedSymbols.TryGetValue(symbol, out var moved) ? moved : movedSymbols[symbol] = symbol.Closure().Overlaps(inputs);

    // A parameter may stand for anything that the caller passes.
    private bool IsMoved(BoundExpression expression) => movedExpressions.TryGetValue(expression, out var moved) ? moved : movedExpressions[expression] =
        expression.DescendantsAndSelf().Any(part => part switch
        {
            BoundRead read => IsMoved(read.Value),
            BoundCall call => IsMoved(call.Function),
            _ => part is BoundLocal { Type: NumberType },
        });

    private BoundExpression? Unmoved(BoundExpression[] sides) => Array.Find(sides, side => !IsMoved(side));

    private void Visit(BoundExpression expression, Inspection at, DefinedSymbol owner)
    {
        if (!IsMoved(expression))
            return;
        if (!StackGuard.HasRoom)
        {
            VisitOnFreshStack(expression, at, owner);
            return;
        }

        VisitParts(expression, at, owner);
        Note(expression, at, owner);
    }

    private void Note(BoundExpression expression, Inspection at, DefinedSymbol owner)
    {
        switch (expression)
        {
            case BoundRead read when at.KeyOf(read) is { } key:
                Reach(key);
                break;
            case BoundCall call:
                Visit(call.Function.Definition!, at.Inside(call), call.Function);
                break;
            case BoundOperation operation when Way(operation, at) is { } way:
                var isComparison = operation.Operation is >= Operation.Equal and <= Operation.GreaterOrEqual;
                switches.Add(new Switch(owner, operation, isComparison ? Unmoved(operation.Operands) : null, way));
                break;
            case BoundAggregate { Aggregation: Aggregation.Min or Aggregation.Max } extreme:
                switches.Add(new Switch(owner, extreme, null, PlaceOfExtreme(extreme, at)));
                break;
            case BoundLookup lookup:
                foreach (var stretch in Ways(lookup, at))
                    switches.Add(new Switch(owner, lookup, null, stretch));
                break;
        }
    }

    private void VisitOnFreshStack(BoundExpression expression, Inspection at, DefinedSymbol owner) => StackGuard.OnFreshStack(() =>
    {
        Visit(expression, at, owner);
        return true;
    });

    // One row may lie on both sides of a narrow one, so the stretch of each condition counts as well.
    private static IEnumerable<double> Ways(BoundLookup lookup, Inspection at)
    {
        var match = at.RowOf(lookup);
        var stretches = (lookup.Table.Ranges?.Axes ?? []).Zip(lookup.Table.Conditions, (axis, condition) => at.ValueOf(condition) is var value && !States.IsState(value) ? axis.SegmentOf(value) : -1.0);
        return [match.Row, match.Upper, .. stretches];
    }

    // Only the parts that the evaluation takes.
    private void VisitParts(BoundExpression expression, Inspection at, DefinedSymbol owner)
    {
        switch (expression)
        {
            case BoundOperation { Operation: Operation.If, Operands: [var condition, var then, var otherwise] }:
                Visit(condition, at, owner);
                if (at.ValueOf(condition) is (0 or 1) and var holds)
                    Visit(holds == 1 ? then : otherwise, at, owner);
                break;
            case BoundLookup lookup:
                var match = at.RowOf(lookup);
                foreach (var head in lookup.Table.Conditions)
                    Visit(head, at, owner);
                if (match.IsFound)
                    Visit(lookup.Cells[match.Row], at, owner);
                if (match.IsBetween)
                    Visit(lookup.Cells[match.Upper], at, owner);
                break;
            case BoundAggregate aggregate:
                foreach (var item in at.Items(aggregate))
                    Visit(aggregate.Term, item, owner);
                foreach (var item in aggregate.Filter is null ? [] : at.Candidates(aggregate))
                    Visit(aggregate.Filter!, item, owner);
                break;
            default:
                foreach (var child in expression.Children)
                    Visit(child, at, owner);
                break;
        }
    }
}
