using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Evaluating;

internal sealed record Assignment(LocalSymbol Variable, double Value);

/// <summary>
/// A place inside a definition, with its variables fixed. Rules are pure, so an explanation needs no recorded trace:
/// it runs any part of a formula again, on the same interpreter.
/// </summary>
internal sealed class Inspection(Evaluation evaluation, Assignment[] variables)
{
    public Evaluation Evaluation { get; } = evaluation;

    /// <summary>The value in base units, or a state.</summary>
    public double ValueOf(BoundExpression expression) => Prepared(expression).Evaluate(Evaluation.Frame);

    /// <summary>The key that a read names here, or null where an index has no value.</summary>
    public ValueKey? KeyOf(BoundRead read) => ((ReadNode)Prepared(read)).TryLocate(Evaluation.Frame, out var key, out _) ? key : null;

    public RowMatch RowOf(BoundLookup lookup) => ((LookupNode)Prepared(lookup)).Match(Evaluation.Frame);

    /// <summary>The same place with one more index or variable fixed.</summary>
    public Inspection With(LocalSymbol variable, int position) => new(Evaluation, [.. variables, new(variable, position)]);

    public int PositionOf(LocalSymbol variable) => (int)(Array.FindLast(variables, known => known.Variable == variable)?.Value ?? 0);

    /// <summary>The body of the function, with the arguments of this call.</summary>
    public Inspection Inside(BoundCall call) =>
        new(Evaluation, [.. call.Function.Parameters.Zip(call.Arguments, (parameter, argument) => new Assignment(parameter, ValueOf(argument)))]);

    /// <summary>One inspection for each item of an aggregate that its filter lets through.</summary>
    public IEnumerable<Inspection> Items(BoundAggregate aggregate) => Candidates(aggregate).Where(item => aggregate.Filter is null || item.ValueOf(aggregate.Filter) == 1);

    /// <summary>One inspection for each item of an aggregate, whatever its filter says.</summary>
    public IEnumerable<Inspection> Candidates(BoundAggregate aggregate) =>
        aggregate.Ranges is [var only] ? Over(only) : Over(aggregate.Ranges[0]).SelectMany(place => place.Over(aggregate.Ranges[1]));

    /// <summary>What gives the expression its value here: past marks, and into the branch of each <c>if</c> and <c>otherwise</c> that is taken.</summary>
    public BoundExpression Taken(BoundExpression expression)
    {
        while (Step(expression) is { } inner)
            expression = inner;
        return expression;
    }

    private BoundExpression? Step(BoundExpression expression) => expression switch
    {
        BoundMarked marked => marked.Inner,
        BoundOperation { Operation: Operation.If, Operands: [var condition, var then, var otherwise] } => ValueOf(condition) switch { 1 => then, 0 => otherwise, _ => null },
        BoundOperation { Operation: Operation.Otherwise, Operands: [var first, var fallback] } => States.StateOf(ValueOf(first)) == State.Na ? fallback : first,
        _ => null,
    };

    /// <summary>One inspection for each row or option of a range.</summary>
    public IEnumerable<Inspection> Over(BoundRange range)
    {
        double? members = range.Within is null ? null : ValueOf(range.Within);
        for (var position = 0; position < Evaluation.Facts.Extent(range.Variable.Type); position++)
        {
            if (members is not { } set || (!States.IsState(set) && Sets.Contains(set, position)))
                yield return With(range.Variable, position);
        }
    }

    private Node Prepared(BoundExpression expression)
    {
        foreach (var (variable, value) in variables)
            Evaluation.Frame.Locals[variable.Slot] = value;
        return Evaluation.Executable[expression];
    }
}
