using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Reports.Building;

/// <summary>
/// For each number of a case, those that it is compared with on the way to a verdict or a class. A report shows it with
/// digits enough to tell it from them, so that 0.7996 is never printed as 0.80 beside a failed "at least 0.80".
/// </summary>
internal sealed class Thresholds
{
    private readonly Dictionary<ValueKey, HashSet<double>> compared = [];

    public Thresholds(Evaluation evaluation)
    {
        foreach (var value in evaluation.RuleSet.Values.Where(value => value.Type is BooleanType or ChoiceType && value.Definition is not null))
        {
            var deciders = Deciders(value.Definition!);
            foreach (var key in deciders.Length == 0 ? [] : evaluation.Facts.Keys(value))
            {
                foreach (var decider in deciders)
                    Add(decider, evaluation.Inspect(key));
            }
        }
    }

    /// <summary>In base units, in the order in which they are met.</summary>
    public double[] this[ValueKey key] => compared.TryGetValue(key, out var thresholds) ? [.. thresholds] : [];

    public static bool IsComparison(BoundExpression expression) =>
        expression is BoundOperation { Operation: >= Operation.Equal and <= Operation.GreaterOrEqual, Operands: [{ Type: NumberType }, _] };

    public static BoundExpression Unmarked(BoundExpression expression) => expression is BoundMarked marked ? Unmarked(marked.Inner) : expression;

    // What lies inside an aggregate has no value until its variable has one.
    private static BoundExpression[] Deciders(BoundExpression definition) =>
    [
        .. definition.DescendantsAndSelf()
            .Where(part => IsComparison(part) || part is BoundCall { Type: BooleanType } || (part is BoundLookup lookup && lookup.Table.Conditions.Any(head => head.Type is NumberType)))
            .Except(definition.DescendantsAndSelf().OfType<BoundAggregate>().SelectMany(aggregate => aggregate.DescendantsAndSelf())),
    ];

    private void Add(BoundExpression decider, Inspection at)
    {
        switch (decider)
        {
            case BoundOperation { Operands: [var left, var right] }:
                Add(left, at.ValueOf(right), at);
                Add(right, at.ValueOf(left), at);
                break;
            case BoundCall call:
                var numbers = Array.FindAll(call.Arguments, argument => argument.Type is NumberType);
                foreach (var argument in numbers)
                {
                    foreach (var other in numbers.Where(other => other != argument && other.Type.Accepts(argument.Type)))
                        Add(argument, at.ValueOf(other), at);
                }

                break;
            case BoundLookup { Table: var table } lookup when at.RowOf(lookup) is { IsFound: true } match:
                for (var column = 0; column < table.Conditions.Length; column++)
                {
                    foreach (var interval in table.Rows[match.Row].Conditions[column].Intervals)
                    {
                        Add(table.Conditions[column], interval.Low, at);
                        Add(table.Conditions[column], interval.High, at);
                    }
                }

                break;
        }
    }

    private void Add(BoundExpression side, double threshold, Inspection at)
    {
        if (double.IsFinite(threshold) && Unmarked(side) is BoundRead { Type: NumberType { IsInteger: false } } read && at.KeyOf(read) is { } key)
            (compared.TryGetValue(key, out var thresholds) ? thresholds : compared[key] = []).Add(threshold);
    }
}
