using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Language.Tables;

/// <summary>What is known, before any case, of the numbers that an expression can take. It may be too wide, and is never too narrow.</summary>
internal static class Domains
{
    private const int Deepest = 6;

    private static readonly Interval NotNegative = Interval.Where(">=", 0);

    public static Interval Of(BoundExpression expression) => Of(expression, Deepest);

    private static Interval Of(BoundExpression expression, int depth) => depth == 0 ? Interval.All : expression switch
    {
        BoundLiteral literal => Interval.Where("=", literal.Value),
        BoundMarked marked => Of(marked.Inner, depth),
        BoundRead { Value.Range: { } range } => range,
        BoundRead { Value: { IsInput: false, Definition: { } definition } } => Of(definition, depth - 1),
        BoundOperation { Operation: Operation.Position } => Interval.Where(">=", 1),
        BoundOperation { Operation: Operation.Abs or Operation.Sqrt or Operation.SetSize } => NotNegative,
        BoundListQuery or BoundAggregate { Aggregation: Aggregation.Count } => NotNegative,
        BoundOperation { Operation: Operation.Add or Operation.Multiply or Operation.Divide or Operation.Number or Operation.Min or Operation.Max } operation =>
            Sign(Array.ConvertAll(operation.Operands, operand => Of(operand, depth - 1))),
        _ => Interval.All,
    };

    private static Interval Sign(Interval[] operands) =>
        !Array.TrueForAll(operands, operand => operand.Low >= 0) ? Interval.All
        : Array.Exists(operands, operand => operand.Contains(0)) ? NotNegative
        : Interval.Where(">", 0);
}
