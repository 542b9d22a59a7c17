using System.Runtime.CompilerServices;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>Numbers compare as decimals do. Options, rows, sets and booleans compare exactly.</summary>
internal sealed class ComparisonNode(Operation operation, Node left, Node right, bool isDecimal) : Node
{
    private readonly double ifLess = Truth(operation is Operation.Less or Operation.LessOrEqual or Operation.NotEqual);
    private readonly double ifEqual = Truth(operation is Operation.Equal or Operation.LessOrEqual or Operation.GreaterOrEqual);
    private readonly double ifGreater = Truth(operation is Operation.Greater or Operation.GreaterOrEqual or Operation.NotEqual);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Compare(Frame frame)
    {
        double a = left.Evaluate(frame), b = right.Evaluate(frame);
        if (States.IsState(a) || States.IsState(b))
            return frame.Meet(a, b);
        return (isDecimal ? Decimals.AreEqual(a, b) : a == b) ? ifEqual : a < b ? ifLess : ifGreater;
    }

    protected override double Run(Frame frame) => Compare(frame);
}

internal sealed class SameTextNode(Node left, Node right, bool wanted) : Node
{
    protected override double Run(Frame frame)
    {
        double a = left.Evaluate(frame), b = right.Evaluate(frame);
        return States.IsState(a) || States.IsState(b) ? frame.Meet(a, b) : Truth((frame.Texts.Folded(a) == frame.Texts.Folded(b)) == wanted);
    }
}

internal sealed class MembershipNode(Node item, Node set, bool wanted) : Node
{
    protected override double Run(Frame frame)
    {
        double option = item.Evaluate(frame), members = set.Evaluate(frame);
        return States.IsState(option) || States.IsState(members) ? frame.Meet(option, members) : Truth(Sets.Contains(members, (int)option) == wanted);
    }
}

internal sealed class SetNode(Node[] items) : Node
{
    protected override double Run(Frame frame)
    {
        double set = 0;
        foreach (var item in items)
        {
            var option = item.Evaluate(frame);
            set = States.IsState(set) || States.IsState(option) ? frame.Meet(set, option) : Sets.With(set, (int)option);
        }

        return set;
    }
}

/// <summary><c>and</c>, which false decides, or <c>or</c>, which true decides. A decided result rests on the deciding operand alone.</summary>
internal sealed class JunctionNode(Node left, Node right, double decisive) : Node
{
    protected override double Run(Frame frame)
    {
        var trail = frame.Trail;
        var start = trail?.Here() ?? default;
        var a = left.Evaluate(frame);
        if (a == decisive)
            return a;
        var aside = trail?.SetAside(start) ?? default;
        var b = right.Evaluate(frame);
        trail?.Settle(start, aside, matters: b != decisive);
        return b == decisive || !States.IsState(a) ? b : frame.Meet(a, b);
    }
}

internal sealed class IfNode(Node condition, Node then, Node otherwise) : Node
{
    // Most conditions are one comparison, which is then made in place.
    private readonly ComparisonNode? comparison = condition as ComparisonNode;

    protected override double Run(Frame frame)
    {
        var truth = comparison?.Compare(frame) ?? condition.Evaluate(frame);
        return truth == 1 ? then.Evaluate(frame) : truth == 0 ? otherwise.Evaluate(frame) : truth;
    }
}

internal sealed class OtherwiseNode(Node first, Node fallback) : Node
{
    protected override double Run(Frame frame) => first.Evaluate(frame) is var value && States.StateOf(value) != State.Na ? value : fallback.Evaluate(frame);
}

/// <summary><c>known</c>, or <c>holds</c>.</summary>
internal sealed class KnownNode(Node operand, bool mustHold) : Node
{
    protected override double Run(Frame frame) => Truth(mustHold ? operand.Evaluate(frame) == 1 : !States.IsState(operand.Evaluate(frame)));
}
