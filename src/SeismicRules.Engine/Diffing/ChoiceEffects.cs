using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Diffing;

/// <summary>Finds where other options, or another order of them, give a definition another meaning. Naming an option is not such a place.</summary>
internal static class ChoiceEffects
{
    /// <summary>The choices whose change touches a symbol, given each choice's counterpart in the other edition.</summary>
    public static IEnumerable<ChoiceSymbol> On(DefinedSymbol symbol, Func<ChoiceSymbol, ChoiceSymbol?> counterpart)
    {
        var parts = Mentions.Parts(symbol).ToList();
        var operations = parts.OfType<BoundOperation>().ToList();
        var aggregates = parts.OfType<BoundAggregate>().ToList();
        var stepped = operations.Where(part => part.Operation is Operation.Next or Operation.Previous).Select(part => part.Type).ToList();
        var counted = ((symbol as ValueSymbol)?.Indices ?? []).Select(index => index.Type)
            .Concat(symbol is ValueSymbol { IsInput: true } ? [symbol.Type] : [])
            .Concat(aggregates.SelectMany(aggregate => aggregate.Ranges).Where(range => range.Within is null).Select(range => range.Variable.Type));
        var ordered = operations.Where(part => part.Operation is (>= Operation.Less and <= Operation.GreaterOrEqual) or Operation.Min or Operation.Max or Operation.Clamp or Operation.Position)
            .Select(part => part.Operands[0].Type)
            .Concat(aggregates.Where(aggregate => aggregate.Aggregation is Aggregation.Min or Aggregation.Max).Select(aggregate => aggregate.Type));

        IEnumerable<ChoiceSymbol> Where(IEnumerable<RuleType> types, Func<string[], string[], bool> differ) => types
            .Select(type => (type as ChoiceType)?.Choice ?? (type as SetType)?.Choice).OfType<ChoiceSymbol>()
            .Where(choice => counterpart(choice) is { } other && differ(Names(choice), Names(other)));
        return Where(counted.Concat(stepped), (a, b) => !a.ToHashSet().SetEquals(b)).Union(Where(ordered.Concat(stepped), (a, b) => !a.Intersect(b).SequenceEqual(b.Intersect(a))));
    }

    private static string[] Names(ChoiceSymbol choice) => [.. choice.Options.Select(option => option.Name)];
}
