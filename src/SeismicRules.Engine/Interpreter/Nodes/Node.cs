using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>A piece of a definition, ready to run. It gives a finite double or a state.</summary>
internal abstract class Node
{
    public abstract double Evaluate(Frame frame);

    protected static double Truth(bool condition) => condition ? 1 : 0;
}

internal sealed class ConstantNode(double value) : Node
{
    public double Value { get; } = value;

    public override double Evaluate(Frame frame) => Value;
}

internal sealed class TextNode(string text) : Node
{
    public override double Evaluate(Frame frame) => frame.Texts.Intern(text);
}

internal sealed class ReferNode(Reason reason) : Node
{
    public override double Evaluate(Frame frame) => frame.Trail?.StateWith(State.Refer, reason) ?? States.Of(State.Refer);
}

internal sealed class LocalNode(int slot) : Node
{
    public override double Evaluate(Frame frame) => frame.Locals[slot];
}

internal sealed class MarkedNode(Node inner, Mark[] marks) : Node
{
    public override double Evaluate(Frame frame)
    {
        frame.Trail?.Add(marks);
        return inner.Evaluate(frame);
    }
}

internal sealed class ReadNode(ValueSymbol value, Node[] indices) : Node
{
    public override double Evaluate(Frame frame) => TryLocate(frame, out var key, out var state) ? frame.Read(key) : state;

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

internal sealed class GivenNode(ReadNode input) : Node
{
    public override double Evaluate(Frame frame) => input.TryLocate(frame, out var key, out var state)
        ? Truth(frame.IsGiven(key))
        : States.StateOf(state) == State.Na ? 0 : state;
}

internal sealed class ListQueryNode(ListQuery query, ListSymbol list) : Node
{
    public override double Evaluate(Frame frame)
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
    public override double Evaluate(Frame frame)
    {
        var position = item.Evaluate(frame);
        return States.IsState(position) ? position : position + step >= 0 && position + step < frame.Facts.Extent(type) ? position + step : States.Na;
    }
}

internal sealed class CallNode(FunctionSymbol function, Node[] arguments, Node body) : Node
{
    public override double Evaluate(Frame frame)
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
