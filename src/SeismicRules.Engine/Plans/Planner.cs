using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Plans;

/// <summary>Evaluates a rule set as far as the shared facts allow. This half gives each key its piece, and the other each expression.</summary>
internal sealed partial class Planner
{
    private readonly Frame shared;
    private readonly Dictionary<ValueKey, int> inputSlots;
    private readonly HashSet<DefinedSymbol> varying;
    private readonly HashSet<ValueKey>? readAgainBefore;
    private readonly Dictionary<ValueKey, Piece> values = [];
    private readonly Dictionary<(ValueSymbol Value, bool AsksGiven), (Node[] Nodes, Dependence Dependence)> wholeValues = [];

    /// <param name="shared">The frame of what all rows share.</param>
    /// <param name="inputs">What each row may give.</param>
    /// <param name="readAgain">The <see cref="ReadAgain"/> of an earlier pass. Every other value is then written into its one reader.</param>
    public Planner(Frame shared, IReadOnlyList<ValueKey> inputs, HashSet<ValueKey>? readAgain = null)
    {
        (this.shared, readAgainBefore, Memory) = (shared, readAgain, new PlanMemory(shared, inputs.Count));
        inputSlots = Enumerable.Range(0, inputs.Count).ToDictionary(i => inputs[i], i => Memory.FirstInput + i);
        varying = Readers(shared.Facts.RuleSet, inputs);
    }

    public PlanMemory Memory { get; }

    /// <summary>The keys that one row may read more than once.</summary>
    public HashSet<ValueKey> ReadAgain { get; } = [];

    public Piece Value(ValueKey key, bool repeats = false)
    {
        if (!varying.Contains(key.Value))
            return Memory.Constant(shared.Read(key));
        if (values.TryGetValue(key, out var known) || repeats)
            ReadAgain.Add(key);
        return known ?? (values[key] = Define(key));
    }

    // The inputs and all that depends on them.
    private static HashSet<DefinedSymbol> Readers(RuleSet ruleSet, IReadOnlyList<ValueKey> inputs)
    {
        var readers = ruleSet.Values.Concat<DefinedSymbol>(ruleSet.Functions)
            .SelectMany(reader => reader.Dependencies, Tuple.Create).ToLookup(link => link.Item2, link => link.Item1);
        HashSet<DefinedSymbol> reached = [.. inputs.Select(input => input.Value)];
        for (var pending = new Stack<DefinedSymbol>(reached); pending.TryPop(out var symbol);)
        {
            foreach (var reader in readers[symbol].Where(reached.Add))
                pending.Push(reader);
        }

        return reached;
    }

    private Piece Define(ValueKey key)
    {
        var value = key.Value;
        var piece = value.IsInput && shared.Facts.IsGiven(key) ? Memory.Constant(shared.Facts[key]) : Compute(key);
        if (inputSlots.TryGetValue(key, out var slot))
            return Memory.AsInput(new RowInputNode(slot, Memory.Keep(piece, value.Type).Node), value);

        // A zone that is derived from a district serves as a factor just as a given one does.
        if (value.IsInput && piece.Dependence.IsOpen && value.Type is ChoiceType or NumberType { IsInteger: true })
            return Memory.AsInput(Memory.Keep(piece, value.Type).Node, value);
        return readAgainBefore?.Contains(key) == false ? piece : Memory.Keep(piece, value.Type);
    }

    private Piece Compute(ValueKey key)
    {
        var (value, place) = (key.Value, Place.At(key));
        var binding = value.Binding is null ? null : Specialize(value.Binding, place);
        var definition = value.Definition is null ? null : Specialize(value.Definition, place);

        // With nothing bound, all that a derivation adds to a default is the record of what it lacks, which a plan does not keep.
        var node = binding is null && definition is not null ? Lowerer.LowerDefinition(value, definition.Node) : Lowerer.LowerValue(value, binding?.Node, definition?.Node);
        return node == definition?.Node ? definition : Combine(node, value.Type, binding, definition);
    }

    private Piece IsGiven(ValueKey key)
    {
        if (key.Value.Binding is { } binding)
        {
            var bound = Specialize(binding, Place.At(key) with { Repeats = true });
            return Combine(new KnownNode(bound.Node, mustHold: false), RuleType.Boolean, bound);
        }

        return inputSlots.TryGetValue(key, out var slot) && !shared.Facts.IsGiven(key)
            ? new(new RowGivesNode(slot), Dependence.Open)
            : Memory.Constant(shared.Facts.IsGiven(key) ? 1 : 0);
    }

    private Piece Read(BoundRead read, Place place, bool asksGiven = false)
    {
        var indices = SpecializeAll(read.Indices, place);
        var locator = new ReadNode(read.Value, Nodes(indices));
        var isFixed = Array.TrueForAll(indices, index => index.Constant is not null);
        if (isFixed && locator.TryLocate(shared, out var key, out _))
            return asksGiven ? IsGiven(key) : Value(key, place.Repeats);

        var (planned, dependence) = isFixed || !varying.Contains(read.Value) ? (null, Dependence.None) : Whole(read.Value, asksGiven);
        Node node = asksGiven ? new GivenNode(locator, planned) : new ReadNode(read.Value, Nodes(indices), planned);
        return Combine(node, asksGiven ? RuleType.Boolean : read.Type, [.. indices, new(node, dependence)]);
    }

    // For an index that only the row or the running aggregate knows.
    private (Node[] Nodes, Dependence Dependence) Whole(ValueSymbol value, bool asksGiven)
    {
        if (wholeValues.TryGetValue((value, asksGiven), out var known))
            return known;
        Piece[] pieces = [.. shared.Facts.Keys(value).Select(key => asksGiven ? IsGiven(key) : Value(key, repeats: true))];
        return wholeValues[(value, asksGiven)] = (Nodes(pieces), Dependence.Of(pieces));
    }

    /// <summary>The variables whose values are known, and whether a row may pass here more than once.</summary>
    private sealed record Place(LocalSymbol[] Variables, double?[] Values, bool Repeats)
    {
        public static Place At(ValueKey key) => new(key.Value.Indices, [key.First, key.Second, key.Third], Repeats: false);

        // The binding of a used set's input has names of its own for the input's indices, in the same slots.
        public double? ValueOf(LocalSymbol variable) => Array.FindIndex(Variables, known => known.Slot == variable.Slot) is >= 0 and var i ? Values[i] : null;
    }
}
