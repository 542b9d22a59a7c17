using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;

namespace SeismicRules.Engine.Evaluating;

internal enum Origin
{
    /// <summary>A formula, a table or a check.</summary>
    Computed,
    Given,

    /// <summary>An input whose default is a formula.</summary>
    Derived,

    /// <summary>An input whose default is a constant.</summary>
    Defaulted,

    /// <summary>An input of a used set that takes what the using set binds to it.</summary>
    Bound,

    /// <summary>An input that is not given and has no default.</summary>
    Absent,
}

/// <summary>The two sides of a check, in base units. With a capacity of zero or less there is no ratio.</summary>
internal sealed record Comparison(BoundOperation Expression, double Demand, double Capacity)
{
    public double? Ratio => Capacity <= 0 || !double.IsFinite(Demand / Capacity) ? null : Decimals.AreEqual(Demand, Capacity) ? 1 : Demand / Capacity;
}

/// <summary>One value of an evaluation. <see cref="Raw"/> is the double that its <see cref="RuleType"/> describes, or a state.</summary>
internal sealed record Result(Evaluation Evaluation, ValueKey Key, double Raw, Mark[] Marks)
{
    public ValueSymbol Symbol => Key.Value;

    public State State => States.StateOf(Raw);

    public bool HasValue => !States.IsState(Raw);

    public bool IsCheck => Symbol.Kind == ValueKind.Check;

    public bool Fails => IsCheck && Raw == 0;

    public Unit Unit => Symbol.Unit;

    /// <summary>The unrounded number in <see cref="Unit"/>, if the result is one.</summary>
    public double? Number => HasValue && Symbol.Type is NumberType ? Unit.Count(Raw) : null;

    public OptionSymbol? Option => HasValue && Symbol.Type is ChoiceType type ? type.Choice.Options[(int)Raw] : null;

    public IEnumerable<OptionSymbol>? Members => HasValue && Symbol.Type is SetType type ? Sets.Members(Raw, type.Choice) : null;

    /// <summary>Why it refers or is an error.</summary>
    public Reason? Reason => State >= State.Refer ? Evaluation.Frame.Trail?[Raw] as Reason : null;

    /// <summary>What an undetermined result lacks.</summary>
    public IReadOnlyList<Need> Needs => State == State.Undetermined && Evaluation.Frame.Trail is { } trail ? Need.Of(Raw, trail) : [];

    public Origin Origin => Symbol switch
    {
        { IsInput: false } => Origin.Computed,
        _ when Evaluation.Frame.IsGiven(Key) => Symbol.Binding is null ? Origin.Given : Origin.Bound,
        { Definition: null } => Symbol.Binding is null ? Origin.Absent : Origin.Bound,
        { Definition: var definition } => definition.DescendantsAndSelf().Any(part => part is BoundRead or BoundCall or BoundLocal or BoundAggregate or BoundListQuery)
            ? Origin.Derived
            : Origin.Defaulted,
    };

    /// <summary>For a check that compares two numbers, those numbers.</summary>
    public Comparison? Comparison => IsCheck && HasValue ? Compared(Symbol.Definition!, Evaluation.Inspect(Key)) : null;

    /// <summary>The result as a case file writes it, the same in every language: <c>344.375 tonf</c>, <c>S1</c>, <c>pass</c>, <c>na</c>.</summary>
    public string Text => Symbol.Type switch
    {
        _ when !HasValue => State.Name(),
        NumberType => Unit.Show(Raw),
        BooleanType => IsCheck ? (Raw == 1 ? "pass" : "fail") : (Raw == 1 ? "true" : "false"),
        ChoiceType => Option!.Name,
        SetType => $"[{string.Join(", ", Members!.Select(option => option.Name))}]",
        TextType => Evaluation.Frame.Texts[Raw],
        _ => Decimals.Show(Raw + 1),
    };

    /// <summary>Whether a result of another evaluation, perhaps of another edition, has the same value or state.</summary>
    public bool Agrees(Result other) => HasValue && other.HasValue && Symbol.Type is NumberType && other.Symbol.Type is NumberType
        ? Symbol.Type.Accepts(other.Symbol.Type) && Decimals.AreEqual(Raw, other.Raw)
        : Members is { } members && other.Members is { } others
            ? members.Select(option => option.Name).ToHashSet().SetEquals(others.Select(option => option.Name))
            : State == other.State && Text == other.Text;

    public override string ToString() => $"{Key} = {Text}";

    private static Comparison? Compared(BoundExpression expression, Inspection at) => at.Taken(expression) switch
    {
        BoundOperation { Operation: Operation.Less or Operation.LessOrEqual, Operands: [{ Type: NumberType } demand, var capacity] } comparison =>
            new Comparison(comparison, at.ValueOf(demand), at.ValueOf(capacity)),
        BoundOperation { Operation: Operation.Greater or Operation.GreaterOrEqual, Operands: [{ Type: NumberType } capacity, var demand] } comparison =>
            new Comparison(comparison, at.ValueOf(demand), at.ValueOf(capacity)),
        BoundCall call => Compared(call.Function.Definition!, at.Inside(call)),
        _ => null,
    };
}
