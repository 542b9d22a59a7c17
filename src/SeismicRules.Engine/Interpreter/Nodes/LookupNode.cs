using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>The row that a table takes or, between two points, both rows and the share of the upper. With no row, the state that says why.</summary>
internal readonly record struct RowMatch(int Row, int Upper, double Share)
{
    public bool IsFound => Row >= 0;

    public bool IsBetween => Upper != Row;

    public double State => Share;

    public static RowMatch At(int row) => new(row, row, 0);

    public static RowMatch None(double state) => new(-1, -1, state);
}

/// <summary>One column of a table.</summary>
internal abstract class LookupNode(BoundLookup source, Node[] cells) : Node
{
    protected BoundLookup Source { get; } = source;

    public abstract RowMatch Match(Frame frame);

    protected sealed override double Run(Frame frame)
    {
        var match = Match(frame);
        if (!match.IsFound)
            return match.State;
        var lower = cells[match.Row].Evaluate(frame);
        if (!match.IsBetween)
            return lower;
        var upper = cells[match.Upper].Evaluate(frame);
        if (States.IsState(lower) || States.IsState(upper))
            return frame.Meet(lower, upper);
        var (rise, size) = (match.Share * (upper - lower), Math.Abs(lower));
        return double.IsFinite(lower + rise) ? Language.Decimals.Settle(lower + rise, size) : frame.Fail(Fault.Undefined, Source);
    }
}
