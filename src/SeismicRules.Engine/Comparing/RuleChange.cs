using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Engine.Comparing;

/// <summary>What differs about a result's rule apart from the values that it reads: its text, the functions it calls, and what it ranges over.</summary>
internal static class RuleChange
{
    public static Cause? Of(CauseFinder finder, Change change)
    {
        var (old, now) = (change.From.Symbol, change.To.Symbol);
        var parts = new List<CausePart>();
        if (!ReferenceEquals(old.Binding?.Syntax, now.Binding?.Syntax))
            parts.Add(new CausePart(now.Scope.Use ?? (DeclaredSymbol)now, IsGiven: false));
        if (!SameText(old, now))
            parts.Add(new CausePart(Served(now, finder.After.RuleSet), IsGiven: false));
        var met = Met(change.From).Concat(Met(change.To)).ToList();
        parts.AddRange(met.OfType<BoundCall>().Select(call => ChangedFunction(finder, call.Function.FullName)).OfType<CausePart>());
        parts.AddRange(met.SelectMany(expression => ChangedRanges(finder, expression)));
        return parts.Count == 0 ? null : new Cause(parts);
    }

    // An auxiliary value that serves one other is a step of that one, whose name is what a reader knows.
    private static DefinedSymbol Served(DefinedSymbol symbol, RuleSet ruleSet)
    {
        while (symbol is ValueSymbol { IsAuxiliary: true } && ruleSet.Values.Concat<DefinedSymbol>(ruleSet.Functions).Where(user => user.Dependencies.Contains(symbol)).ToList() is [var sole] && sole != symbol)
            symbol = sole;
        return symbol;
    }

    // Editions share the syntax of whatever an amendment leaves alone.
    private static bool SameText(DefinedSymbol old, DefinedSymbol now) => old.Range == now.Range && (old.Definition?.Syntax, now.Definition?.Syntax) switch
    {
        (TableSyntax a, TableSyntax b) => ReferenceEquals(a.Rows, b.Rows),
        var (a, b) => ReferenceEquals(a, b),
    };

    // A function that only one edition has is part of the change of whatever calls it.
    private static CausePart? ChangedFunction(CauseFinder finder, string name) =>
        finder.Before.RuleSet.Find(name) is FunctionSymbol old && finder.After.RuleSet.Find(name) is FunctionSymbol now && !SameText(old, now) ? new CausePart(now, IsGiven: false) : null;

    private static IEnumerable<CausePart> ChangedRanges(CauseFinder finder, BoundExpression expression)
    {
        var (before, after) = (finder.Before, finder.After);
        var ranges = expression switch
        {
            BoundAggregate aggregate => aggregate.Ranges.Select(range => range.Variable.Type),
            BoundListQuery query => [new RowType(query.List)],
            BoundOperation { Operation: Operation.Next or Operation.Previous or Operation.Position, Operands: [var item] } => [item.Type],
            _ => [],
        };
        foreach (var range in ranges)
        {
            if (range is RowType { List.FullName: var name } && before.RuleSet.Find(name) is ListSymbol old && after.RuleSet.Find(name) is ListSymbol now
                && (before.Facts.RowCount(old), before.Facts.IsGiven(old)) != (after.Facts.RowCount(now), after.Facts.IsGiven(now)))
                yield return new CausePart(now, IsGiven: true);
            if (range is ChoiceType { Choice.Name: var choice } && before.RuleSet.Root.Choices.TryGetValue(choice, out var had)
                && after.RuleSet.Root.Choices.TryGetValue(choice, out var has) && !had.IsSameAs(has))
                yield return new CausePart(has, IsGiven: false);
        }

        if (expression is BoundOperation { Operation: Operation.Given, Operands: [BoundRead read] } && finder.GivenUnevenly(read.Value.FullName) is { } asked)
            yield return new CausePart(asked, IsGiven: true);
    }

    // The parts of the definition, and of the functions that it calls, on the branches that this case takes. Inside an aggregate, all of them.
    private static IEnumerable<BoundExpression> Met(Result result)
    {
        var entered = new HashSet<FunctionSymbol>();
        var place = result.Evaluation.Inspect(result.Key);
        var pending = new Stack<(BoundExpression Expression, Inspection? Place)>(
            new[] { result.Symbol.Binding, result.Symbol.Definition }.OfType<BoundExpression>().Select(root => (root, (Inspection?)place)));
        while (pending.TryPop(out var item))
        {
            yield return item.Expression;
            var inner = (item.Expression, item.Place) switch
            {
                (BoundOperation { Operation: Operation.If, Operands: [var condition, var then, var otherwise] }, { } at) => [condition, at.ValueOf(condition) == 1 ? then : otherwise],
                (BoundLookup lookup, { } at) when at.RowOf(lookup) is { IsFound: true } match => [.. lookup.Table.Conditions, lookup.Cells[match.Row], lookup.Cells[match.Upper]],
                _ => item.Expression.Children,
            };
            foreach (var child in inner)
                pending.Push((child, item.Expression is BoundAggregate ? null : item.Place));
            if (item.Expression is BoundCall call && entered.Add(call.Function))
                pending.Push((call.Function.Definition!, null));
        }
    }
}
