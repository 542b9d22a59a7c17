using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Witnesses;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Diff;

/// <summary>The full account of one change: old beside new, its witness, and the results that it reaches.</summary>
internal sealed class ChangeEntries(ReportKit kit, EditionDiff diff, IReadOnlyDictionary<string, Finding> findings)
{
    private const int MostReached = 8;
    private const int LongestListing = 40;

    private readonly WitnessText witnesses = new(kit);

    public string Clause(DeclaredSymbol? symbol) => symbol is null ? "" : kit.Labels.Cite(symbol);

    public Prose Title(Change change) => kit.Labels.Of(change.Symbol) is var label && label != change.Symbol.Name ? (Prose)$"{label} ({new Code(change.Name)})" : new Code(change.Name);

    public Calculation Entry(Change change) => new(
        change.Kind is ChangeKind.Added or ChangeKind.Repealed ? $"{Title(change)}: {Words(change.Kind)}" : Title(change),
        string.Join(" → ", new[] { Clause(change.Old), Clause(change.New) }.Where(clause => clause.Length > 0).Distinct()),
        [.. Substance(change), .. Remarks(change).ToImmutableArray() is [_, ..] remarks ? [new DefinitionList(remarks)] : Array.Empty<Block>()]);

    public string Words(ChangeKind kind) => kind switch
    {
        ChangeKind.Added => kit.Words("added", "nueva"),
        ChangeKind.Repealed => kit.Words("repealed", "derogada"),
        ChangeKind.Changed => kit.Words("changed", "modificada"),
        ChangeKind.Reworded => kit.Words("reworded", "con otra redacción"),
        _ => kit.Words("renumbered", "renumerada"),
    };

    private IEnumerable<Block> Substance(Change change)
    {
        if (change.Old is null || change.New is null)
            return [new Listing(RuleText.Of(change.Symbol) is var lines && lines.Length > LongestListing ? [.. lines[..LongestListing], "  …"] : [.. lines])];
        if (!change.IsOwn && !change.IsEquivalent)
            return [];
        IEnumerable<Block> cells = change.Table is { Cells: [_, ..] } table ? new CellTable(kit, change, table).Blocks() : [];
        if (cells.Any() && Forms.Signature((DefinedSymbol)change.Old) == Forms.Signature((DefinedSymbol)change.New))
            return cells;
        var source = SourceComparison.Of(diff.Old.RuleSet.Id, RuleText.Of(change.Old), diff.New.RuleSet.Id, RuleText.Of(change.New));
        return source.Lines.Any(line => line.Changed) && source.Lines.Length <= (cells.Any() ? LongestListing : int.MaxValue) ? cells.Prepend(source) : cells;
    }

    private IEnumerable<Definition> Remarks(Change change)
    {
        if (!change.Through.IsEmpty)
            yield return new(kit.Words("Changes with", "Cambia con"), Prose.Join(", ", change.Through.Select(name => (Prose)new Code(name))));
        if (change is { Old: { } old, New: { } @new } && old.Meaning?.Text != @new.Meaning?.Text)
        {
            // It is the later edition that says what has changed, in whichever direction they are compared.
            var later = new[] { @new, old }.Where(symbol => symbol.Meaning is not null).MaxBy(symbol => symbol.Scope.Edition.Lineage.Count())!;
            yield return new(kit.Words("Meaning", "Significado"), kit.Options.Words(later.Meaning!.Text));
        }

        if (change.IsEquivalent)
            yield return new(kit.Words("Proof", "Prueba"), kit.Words("The two are equivalent: they differ only in how they are arranged.", "Son equivalentes: solo difieren en cómo están ordenadas."));
        if (findings.GetValueOrDefault(change.Name) is { } finding && !IsShownByCarrier(change, finding))
            yield return new(kit.Words("Witness", "Caso testigo"), witnesses.Full(change, finding));
        if (Reached(change) is { IsEmpty: false } reached)
            yield return new(kit.Words("Reaches", "Alcanza a"), reached);
    }

    private bool IsShownByCarrier(Change change, Finding finding) =>
        finding.Witness is { } witness && diff.Changes.Any(other => other.Through.Contains(change.Name) && findings.GetValueOrDefault(other.Name)?.Witness?.Outcome == witness.Outcome);

    // The headline results first, as those are the ones that readers know.
    private Prose Reached(Change change)
    {
        var headline = diff.New.RuleSet.Headline.Select(shown => shown.Value.Name).ToList();
        var results = change.Affects.Where(value => !value.IsAuxiliary && value.Name != change.Name).OrderBy(value => (uint)headline.IndexOf(value.Name)).ToList();
        var named = Prose.Join("; ", results.Take(results.Count > MostReached + 1 ? MostReached : results.Count).Select(value => (Prose)kit.Labels.Of(value)));
        return results.Count == 0 ? Prose.Empty
            : results.Count > MostReached + 1 ? kit.Say($"{named}; and {results.Count - MostReached} more.", $"{named}; y {results.Count - MostReached} más.")
            : $"{named}.";
    }
}
