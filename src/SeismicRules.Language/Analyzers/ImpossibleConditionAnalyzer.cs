using SeismicRules.Language.Binding;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Tables;

namespace SeismicRules.Language.Analyzers;

/// <summary>
/// Finds a comparison with a constant that no value can meet, given the value's range, the comparisons joined to it by
/// <c>and</c>, and the branches that lead to it.
/// </summary>
internal sealed class ImpossibleConditionAnalyzer : IAnalyzer
{
    public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet)
    {
        var findings = new List<Diagnostic>();
        var definitions = ruleSet.Values.Concat<DefinedSymbol>(ruleSet.Functions).Where(symbol => symbol.Scope.IsRoot).Select(symbol => symbol.Definition);
        var pending = new Stack<(BoundExpression Expression, ImmutableDictionary<string, Interval> Known)>(
            definitions.OfType<BoundExpression>().Select(definition => (definition, ImmutableDictionary<string, Interval>.Empty)));
        while (pending.TryPop(out var item))
        {
            if (Narrow(item.Expression, item.Known, holds: true) is { Left.IsEmpty: true })
            {
                findings.Add(AnalyzerFindings.CannotHold(item.Expression.Syntax.Location, item.Expression.ToString()));
                continue;
            }

            foreach (var inner in Inside(item.Expression, item.Known))
                pending.Push(inner);
        }

        return findings;
    }

    private static IEnumerable<(BoundExpression, ImmutableDictionary<string, Interval>)> Inside(BoundExpression expression, ImmutableDictionary<string, Interval> known) => expression switch
    {
        BoundOperation { Operation: Operation.If, Operands: [var condition, var then, var otherwise] } =>
            [(condition, known), (then, Assume(condition, known, true)), (otherwise, Assume(condition, known, false))],
        BoundOperation { Operation: Operation.And, Operands: [var left, var right] } => [(left, known), (right, Assume(left, known, true))],

        // An aggregate may bind a name afresh.
        BoundAggregate => expression.Children.Select(child => (child, ImmutableDictionary<string, Interval>.Empty)),
        _ => expression.Children.Select(child => (child, known)),
    };

    private static ImmutableDictionary<string, Interval> Assume(BoundExpression condition, ImmutableDictionary<string, Interval> known, bool holds)
    {
        if (condition is BoundOperation { Operands: [var left, var right] } junction && junction.Operation == (holds ? Operation.And : Operation.Or))
            return Assume(right, Assume(left, known, holds), holds);
        return Narrow(condition, known, holds) is { Left.IsEmpty: false } narrowed ? known.SetItem(narrowed.Subject, narrowed.Left) : known;
    }

    // What is left of the subject's values where a comparison with a constant holds, or does not.
    private static (string Subject, Interval Left)? Narrow(BoundExpression condition, ImmutableDictionary<string, Interval> known, bool holds)
    {
        if (condition is not BoundOperation { Operation: >= Operation.Equal and <= Operation.GreaterOrEqual, Operands: [var left, var right] } comparison)
            return null;
        var isMirrored = Constants.ValueOf(right) is null;
        var (subject, limit) = isMirrored ? (right, Constants.ValueOf(left)) : (left, Constants.ValueOf(right));
        if (limit is null || Constants.ValueOf(subject) is not null || Sign(comparison.Operation, isMirrored, holds) is not { } sign)
            return null;
        var values = (known.GetValueOrDefault(subject.ToString()) ?? Domain(subject)).Intersect(Interval.Where(sign, limit.Value));
        return (subject.ToString(), subject.Type is NumberType { IsInteger: false } ? values : values.WholeNumbers());
    }

    private static Interval Domain(BoundExpression subject) =>
        subject.Type is ChoiceType type ? new Interval(0, true, type.Choice.Options.Count - 1, true) : subject.Type is NumberType ? Domains.Of(subject) : Interval.All;

    private static string? Sign(Operation operation, bool isMirrored, bool holds)
    {
        if (operation is Operation.Equal or Operation.NotEqual)
            return (operation == Operation.Equal) == holds ? "=" : null;
        var isBelow = (operation is Operation.Less or Operation.LessOrEqual) ^ isMirrored ^ !holds;
        var isInclusive = (operation is Operation.LessOrEqual or Operation.GreaterOrEqual) == holds;
        return (isBelow ? "<" : ">") + (isInclusive ? "=" : "");
    }
}
