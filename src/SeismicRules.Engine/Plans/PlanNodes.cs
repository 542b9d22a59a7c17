using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;

namespace SeismicRules.Engine.Plans;

// The nodes that only plans have. They store and fetch; every operation of the language is the interpreter's own node.

/// <summary>An input that each row may give.</summary>
internal sealed class RowInputNode(int slot, Node otherwise) : Node(slot)
{
    protected override double Run(Frame frame) => States.IsMissing(frame.Locals[Slot]) ? otherwise.Evaluate(frame) : frame.Locals[Slot];
}

internal sealed class RowGivesNode(int input) : Node
{
    protected override double Run(Frame frame) => Truth(!States.IsMissing(frame.Locals[input]));
}

/// <summary>A value that a row reads more than once.</summary>
internal sealed class OncePerRowNode(int slot, Node definition) : Node(slot)
{
    protected override double Run(Frame frame)
    {
        var value = frame.Locals[Slot];
        return States.IsMissing(value) ? frame.Locals[Slot] = definition.Evaluate(frame) : value;
    }
}

/// <summary>An input that takes only the whole numbers from <see cref="First"/> on, <see cref="Count"/> of them.</summary>
internal sealed record Factor(Node Node, int First, int Count);

/// <summary>
/// An expression that rests on a few factors alone, as a dense array with a cell for each of their combinations.
/// The first row that meets a combination fills its cell. Threads may race for it, as they write the same value.
/// </summary>
internal sealed class TabulatedNode : Node
{
    private readonly Factor[] factors;
    private readonly Node expression;
    private readonly double[] cells;

    public TabulatedNode(Factor[] factors, int combinations, Node expression)
    {
        (this.factors, this.expression, cells) = (factors, expression, new double[combinations]);
        Array.Fill(cells, States.Missing);
    }

    protected override double Run(Frame frame)
    {
        var cell = 0;
        foreach (var factor in factors)
        {
            var value = factor.Node.Evaluate(frame);
            var whole = double.ConvertToIntegerNative<int>(value);
            if (whole != value || (uint)(whole - factor.First) >= (uint)factor.Count)
                return expression.Evaluate(frame);
            cell = (cell * factor.Count) + whole - factor.First;
        }

        var known = Volatile.Read(ref cells[cell]);
        if (States.IsMissing(known))
            Volatile.Write(ref cells[cell], known = expression.Evaluate(frame));
        return known;
    }
}
