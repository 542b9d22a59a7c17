using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Plans;

/// <summary>Decides where each piece of a plan is kept: as a constant, in a slot that each row clears, in a dense array, or nowhere.</summary>
internal sealed class PlanMemory(Frame shared, int inputs)
{
    private const int MostOptions = 1 << 13;

    // An array pays when it is small beside the work that it spares. All of a plan's together stay within 4 MB.
    private const int CellsPerNodeSpared = 128;
    private int cellsLeft = 1 << 19;

    private readonly Dictionary<long, Piece> constants = [];

    /// <summary>What a frame's locals hold at first: the rules' variables, the row's inputs, then constants and values.</summary>
    public List<double> Slots { get; } = [.. new double[shared.Locals.Length], .. Enumerable.Repeat(States.Missing, inputs)];

    /// <summary>The slots that each row clears.</summary>
    public List<int> RowSlots { get; } = [];

    public int FirstInput => shared.Locals.Length;

    public Piece Constant(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        return constants.TryGetValue(bits, out var known) ? known : constants[bits] = new(new ConstantNode(value, NewSlot(value)), Dependence.None);
    }

    /// <summary>The node itself, or its value if nothing in a row can change it, or an array of its values if they are few.</summary>
    public Piece Settle(Node node, RuleType type, Dependence dependence)
    {
        if (dependence.IsNone)
            return Constant(node.Evaluate(shared));
        dependence = dependence with { Cost = dependence.Cost + (node is LookupNode or AggregateNode ? 8 : 1) };

        // Each thread numbers texts in its own way, so those cannot be shared.
        if (dependence is not { IsOpen: false, Variables: [] } || type is TextType || node is TabulatedNode
            || dependence.Combinations > Math.Min(cellsLeft, CellsPerNodeSpared * dependence.Cost))
        {
            return new(node, dependence);
        }

        cellsLeft -= dependence.Combinations;
        return new(new TabulatedNode(dependence.Factors, dependence.Combinations, node), dependence);
    }

    /// <summary>Makes a piece safe to read many times in a row.</summary>
    public Piece Keep(Piece piece, RuleType type)
    {
        if (piece.Node is { Slot: not Node.NoSlot } and not TabulatedNode)
            return piece;
        RowSlots.Add(NewSlot(States.Missing));
        return Settle(new OncePerRowNode(RowSlots[^1], piece.Node), type, piece.Dependence);
    }

    /// <summary>An input that changes from row to row. One with few values is a factor of the arrays of whatever reads it.</summary>
    public Piece AsInput(Node node, ValueSymbol input)
    {
        var (first, count) = input.Type switch
        {
            BooleanType => (0, 2),
            ChoiceType or RowType => (0, shared.Facts.Extent(input.Type)),
            SetType set => (0, Math.Pow(2, set.Choice.Options.Count)),
            NumberType { IsInteger: true } when input.Range?.WholeNumbers() is { } range => (range.Low, range.High - range.Low + 1),
            _ => (0.0, 0.0),
        };
        return new(node, count is >= 1 and <= MostOptions && Math.Abs(first) <= MostOptions
            ? Dependence.None with { Factors = [new Factor(node, (int)first, (int)count, IsPosition: input.Type is not NumberType)] }
            : Dependence.Open);
    }

    private int NewSlot(double value)
    {
        Slots.Add(value);
        return Slots.Count - 1;
    }
}
