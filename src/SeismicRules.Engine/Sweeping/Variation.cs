using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Sweeping;

/// <summary>The keys that a varied input stands for: all of its free indices, and its namesakes in used sets, which read the same line of a case.</summary>
internal sealed class Variation
{
    private readonly ValueKey[] keys;

    public Variation(Facts facts, Shown input)
    {
        Inputs = [.. facts.RuleSet.Values.Where(value => value == input.Value || IsNamesake(value, input.Value))];
        keys = [.. Inputs.SelectMany(value => facts.Keys(input with { Value = value }))];
    }

    public ValueSymbol[] Inputs { get; }

    /// <summary>Writes the value into the facts, and returns them.</summary>
    public Facts Set(Facts facts, double value)
    {
        foreach (var key in keys)
            facts[key] = value;
        return facts;
    }

    private static bool IsNamesake(ValueSymbol value, ValueSymbol input) =>
        value.Name == input.Name && value.List?.Name == input.List?.Name && value.CanBeGiven && input.CanBeGiven && value.Type.Accepts(input.Type)
        && value.Indices.Length == input.Indices.Length
        && value.Indices.Zip(input.Indices).All(pair => pair is ({ Type: RowType }, { Type: RowType }) || pair.First.Type.Accepts(pair.Second.Type));
}
