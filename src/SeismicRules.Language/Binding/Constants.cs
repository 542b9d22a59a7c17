namespace SeismicRules.Language.Binding;

/// <summary>Folds the plain arithmetic that ranges, conditions and exponents are written with.</summary>
internal static class Constants
{
    public static double? ValueOf(BoundExpression expression) => Fold(expression) is var value && double.IsFinite(value) ? value : null;

    private static double Fold(BoundExpression expression) => expression switch
    {
        BoundLiteral literal => literal.Value,
        BoundOperation { Operation: Operation.Negate, Operands: [var operand] } => 0 - Fold(operand),
        BoundOperation { Operation: <= Operation.Power and var operation, Operands: [var left, var right] } => Apply(operation, Fold(left), Fold(right)),
        _ => double.NaN,
    };

    private static double Apply(Operation operation, double left, double right) => operation switch
    {
        _ when double.IsNaN(left) || double.IsNaN(right) => double.NaN,
        Operation.Add => left + right,
        Operation.Subtract => left - right,
        Operation.Multiply => left * right,
        Operation.Divide => left / right,
        _ => Math.Pow(left, right),
    };
}
