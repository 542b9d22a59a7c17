using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;

namespace SeismicRules.Engine.Sweeping;

/// <summary>One value of a varied input.</summary>
/// <param name="Value">As the first rule set that has it shows it.</param>
/// <param name="InSets">For each rule set, or null where that one has no such value.</param>
internal sealed record Setting(Result Value, ImmutableArray<double?> InSets);

/// <summary>An input that is varied under several rule sets at once.</summary>
/// <param name="InSets">The input in each rule set.</param>
/// <param name="Unit">The unit that its values were written in.</param>
/// <param name="IsRange">Whether it runs through all that lies between its settings, and so has break points.</param>
internal sealed record SweptInput(ImmutableArray<Shown> InSets, ImmutableArray<Setting> Settings, Unit Unit, bool IsRange)
{
    public ValueSymbol Symbol => InSets[0].Value;

    /// <summary>The key, without the indices that are left free.</summary>
    public string Name => InSets[0].Fixed.Count(position => position is not null) switch
    {
        0 => Symbol.FullName,
        var all when all == Symbol.Indices.Length => Settings[0].Value.Key.ToString(),
        var some => $"{Symbol.FullName}[{string.Join(',', Enumerable.Range(0, some).Select(Settings[0].Value.Key.IndexName))}]",
    };
}
