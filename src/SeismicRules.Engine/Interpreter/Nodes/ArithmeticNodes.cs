using System.Numerics;
using System.Runtime.CompilerServices;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>A state is a NaN, so arithmetic runs first and asks why only if the result is not finite.</summary>
internal abstract class ArithmeticNode(BoundExpression source) : Node
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    protected double NotFinite(Frame frame, double a, double b, Fault fault = Fault.Undefined) =>
        States.IsState(a) || States.IsState(b) ? frame.Meet(a, b) : frame.Fail(fault, source);
}

internal sealed class SumNode(BoundExpression source, (Node Term, double Sign)[] terms) : ArithmeticNode(source)
{
    protected override double Run(Frame frame)
    {
        double sum = 0, greatest = 0, state = 0;
        foreach (var (term, sign) in terms)
        {
            var value = term.Evaluate(frame);
            if (States.IsState(value))
                state = frame.Meet(state, value);
            sum += sign * value;
            greatest = double.MaxNative(greatest, Math.Abs(value));
        }

        return double.IsFinite(sum) ? Decimals.Settle(sum, greatest) : NotFinite(frame, state, 0);
    }
}

internal sealed class MultiplyNode(BoundExpression source, Node left, Node right) : ArithmeticNode(source)
{
    // Products come in chains, which then take one call for every two links.
    private readonly MultiplyNode? earlier = left as MultiplyNode;

    protected override double Run(Frame frame) => Times(earlier?.Product(frame) ?? left.Evaluate(frame), frame);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Product(Frame frame) => Times(left.Evaluate(frame), frame);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Times(double a, Frame frame)
    {
        double b = right.Evaluate(frame), product = a * b;
        return double.IsFinite(product) ? product : NotFinite(frame, a, b);
    }
}

internal sealed class DivideNode(BoundExpression source, Node left, Node right) : ArithmeticNode(source)
{
    protected override double Run(Frame frame)
    {
        double a = left.Evaluate(frame), b = right.Evaluate(frame), quotient = a / b;
        return double.IsFinite(quotient) ? quotient : NotFinite(frame, a, b, b == 0 ? Fault.DivisionByZero : Fault.Undefined);
    }
}

internal sealed class PowerNode(BoundExpression source, Node root, Node exponent) : ArithmeticNode(source)
{
    protected override double Run(Frame frame)
    {
        // Math.Pow gives 1 for NaN to the power 0, which would lose a state.
        double a = root.Evaluate(frame), b = exponent.Evaluate(frame);
        if (States.IsState(a) || States.IsState(b))
            return frame.Meet(a, b);
        var power = b == 2 ? a * a : Math.Pow(a, a < 0 && Decimals.AreEqual(b, Math.Round(b)) ? Math.Round(b) : b);
        return double.IsFinite(power) ? power : NotFinite(frame, a, b, a == 0 ? Fault.DivisionByZero : Fault.Undefined);
    }
}

internal sealed class ExtremeNode(Node[] operands, bool isMax) : Node
{
    private readonly Node first = operands[0];
    private readonly Node[] others = operands[1..];

    protected override double Run(Frame frame)
    {
        var extreme = first.Evaluate(frame);
        foreach (var operand in others)
        {
            var value = operand.Evaluate(frame);
            extreme = States.IsState(extreme) || States.IsState(value) ? frame.Meet(extreme, value)
                : isMax ? double.MaxNative(value, extreme) : double.MinNative(value, extreme);
        }

        return extreme;
    }
}

internal sealed class RoundNode(BoundOperation source, Node operand, Node step) : ArithmeticNode(source)
{
    private readonly Operation direction = source.Operation;

    protected override double Run(Frame frame)
    {
        double x = operand.Evaluate(frame), size = step.Evaluate(frame);
        if (!double.IsFinite(x / size) || size <= 0)
            return NotFinite(frame, x, size);
        var steps = direction switch
        {
            Operation.Round => Decimals.Round(x / size),
            Operation.RoundUp => Decimals.RoundUp(x / size),
            _ => Decimals.RoundDown(x / size),
        };

        // 46 / 10 is the double nearest to 4.6, and 46 * 0.1 is not.
        var perUnit = Math.Round(1 / size);
        var rounded = Decimals.AreEqual(perUnit * size, 1) ? steps / perUnit : steps * size;
        return double.IsFinite(rounded) ? rounded : NotFinite(frame, x, size);
    }
}

/// <summary>The functions of one operand.</summary>
internal sealed class FunctionNode(BoundOperation source, Node operand) : ArithmeticNode(source)
{
    private readonly Operation operation = source.Operation;

    protected override double Run(Frame frame)
    {
        var x = operand.Evaluate(frame);
        if (States.IsState(x))
            return x;
        var value = operation switch
        {
            Operation.Negate => 0 - x,
            Operation.Not => 1 - x,
            Operation.Sqrt => Math.Sqrt(x),
            Operation.Abs => Math.Abs(x),
            Operation.Ln => Math.Log(x),
            Operation.Log10 => Math.Log10(x),
            Operation.Exp => Math.Exp(x),

            // The base unit of angles is the degree, so right angles are exact.
            Operation.Sin => double.SinPi(x / 180),
            Operation.Cos => double.CosPi(x / 180),
            Operation.Tan => double.TanPi(x / 180),
            Operation.Position => x + 1,
            Operation.SetSize => BitOperations.PopCount((ulong)x),
            _ => throw new InvalidOperationException($"{operation} takes more than one operand."),
        };
        return double.IsFinite(value) ? value : NotFinite(frame, x, 0);
    }
}
