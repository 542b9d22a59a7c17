using System.Runtime.CompilerServices;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>A definition under the marks, the range and the unit of its provision.</summary>
internal sealed class DefinitionNode(ValueSymbol value, Node body) : Node
{
    private readonly Interval? settles = value.Type is NumberType { IsInteger: true } || value.Unit.CanOverflow ? null : value.Range ?? Interval.All;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Define(Frame frame)
    {
        frame.Trail?.Add(value.Marks);
        var result = body.Evaluate(frame);
        return settles?.HoldsWellWithin(result) == true ? result : frame.Validated(value, result);
    }

    protected override double Run(Frame frame) => Define(frame);
}

/// <summary>An input that the case does not give: what a using set binds to it, or else its default.</summary>
internal sealed class DerivationNode(ValueSymbol input, Node? binding, Node? definition) : Node
{
    protected override double Run(Frame frame)
    {
        var bound = binding?.Evaluate(frame);
        if (bound is { } known && !States.IsState(known))
            return frame.Validated(input, known);
        var fallback = definition?.Evaluate(frame);
        if (fallback is { } derived && States.StateOf(derived) != State.Undetermined)
            return derived;
        if (bound is { } unknown)
            return frame.Meet(unknown, fallback ?? unknown);
        return frame.Trail?.StateWith(State.Undetermined, new LacksInput(frame.CurrentKey(input), fallback)) ?? States.Undetermined;
    }
}
