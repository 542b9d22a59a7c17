using System.Runtime.CompilerServices;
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
    private readonly DefinitionNode? ranged = definition as DefinitionNode;

    protected override double Run(Frame frame)
    {
        var value = frame.Locals[Slot];
        return States.IsMissing(value) ? frame.Locals[Slot] = ranged?.Define(frame) ?? definition.Evaluate(frame) : value;
    }
}

/// <summary>An input that takes only the whole numbers from <see cref="First"/> on, <see cref="Count"/> of them. Any but a number is a position by its very type.</summary>
internal sealed record Factor(Node Node, int First, int Count, bool IsPosition);

/// <summary>
/// An expression that rests on a few factors alone, as a dense array with a cell for each of their combinations.
/// The first row that meets a combination fills its cell. Threads may race for it, as they write the same value.
/// </summary>
internal sealed class TabulatedNode : Node
{
    private readonly Factor[] factors;
    private readonly Node expression;

    // A lone factor that is a position may be waiting in its slot, and then picks the cell without a call.
    public TabulatedNode(Factor[] factors, int combinations, Node expression)
        : base(factors is [{ IsPosition: true } only] ? only.Node.Slot : NoSlot, new double[combinations])
    {
        (this.factors, this.expression) = (factors, expression);
        Array.Fill(Cells!, States.Missing);
    }

    protected override double Run(Frame frame)
    {
        var combination = 0;
        foreach (var factor in factors)
        {
            var value = factor.Node.Evaluate(frame);
            var whole = Whole(value);
            if (whole != value || (uint)(whole - factor.First) >= (uint)factor.Count)
                return expression.Evaluate(frame);
            combination = (combination * factor.Count) + whole - factor.First;
        }

        ref var cell = ref Cells![combination];
        var known = Volatile.Read(ref cell);
        return States.IsMissing(known) ? Fill(frame, ref cell) : known;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double Fill(Frame frame, ref double cell)
    {
        var value = expression.Evaluate(frame);
        Volatile.Write(ref cell, value);
        return value;
    }
}
