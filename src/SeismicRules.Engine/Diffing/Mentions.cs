using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Diffing;

/// <summary>Which values, functions and lists of one rule set name which others, on any branch.</summary>
internal sealed class Mentions
{
    private readonly Dictionary<DeclaredSymbol, DeclaredSymbol[]> named;
    private readonly ILookup<DeclaredSymbol, DeclaredSymbol> readers;

    public Mentions(RuleSet ruleSet)
    {
        named = ruleSet.Values.Concat<DefinedSymbol>(ruleSet.Functions).ToDictionary(
            symbol => (DeclaredSymbol)symbol,
            symbol => Bodies(symbol).SelectMany(In).Concat(ListsOf(symbol)).Distinct().ToArray());
        readers = named.SelectMany(reader => reader.Value.Select(read => (Read: read, Reader: reader.Key))).ToLookup(pair => pair.Read, pair => pair.Reader);
    }

    /// <summary>What a using set binds to an input, and the formula or default.</summary>
    public static IEnumerable<BoundExpression> Bodies(DefinedSymbol symbol) => new[] { (symbol as ValueSymbol)?.Binding, symbol.Definition }.OfType<BoundExpression>();

    public static IEnumerable<BoundExpression> Parts(DefinedSymbol symbol) => Bodies(symbol).SelectMany(body => body.DescendantsAndSelf());

    public static IEnumerable<DeclaredSymbol> In(BoundExpression expression) => expression.DescendantsAndSelf().SelectMany(IEnumerable<DeclaredSymbol> (part) => part switch
    {
        BoundRead read => [read.Value],
        BoundCall call => [call.Function],
        BoundListQuery query => [query.List],
        BoundLocal { Type: RowType row } => [row.List],
        BoundAggregate aggregate => aggregate.Ranges.Select(range => range.Variable.Type).OfType<RowType>().Select(row => row.List),
        _ => [],
    });

    /// <summary>The values that a definition gives as they are, on one of its branches.</summary>
    public static IEnumerable<DeclaredSymbol> PassedOn(DefinedSymbol symbol)
    {
        for (var pending = new Stack<BoundExpression>(Bodies(symbol)); pending.TryPop(out var part);)
        {
            if (part is BoundRead read)
                yield return read.Value;
            foreach (var branch in Branches(part))
                pending.Push(branch);
        }
    }

    /// <summary>The symbols that a walk reaches, the nearest first. It reaches those at which it does not go on, too.</summary>
    public static List<DeclaredSymbol> Walk(IEnumerable<DeclaredSymbol> starts, Func<DeclaredSymbol, IEnumerable<DeclaredSymbol>> next, Func<DeclaredSymbol, bool>? goesOn = null)
    {
        var seen = new HashSet<DeclaredSymbol>();
        var reached = starts.Where(seen.Add).ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            if (goesOn?.Invoke(reached[i]) != false)
                reached.AddRange(next(reached[i]).Where(seen.Add));
        }

        return reached;
    }

    public IEnumerable<DeclaredSymbol> NamedBy(DeclaredSymbol symbol) => named.GetValueOrDefault(symbol, []);

    public IEnumerable<DeclaredSymbol> ReadersOf(DeclaredSymbol symbol) => readers[symbol];

    private static IEnumerable<BoundExpression> Branches(BoundExpression part) => part switch
    {
        BoundOperation { Operation: Operation.If } choice => choice.Operands.Skip(1),
        BoundMarked or BoundOperation { Operation: Operation.Otherwise } => part.Children,
        BoundAggregate { Aggregation: Aggregation.Min or Aggregation.Max } extreme => [extreme.Term],
        BoundLookup lookup => lookup.Cells.Distinct(),
        _ => [],
    };

    private static IEnumerable<DeclaredSymbol> ListsOf(DefinedSymbol symbol) =>
        ((symbol as ValueSymbol)?.Indices ?? []).Select(index => index.Type).Append(symbol.Type).OfType<RowType>().Select(row => row.List);
}
