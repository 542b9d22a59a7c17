using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Reports.Building;

/// <summary>
/// For each number of a case, those that it is compared with on the way to a verdict or a class. A report shows it with
/// digits enough to tell it from them, so that 0.7996 is never printed as 0.80 beside a failed "at least 0.80".
/// </summary>
internal static class Thresholds
{
    public static ILookup<ValueKey, double> Of(Evaluation evaluation) => evaluation.RuleSet.Values
        .Where(value => value.Type is BooleanType or ChoiceType && value.Definition is not null)
        .SelectMany(value => Of(evaluation, value))
        .Where(pair => double.IsFinite(pair.Threshold))
        .Distinct()
        .ToLookup(pair => pair.Key, pair => pair.Threshold);

    public static bool IsComparison(BoundExpression expression) =>
        expression is BoundOperation { Operation: >= Operation.Equal and <= Operation.GreaterOrEqual, Operands: [{ Type: NumberType }, _] };

    public static BoundExpression Unmarked(BoundExpression expression) => expression is BoundMarked marked ? Unmarked(marked.Inner) : expression;

    private static IEnumerable<(ValueKey Key, double Threshold)> Of(Evaluation evaluation, ValueSymbol value)
    {
        var deciders = Deciders(value.Definition!);
        return deciders.Length == 0 ? [] : evaluation.Facts.Keys(value).SelectMany(key => deciders.SelectMany(decider => Of(decider, evaluation.Inspect(key))));
    }

    // What lies inside an aggregate has no value until its variable has one.
    private static BoundExpression[] Deciders(BoundExpression definition) =>
    [
        .. definition.DescendantsAndSelf()
            .Where(part => IsComparison(part) || part is BoundCall { Type: BooleanType } || (part is BoundLookup lookup && lookup.Table.Conditions.Any(head => head.Type is NumberType)))
            .Except(definition.DescendantsAndSelf().OfType<BoundAggregate>().SelectMany(aggregate => aggregate.DescendantsAndSelf())),
    ];

    private static IEnumerable<(ValueKey Key, double Threshold)> Of(BoundExpression decider, Inspection at)
    {
        IEnumerable<(ValueKey, double)> Against(BoundExpression side, IEnumerable<double> thresholds) =>
            Unmarked(side) is BoundRead { Type: NumberType { IsInteger: false } } read && at.KeyOf(read) is { } key ? thresholds.Select(threshold => (key, threshold)) : [];

        return decider switch
        {
            BoundOperation { Operands: [var left, var right] } => [.. Against(left, [at.ValueOf(right)]), .. Against(right, [at.ValueOf(left)])],
            BoundCall call => call.Arguments.Where(argument => argument.Type is NumberType).ToArray() is var numbers
                ? numbers.SelectMany(argument => Against(argument, numbers.Where(other => other != argument && other.Type.Accepts(argument.Type)).Select(at.ValueOf)))
                : [],
            BoundLookup lookup when at.RowOf(lookup) is { IsFound: true } match => lookup.Table.Conditions.Zip(
                lookup.Table.Rows[match.Row].Conditions,
                (head, condition) => Against(head, condition.Intervals.SelectMany(interval => (double[])[interval.Low, interval.High]))).SelectMany(pairs => pairs),
            _ => [],
        };
    }
}
