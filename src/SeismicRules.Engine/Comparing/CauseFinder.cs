using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Comparing;

/// <summary>
/// Traces each change between two editions to its causes, formula by formula along the dependencies.
/// No mixed edition is ever run: each formula is only tried on mixtures of its own old and new operands.
/// </summary>
internal sealed class CauseFinder(Evaluation before, Evaluation after)
{
    private readonly Dictionary<ValueKey, ImmutableArray<Effect>> known = [];
    private readonly Dictionary<string, ValueSymbol?> uneven = [];

    public Evaluation Before { get; } = before;

    public Evaluation After { get; } = after;

    public Counterparts Forward { get; } = new(before, after);

    public Counterparts Back { get; } = new(after, before);

    /// <summary>The causes of a result of the earlier edition, greatest first. Their amounts add up to its change.</summary>
    public ImmutableArray<Effect> Of(ValueKey key)
    {
        if (!known.TryGetValue(key, out var effects))
            known[key] = effects = StackGuard.HasRoom ? Find(key) : OnFreshStack(key);
        return effects;
    }

    /// <summary>The later edition's input of that name, if the case gives some key of it to one edition only.</summary>
    public ValueSymbol? GivenUnevenly(string name)
    {
        if (uneven.TryGetValue(name, out var input))
            return input;
        return uneven[name] = Before.RuleSet.Find(name) is ValueSymbol old && After.RuleSet.Find(name) is ValueSymbol now
            && !Before.Facts.Keys(old).Select(Before.Frame.IsGiven).SequenceEqual(After.Facts.Keys(now).Select(After.Frame.IsGiven)) ? now : null;
    }

    private ImmutableArray<Effect> OnFreshStack(ValueKey key) => StackGuard.OnFreshStack(() => Find(key));

    private ImmutableArray<Effect> Find(ValueKey key)
    {
        if (Forward.Of(key) is not { } counterpart || new Change(Before[key], After[counterpart]) is not { IsReal: true } change)
            return [];
        if (Before.Facts.IsGiven(key) || After.Facts.IsGiven(counterpart))
            return [new Effect(new Cause(new CausePart(counterpart.Value, IsGiven: true)), change.Amount)];
        return change.To.Symbol.Definition is null && change.To.Symbol.Binding is null
            ? [new Effect(new Cause(new CausePart(counterpart.Value, IsGiven: false)), change.Amount)]
            : new FormulaSplit(this, change).Run();
    }
}
