using System.Runtime.CompilerServices;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>A piece of a definition, ready to run. It gives a finite double or a state.</summary>
/// <param name="slot">Where in the frame's locals its value may be waiting. Reading it there spares the call.</param>
/// <param name="cells">Where the slot holds only the position of the value, the array that it is a position in.</param>
internal abstract class Node(int slot = Node.NoSlot, double[]? cells = null)
{
    public const int NoSlot = -1;

    public int Slot { get; } = slot;

    protected double[]? Cells { get; } = cells;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Evaluate(Frame frame)
    {
        var (locals, at) = (frame.Locals, Slot);
        if ((uint)at < (uint)locals.Length && locals[at] is var value && !States.IsState(value))
        {
            if (Cells is not { } array || !States.IsState(value = array[Whole(value)]))
                return value;
        }

        return Run(frame);
    }

    protected abstract double Run(Frame frame);

    /// <summary>A small whole number as an integer. Adding 1.5 × 2^52 leaves it in the low bits, without the checks of a cast.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static int Whole(double value) => (int)BitConverter.DoubleToInt64Bits(value + (3L << 51));

    protected static double Truth(bool condition) => condition ? 1 : 0;
}

internal sealed class ConstantNode(double value, int slot = Node.NoSlot) : Node(slot)
{
    public double Value { get; } = value;

    protected override double Run(Frame frame) => Value;
}

internal sealed class TextNode(string text) : Node
{
    protected override double Run(Frame frame) => frame.Texts.Intern(text);
}

internal sealed class ReferNode(Reason reason) : Node
{
    protected override double Run(Frame frame) => frame.Trail?.StateWith(State.Refer, reason) ?? States.Of(State.Refer);
}

internal sealed class LocalNode(int slot) : Node(slot)
{
    protected override double Run(Frame frame) => frame.Locals[Slot];
}

internal sealed class MarkedNode(Node inner, Mark[] marks) : Node
{
    protected override double Run(Frame frame)
    {
        frame.Trail?.Add(marks);
        return inner.Evaluate(frame);
    }
}

/// <summary>A value at its indices: from the frame's memory or, in a plan, from the node that stands for that key.</summary>
internal sealed class ReadNode(ValueSymbol value, Node[] indices, Node[]? planned = null) : Node
{
    protected override double Run(Frame frame) =>
        !TryLocate(frame, out var key, out var state) ? state : planned is null ? frame.Read(key) : planned[frame.Facts.Offset(key)].Evaluate(frame);

    /// <summary>Evaluates the indices. It fails, with their state, where one has no value.</summary>
    public bool TryLocate(Frame frame, out ValueKey key, out double state)
    {
        (key, state) = (new ValueKey(value), 0);
        for (var i = 0; i < indices.Length; i++)
        {
            var position = indices[i].Evaluate(frame);
            if (States.IsState(position))
                state = frame.Meet(state, position);
            else
                key = key.With(i, (int)position);
        }

        return !States.IsState(state);
    }
}

internal sealed class GivenNode(ReadNode input, Node[]? planned = null) : Node
{
    protected override double Run(Frame frame) => input.TryLocate(frame, out var key, out var state)
        ? planned is null ? Truth(frame.IsGiven(key)) : planned[frame.Facts.Offset(key)].Evaluate(frame)
        : States.StateOf(state) == State.Na ? 0 : state;
}

internal sealed class ListQueryNode(ListQuery query, ListSymbol list) : Node
{
    protected override double Run(Frame frame)
    {
        if (query == ListQuery.Given)
            return Truth(frame.Facts.IsGiven(list));
        var rows = frame.RowCount(list);
        return States.IsState(rows) || query == ListQuery.Count ? rows : rows == 0 ? States.Na : query == ListQuery.First ? 0 : rows - 1;
    }
}

/// <summary>The next or the previous row or option.</summary>
internal sealed class NeighbourNode(Node item, RuleType type, int step) : Node
{
    protected override double Run(Frame frame)
    {
        var position = item.Evaluate(frame);
        return States.IsState(position) ? position : position + step >= 0 && position + step < frame.Facts.Extent(type) ? position + step : States.Na;
    }
}

internal sealed class CallNode(FunctionSymbol function, Node[] arguments, Node body) : Node
{
    protected override double Run(Frame frame)
    {
        // An argument may call the same function, so none is stored until all are known.
        Span<double> values = arguments.Length <= 8 ? stackalloc double[8] : new double[arguments.Length];
        for (var i = 0; i < arguments.Length; i++)
            values[i] = arguments[i].Evaluate(frame);
        for (var i = 0; i < arguments.Length; i++)
            frame.Locals[function.Parameters[i].Slot] = values[i];
        frame.Trail?.Add(function.Marks);
        return frame.Validated(function, body.Evaluate(frame));
    }
}
