using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>Carries keys and values from one edition to another, where options go by name.</summary>
internal static class Counterparts
{
    /// <summary>Whether the two have keys of the same spelling.</summary>
    public static bool HaveLikeKeys(ValueSymbol a, ValueSymbol b) => a.Indices.Length == b.Indices.Length && a.Indices.Zip(b.Indices).All(pair => (pair.First.Type, pair.Second.Type) switch
    {
        (RowType first, RowType second) => first.List.Name == second.List.Name,
        (var first, var second) => first is ChoiceType && second is ChoiceType,
    });

    /// <summary>Whether a value of one can stand for a value of the other.</summary>
    public static bool AreAlike(ValueSymbol a, ValueSymbol b) =>
        HaveLikeKeys(a, b) && a.Type.GetType() == b.Type.GetType() && (a.Type is not NumberType || a.Type.Accepts(b.Type));

    /// <summary>Null where the other edition lacks one of the key's options.</summary>
    public static ValueKey? Key(ValueKey key, ValueSymbol other, Facts facts)
    {
        var found = key with { Value = other };
        for (var i = 0; i < other.Indices.Length; i++)
        {
            var position = other.Indices[i].Type is ChoiceType type ? type.Choice.Find(key.IndexName(i))?.Position : key[i];
            if (position is not { } known || known >= facts.Extent(other.Indices[i].Type))
                return null;
            found = found.With(i, known);
        }

        return found;
    }

    /// <summary>Null where the other symbol cannot take the value.</summary>
    public static double? Value(Result result, ValueSymbol other, Evaluation target) => other.Type switch
    {
        _ when !result.HasValue => States.Of(result.State),
        ChoiceType type => type.Choice.Find(result.Option!.Name)?.Position,
        SetType set => result.Members!.Aggregate((double?)0, (members, option) => members is { } known && set.Choice.Find(option.Name) is { } same ? Sets.With(known, same.Position) : null),
        TextType => target.Frame.Texts.Intern(result.Text),
        _ => other.Range?.Contains(result.Raw) == false ? null : result.Raw,
    };

    /// <summary>The case of <paramref name="actual"/>, where some values are taken from the other edition. One that cannot be taken is an error.</summary>
    public static Evaluation Swapped(Evaluation actual, Evaluation source, IEnumerable<(ValueSymbol Own, ValueSymbol Other)> values)
    {
        var swapped = new Evaluation(actual.Facts, valuesOnly: actual.Frame.Trail is null);
        foreach (var (own, other) in values)
        {
            foreach (var key in actual.Facts.Keys(own))
            {
                if (Key(key, other, source.Facts) is { } there)
                    swapped.Frame.Assume(key, Value(source[there], own, swapped) ?? States.Of(State.Error));
            }
        }

        return swapped;
    }
}
