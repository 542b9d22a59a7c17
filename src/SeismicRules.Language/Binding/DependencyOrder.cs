using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Language.Binding;

/// <summary>Walks what depends on what, without recursion, to find cycles and chains too deep to evaluate.</summary>
internal sealed class DependencyOrder(RuleSetBinder binder)
{
    private readonly Dictionary<DefinedSymbol, int> depths = [];
    private readonly HashSet<DefinedSymbol> onPath = [];
    private readonly HashSet<DefinedSymbol> inReportedCycle = [];
    private readonly List<DefinedSymbol> order = [];
    private bool isTooDeep = binder.Diagnostics.Exists(diagnostic => diagnostic.Code == NameErrors.TooDeepCode);

    /// <returns>Every value and function, each after those that it evaluates.</returns>
    public static List<DefinedSymbol> Check(RuleSetBinder binder)
    {
        var walk = new DependencyOrder(binder);
        foreach (var symbol in binder.RuleSet.Values.Concat<DefinedSymbol>(binder.RuleSet.Functions))
        {
            symbol.Dependencies = [.. Expressions(symbol).SelectMany(root => root.DescendantsAndSelf()).Select(Named).OfType<DefinedSymbol>().Distinct()];
            if (!walk.depths.ContainsKey(symbol))
                walk.Visit(symbol);
        }

        return walk.order;
    }

    private static IEnumerable<BoundExpression> Expressions(DefinedSymbol symbol) =>
        new[] { (symbol as ValueSymbol)?.Binding, symbol.Definition }.OfType<BoundExpression>();

    private static DefinedSymbol? Named(BoundExpression expression) => (expression as BoundRead)?.Value ?? (DefinedSymbol?)(expression as BoundCall)?.Function;

    private static int Height(BoundExpression? root)
    {
        var height = 0;
        for (List<BoundExpression> level = root is null ? [] : [root], next = []; level.Count > 0; (level, next) = (next, level), height++)
        {
            foreach (var expression in level)
                next.AddRange(expression.Children);
            level.Clear();
        }

        return height;
    }

    private void Visit(DefinedSymbol start)
    {
        List<(DefinedSymbol Symbol, int Next)> path = [(start, 0)];
        onPath.Add(start);
        while (path is [.., var (symbol, next)])
        {
            var evaluated = binder.EvaluatedBy(symbol);
            if (next == evaluated.Count)
            {
                path.RemoveAt(path.Count - 1);
                Finish(symbol, evaluated);
                continue;
            }

            path[^1] = (symbol, next + 1);
            var target = evaluated[next];
            if (depths.ContainsKey(target))
                continue;
            if (onPath.Add(target))
                path.Add((target, 0));
            else if (!inReportedCycle.Contains(target) && !inReportedCycle.Contains(symbol))
                ReportCycle([.. path.Select(step => step.Symbol).SkipWhile(step => step != target)]);
        }
    }

    private void Finish(DefinedSymbol symbol, List<DefinedSymbol> evaluated)
    {
        onPath.Remove(symbol);
        order.Add(symbol);
        var deepest = 0;
        foreach (var dependency in evaluated)
            deepest = Math.Max(deepest, depths.GetValueOrDefault(dependency));
        depths[symbol] = 1 + Height((symbol as ValueSymbol)?.Binding) + Height(symbol.Definition) + deepest;
        if (depths[symbol] <= Limits.EvaluationDepth || isTooDeep)
            return;
        isTooDeep = true;
        binder.Diagnostics.Add(NameErrors.TooDeep(symbol.Location, symbol.Name));
    }

    // A cycle is reported at a member that the newest edition wrote, since that is what closed it.
    private void ReportCycle(List<DefinedSymbol> cycle)
    {
        inReportedCycle.UnionWith(cycle);
        var start = Math.Max(cycle.FindIndex(symbol => binder.RuleSet.Edition.Folder.Holds(symbol.Provision.Syntax)), 0);
        binder.Diagnostics.Add(NameErrors.Cycle(cycle[start].Location, cycle[start..].Concat(cycle[..(start + 1)]).Select(symbol => symbol.FullName)));
    }
}
