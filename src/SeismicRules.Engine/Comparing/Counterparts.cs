using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Comparing;

/// <summary>Carries keys and values from one evaluation into another, by their names: positions and slots differ between editions.</summary>
internal sealed class Counterparts(Evaluation from, Evaluation to)
{
    private readonly Dictionary<ValueSymbol, ValueSymbol?> symbols = [];

    public ValueSymbol? Of(ValueSymbol value)
    {
        if (!symbols.TryGetValue(value, out var other))
            symbols[value] = other = to.RuleSet.Find(value.FullName) is ValueSymbol found && found.Indices.Length == value.Indices.Length ? found : null;
        return other;
    }

    public ValueKey? Of(ValueKey key)
    {
        if (Of(key.Value) is not { } value)
            return null;
        var other = new ValueKey(value);
        for (var i = 0; i < value.Indices.Length; i++)
        {
            if (Carry(key[i], key.Value.Indices[i].Type, value.Indices[i].Type) is not { } position)
                return null;
            other = other.With(i, (int)position);
        }

        return other;
    }

    /// <summary>The same value in the other evaluation's terms, or null where it has none, as for an option that it lacks.</summary>
    public double? Carry(double value, RuleType type, RuleType otherType) => (type, otherType) switch
    {
        _ when States.IsState(value) => States.Of(States.StateOf(value)),
        (ChoiceType a, ChoiceType b) => b.Choice.Find(a.Choice.Options[(int)value].Name)?.Position,
        (SetType a, SetType b) => Sets.Members(value, a.Choice).Aggregate((double?)0, (set, option) =>
            set is { } members && b.Choice.Find(option.Name) is { } same ? Sets.With(members, same.Position) : null),
        (RowType a, RowType b) => a.List.FullName == b.List.FullName && value < to.Facts.Extent(b) ? value : null,
        (TextType, TextType) => to.Frame.Texts.Intern(from.Frame.Texts[value]),
        _ => otherType is not StateType && type.Accepts(otherType) ? value : null,
    };
}
