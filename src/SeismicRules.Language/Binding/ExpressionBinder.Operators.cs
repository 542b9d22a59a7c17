using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Binding;

// The operators, and what each does to dimensions.
internal sealed partial class ExpressionBinder
{
    private BoundOperation BindUnary(UnarySyntax syntax)
    {
        if (syntax.Operator.Is("not"))
            return new BoundOperation(syntax, RuleType.Boolean, Operation.Not, BindAs(syntax.Operand, RuleType.Boolean));
        var operand = BindQuantity(syntax.Operand);
        return new BoundOperation(syntax, operand.Type, Operation.Negate, operand);
    }

    private BoundExpression BindBinary(BinarySyntax syntax, RuleType? expected) => syntax.Operator.Text switch
    {
        "+" => BindQuantities(syntax, Operation.Add, [syntax.Left, syntax.Right]),
        "-" => BindQuantities(syntax, Operation.Subtract, [syntax.Left, syntax.Right]),
        "*" => BindProduct(syntax, Operation.Multiply),
        "/" => BindProduct(syntax, Operation.Divide),
        "^" => BindPower(syntax),
        "=" => BindComparison(syntax, Operation.Equal),
        "!=" => BindComparison(syntax, Operation.NotEqual),
        "<" => BindComparison(syntax, Operation.Less),
        "<=" => BindComparison(syntax, Operation.LessOrEqual),
        ">" => BindComparison(syntax, Operation.Greater),
        ">=" => BindComparison(syntax, Operation.GreaterOrEqual),
        "in" => BindMembership(syntax, Operation.In),
        "not" => BindMembership(syntax, Operation.NotIn),
        "and" => BindLogic(syntax, Operation.And),
        "or" => BindLogic(syntax, Operation.Or),
        _ => BindFallback(syntax, expected),
    };

    // Operands of one dimension, which the result keeps.
    private BoundOperation BindQuantities(ExpressionSyntax syntax, Operation operation, ExpressionSyntax[] arguments)
    {
        var operands = Array.ConvertAll(arguments, BindQuantity);
        return new BoundOperation(syntax, Unify(operands, null), operation, operands);
    }

    private BoundExpression BindProduct(BinarySyntax syntax, Operation operation)
    {
        var (left, right) = (BindQuantity(syntax.Left), BindQuantity(syntax.Right));
        if (left.Type is not NumberType a || right.Type is not NumberType b)
            return new BoundOperation(syntax, left.Type is ErrorType || right.Type is ErrorType ? RuleType.Error : RuleType.State, operation, left, right);
        var isProduct = operation == Operation.Multiply;
        return Measured(syntax, a.Dimension.Times(b.Dimension, isProduct ? 1 : -1), isProduct && a.IsInteger && b.IsInteger, operation, left, right);
    }

    private BoundExpression BindPower(BinarySyntax syntax)
    {
        var (root, exponent) = (BindQuantity(syntax.Left), BindAs(syntax.Right, RuleType.Number));
        if (root.Type is not NumberType { Dimension.IsNone: false } number || exponent.Type is ErrorType)
            return new BoundOperation(syntax, exponent.Type is ErrorType ? RuleType.Error : root.Type is NumberType ? RuleType.Number : root.Type, Operation.Power, root, exponent);
        return Constants.ValueOf(exponent) is { } power
            ? Measured(syntax, number.Dimension.Power(power), false, Operation.Power, root, exponent)
            : Fail(syntax, TypeErrors.ComputedExponent(syntax.Right.Location, binder.Types.Describe(number)));
    }

    private BoundExpression Measured(ExpressionSyntax syntax, Dimension? dimension, bool isInteger, Operation operation, params BoundExpression[] operands) => dimension is null
        ? Fail(syntax, TypeErrors.ExponentLimit(syntax.Location))
        : new BoundOperation(syntax, new NumberType(dimension, isInteger), operation, operands);

    private BoundOperation BindComparison(BinarySyntax syntax, Operation operation)
    {
        var (sides, type) = BindAlike([syntax.Left, syntax.Right], null);
        if (operation is not (Operation.Equal or Operation.NotEqual))
            RequireOrder(syntax.Left, type);
        return new BoundOperation(syntax, RuleType.Boolean, operation, sides);
    }

    private RuleType RequireOrder(SyntaxNode syntax, RuleType type) => type is BooleanType or TextType or SetType
        ? Fail(syntax, TypeErrors.Mismatch(syntax.Location, new("a number, an option or a row", "un número, una opción o una fila"), binder.Types.Describe(type))).Type
        : type;

    private BoundOperation BindMembership(BinarySyntax syntax, Operation operation)
    {
        BoundExpression item, set;
        if (syntax.Right is SetSyntax || !WaitsForType(syntax.Left))
        {
            item = Bind(syntax.Left, null);
            if (item.Type is NumberType or TextType && syntax.Right is SetSyntax { Items: [_, ..] listed })
                return AnyEqual(syntax, operation, item, listed);
            if (item.Type is not (ChoiceType or ErrorType))
                item = Fail(syntax.Left, TypeErrors.Mismatch(syntax.Left.Location, new("an option", "una opción"), binder.Types.Describe(item.Type)));
            set = BindAs(syntax.Right, item.Type is ChoiceType option ? new SetType(option.Choice) : RuleType.Error);
        }
        else
        {
            set = Bind(syntax.Right, null);
            if (set.Type is not (SetType or ErrorType))
                set = Fail(syntax.Right, TypeErrors.Mismatch(syntax.Right.Location, new("a set", "un conjunto"), binder.Types.Describe(set.Type)));
            item = BindAs(syntax.Left, set.Type is SetType options ? new ChoiceType(options.Choice) : RuleType.Error);
        }

        return new BoundOperation(syntax, RuleType.Boolean, operation, item, set);
    }

    // zone in {3, 4} is zone = 3 or zone = 4. Halving keeps a long list shallow.
    private BoundOperation AnyEqual(BinarySyntax syntax, Operation operation, BoundExpression item, ExpressionSyntax[] listed)
    {
        var (comparison, junction) = operation == Operation.In ? (Operation.Equal, Operation.Or) : (Operation.NotEqual, Operation.And);
        return listed is [var only]
            ? new BoundOperation(syntax, RuleType.Boolean, comparison, item, BindAs(only, item.Type))
            : new BoundOperation(syntax, RuleType.Boolean, junction, AnyEqual(syntax, operation, item, listed[..(listed.Length / 2)]), AnyEqual(syntax, operation, item, listed[(listed.Length / 2)..]));
    }

    private BoundOperation BindLogic(BinarySyntax syntax, Operation operation) =>
        new(syntax, RuleType.Boolean, operation, BindAs(syntax.Left, RuleType.Boolean), BindAs(syntax.Right, RuleType.Boolean));

    private BoundOperation BindFallback(BinarySyntax syntax, RuleType? expected)
    {
        var (sides, type) = BindAlike([syntax.Left, syntax.Right], expected);
        return new BoundOperation(syntax, type, Operation.Otherwise, sides);
    }
}
