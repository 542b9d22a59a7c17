using System.Runtime.CompilerServices;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter;

/// <summary>The memory of one evaluation. A value is computed when it is first read, and only once.</summary>
internal sealed class Frame(Executable executable, Facts facts, Trail? trail)
{
    private readonly double[]?[] values = new double[facts.RuleSet.Values.Count][];
    private readonly int[]?[] marks = trail is null ? [] : new int[facts.RuleSet.Values.Count][];

    public Facts Facts { get; } = facts;

    public Trail? Trail { get; } = trail;

    /// <summary>The variables of the rules and, after them, the slots of a plan.</summary>
    public double[] Locals { get; init; } = new double[facts.RuleSet.LocalCount];

    /// <summary>The texts of the case, and those of the rules as they are met.</summary>
    public TextPool Texts
    {
        get => field ??= Facts.Texts.Clone();
        init;
    }

    public double Read(ValueKey key)
    {
        var slots = values[key.Value.Slot] ??= Facts.NewSlots(key.Value);
        var offset = Facts.Offset(key);
        if (States.IsMissing(slots[offset]))
            slots[offset] = Trail is null ? Compute(key) : ComputeWithMarks(key, slots.Length, offset, Trail);
        if (Trail is null)
            return slots[offset];
        if (marks[key.Value.Slot] is { } marked)
            Trail.Add(marked[offset]);
        Trail.Reads?.Add(key);
        return Trail.Substitute is { } substitute ? substitute(key, slots[offset]) : slots[offset];
    }

    /// <summary>Fixes a value that is not read yet, in place of what its definition would give.</summary>
    public void Assume(ValueKey key, double value) => (values[key.Value.Slot] ??= Facts.NewSlots(key.Value))[Facts.Offset(key)] = value;

    /// <summary>Runs the definition of a value afresh. What it reads comes from memory.</summary>
    public double Compute(ValueKey key)
    {
        if (key.Value.IsInput && Facts[key] is var given && !States.IsMissing(given))
        {
            if (key.Value.Definition is null)
                Trail?.Add(key.Value.Marks);
            return given;
        }

        // The columns of a table share their indices, and one may read another.
        var outer = Enter(key);
        var value = executable.DefinitionOf(key.Value).Evaluate(this);
        Enter(outer);
        return value;
    }

    /// <summary>Whether the case gives an input or, in a used set, whether what is bound to it is known.</summary>
    public bool IsGiven(ValueKey key)
    {
        if (key.Value.Binding is not { } binding)
            return Facts.IsGiven(key);
        var outer = Enter(key);
        var value = executable[binding].Evaluate(this);
        Enter(outer);
        return !States.IsState(value);
    }

    /// <summary>The number of rows, or undetermined.</summary>
    public double RowCount(ListSymbol list)
    {
        Trail?.Add(list.Marks);
        return Facts.RowCount(list) ?? (Trail?.StateWith(State.Undetermined, new LacksList(list)) ?? States.Undetermined);
    }

    /// <summary>The state that wins where two operands meet, at least one of them a state.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public double Meet(double a, double b)
    {
        var (left, right) = (States.StateOf(a), States.StateOf(b));
        if (left == State.Undetermined && right == State.Undetermined && Trail is not null && States.DetailOf(a) != States.DetailOf(b))
            return Trail.StateWith(State.Undetermined, new LacksBoth(a, b));
        return right > left ? b : a;
    }

    public double Fail(Fault fault, BoundExpression at) =>
        Trail?.StateWith(State.Error, new Reason(Faults.Describe(fault, at), at.Syntax.Location)) ?? States.Of(State.Error);

    /// <summary>The value if it is a state or fits the symbol's type, range and unit, and otherwise an error.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public double Validated(DefinedSymbol symbol, double value)
    {
        if (States.IsState(value))
            return value;
        var isWhole = symbol.Type is not NumberType { IsInteger: true } || Decimals.AreEqual(value, Math.Round(value));
        if (isWhole && symbol.Unit.CanCount(value) && symbol.Range?.Contains(value) != false)
            return value;
        return Trail?.StateWith(State.Error, new Reason(Faults.Misfit(symbol, value, isWhole), symbol.Location)) ?? States.Of(State.Error);
    }

    /// <summary>The key of the value that is being computed.</summary>
    public ValueKey CurrentKey(ValueSymbol value)
    {
        var key = new ValueKey(value);
        for (var i = 0; i < value.Indices.Length; i++)
            key = key.With(i, (int)Locals[value.Indices[i].Slot]);
        return key;
    }

    // Sets the value's indices, and returns those that they held.
    private ValueKey Enter(ValueKey key)
    {
        var outer = CurrentKey(key.Value);
        var indices = key.Value.Indices;
        for (var i = 0; i < indices.Length; i++)
            Locals[indices[i].Slot] = key[i];
        return outer;
    }

    // A value that could not be computed rests on nothing yet.
    private double ComputeWithMarks(ValueKey key, int count, int offset, Trail trail)
    {
        var outer = (trail.Marks, trail.Reads, trail.Substitute);
        (trail.Marks, trail.Reads, trail.Substitute) = (0, null, null);
        var value = Compute(key);
        if (trail.Marks != 0 && States.StateOf(value) != State.Undetermined)
            (marks[key.Value.Slot] ??= new int[count])[offset] = trail.Marks;
        (trail.Marks, trail.Reads, trail.Substitute) = outer;
        return value;
    }
}
