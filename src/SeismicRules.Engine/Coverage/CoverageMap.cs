using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Coverage;

/// <summary>A target, the provision that it belongs to, and the words by which its author knows it.</summary>
internal sealed record CoverageItem(Target Target, string Provision, string Text, bool IsReached);

/// <summary>The rows, branches and checks of some editions, each once, in the order of their files.</summary>
internal sealed class CoverageMap(ImmutableArray<CoverageItem> items)
{
    public ImmutableArray<CoverageItem> Items { get; } = items;

    /// <param name="editions">The editions that are judged.</param>
    /// <param name="ruleFiles">What is written in other files, and only inherited or imported, is left out.</param>
    /// <param name="reached">What cases reached, under any edition.</param>
    public static CoverageMap Of(IEnumerable<RuleSet> editions, IReadOnlySet<SourceText> ruleFiles, IReadOnlySet<Target> reached) => new(
    [
        .. (from symbol in editions.SelectMany(edition => edition.Values.Concat<DefinedSymbol>(edition.Functions))
            from found in TargetsOf(symbol)
            where ruleFiles.Contains(found.Target.Kind == TargetKind.FileRow ? symbol.Provision.Syntax.Name.Source : found.Target.File)
            group (symbol, found.Text) by found.Target into same
            select new CoverageItem(same.Key, same.First().symbol.Provision.Name, same.First().Text, reached.Contains(same.Key)))
            .OrderBy(item => item.Target.File.Path, StringComparer.Ordinal).ThenBy(item => item.Target.Span.Start),
    ]);

    public (int Reached, int Total) Count(TargetKind kind) =>
        (Items.Count(item => item.Target.Kind == kind && item.IsReached), Items.Count(item => item.Target.Kind == kind));

    // Of a used set, only what the using edition binds to it is that edition's own.
    private static IEnumerable<(Target Target, string Text)> TargetsOf(DefinedSymbol symbol)
    {
        if (symbol is ValueSymbol { Kind: ValueKind.Check, Scope.IsRoot: true } check)
            yield return (Target.OfCheck(check), check.Name);
        var expression = symbol.Scope.IsRoot ? symbol.Definition : symbol.Scope.Use!.Scope.IsRoot ? (symbol as ValueSymbol)?.Binding : null;
        foreach (var part in expression?.DescendantsAndSelf() ?? [])
        {
            if (part is BoundLookup lookup)
            {
                foreach (var (index, row) in lookup.Table.Rows.Index())
                    yield return (Target.OfRow(lookup, index), Conditions(row));
            }
            else if (part is BoundOperation choice)
            {
                foreach (var side in Target.Sides(choice))
                {
                    if (Target.OfBranch(choice, side) is { } branch)
                        yield return (branch, Branch(choice, side));
                }
            }
        }
    }

    private static string Conditions(BoundRow row) => string.Join(" | ", row.Conditions.Select(condition => condition.Syntax.ToString()));

    private static string Branch(BoundOperation choice, int side) => (choice.Operation, side) switch
    {
        (Operation.If, 1) => $"then {choice.Operands[side]}",
        (Operation.If, _) => $"else {choice.Operands[side]}",
        (_, 0) => $"{choice.Operands[side]} otherwise",
        _ => $"otherwise {choice.Operands[side]}",
    };
}
