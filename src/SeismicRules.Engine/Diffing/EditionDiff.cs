using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Diffing;

/// <summary>What differs between two editions, name by name. It compares their bound definitions, and so needs no line of descent between them.</summary>
internal sealed class EditionDiff
{
    private readonly Forms wordings = new(Strictness.Wording);
    private readonly Forms meanings = new(Strictness.Meaning);
    private readonly OrderedDictionary<string, Change> direct = [];

    public EditionDiff(RuleSet old, RuleSet @new)
    {
        (Old, New) = (new Side(old), new Side(@new));
        foreach (var symbol in New.Symbols.Concat(Old.Symbols.Where(symbol => New.Find(symbol) is null)))
            direct[Side.NameOf(symbol)] = Compare(Side.NameOf(symbol), Old.Find(symbol), New.Find(symbol));
        var all = direct.Values.Where(change => change.Symbol.Scope.IsRoot).Select(WithThrough).Where(Differs).ToList();
        Changes = [.. all.Select(change => change.IsEditorial ? change : change with { Affects = Affected(change, all) }).OrderBy(ChapterOf)];
    }

    public Side Old { get; }

    public Side New { get; }

    /// <summary>Every name that differs, chapter by chapter.</summary>
    public ImmutableArray<Change> Changes { get; }

    /// <summary>Holds the form of every part of every definition that both editions have.</summary>
    public Forms Forms { get; } = new(Strictness.Form);

    /// <summary>Whether a symbol is part of the definitions that name it, rather than a result in its own right.</summary>
    public static bool IsInner(DeclaredSymbol symbol) => !symbol.Scope.IsRoot || symbol is FunctionSymbol or ValueSymbol { Kind: ValueKind.Column, IsAuxiliary: true };

    public Side Other(Side side) => side == Old ? New : Old;

    /// <summary>Whether the symbol's own definition differs, or only one edition has it.</summary>
    public bool HasOwnChange(DeclaredSymbol symbol) => direct[Side.NameOf(symbol)].IsOwn;

    // A name with no difference at all passes as renumbered to the same clause, until it is known that nothing reaches it.
    private static bool Differs(Change change) => change.Kind != ChangeKind.Renumbered || change.Old!.Cite != change.New!.Cite;

    private static string ReportedName(DeclaredSymbol symbol) => symbol.Scope.Use is { } use ? ReportedName(use) : Side.NameOf(symbol);

    private Change Compare(string name, DeclaredSymbol? old, DeclaredSymbol? @new)
    {
        if (old is null || @new is null)
            return new Change(name, old is null ? ChangeKind.Added : ChangeKind.Repealed, old, @new) { IsOwn = true };
        var change = new Change(name, ChangeKind.Reworded, old, @new) { Rewordings = [.. Wordings.Compare(old, @new)] };
        if (Forms.Of(old) == Forms.Of(@new))
            return change.Rewordings.IsEmpty && wordings.Of(old) == wordings.Of(@new) ? change with { Kind = ChangeKind.Renumbered } : change;
        if (meanings.Of(old) == meanings.Of(@new))
            return change with { IsEquivalent = true };
        var (table, isDeclaredAlike) = old is ValueSymbol { Definition: BoundLookup before } a && @new is ValueSymbol { Definition: BoundLookup after } b
            ? (TableComparison.Of(before, after, meanings), Forms.Signature(a) == Forms.Signature(b))
            : (null, false);
        return isDeclaredAlike && table is { IsEquivalent: true } ? change with { IsEquivalent = true } : change with { Kind = ChangeKind.Changed, IsOwn = true, Table = table };
    }

    private Change WithThrough(Change change)
    {
        if (change is not { Old: DefinedSymbol old, New: DefinedSymbol @new })
            return change;
        ImmutableArray<string> through = [.. Through(New, @new).Union(Through(Old, old))];
        return through.IsEmpty ? change : change with { Kind = ChangeKind.Changed, IsEquivalent = false, Through = through };
    }

    private IEnumerable<string> Through(Side side, DefinedSymbol symbol)
    {
        // An auxiliary table is part of a result that takes a cell of it as its own value, and an operand of any other.
        IEnumerable<DeclaredSymbol> PartsOf(DeclaredSymbol whole) => side.Mentions.NamedBy(whole).Where(part => IsInner(part)
            && (part is FunctionSymbol || !part.Scope.IsRoot || (symbol is ValueSymbol { IsAuxiliary: false } && Mentions.PassedOn((DefinedSymbol)whole).Contains(part))));
        var inner = Mentions.Walk(PartsOf(symbol), PartsOf);
        var choices = inner.OfType<FunctionSymbol>().Prepend(symbol).SelectMany(part => ChoiceEffects.On(part, choice => Other(side).Find(choice) as ChoiceSymbol));
        return inner.Where(part => direct[Side.NameOf(part)].Kind == ChangeKind.Changed).Concat(choices).Select(ReportedName);
    }

    private ImmutableArray<ValueSymbol> Affected(Change change, List<Change> all)
    {
        var starts = all.Where(other => other.Through.Contains(change.Name)).Prepend(change).Select(start => start.Symbol).ToList();
        IEnumerable<ValueSymbol> In(Side side) => Mentions.Walk(starts.Select(side.Find).OfType<DeclaredSymbol>(), side.Mentions.ReadersOf)
            .OfType<ValueSymbol>().Where(value => value is { Scope.IsRoot: true, List: null });
        return [.. In(New).UnionBy(In(Old), value => value.Name)];
    }

    private int ChapterOf(Change change) => change.Symbol.Provision.Chapter is not { } chapter ? -1
        : New.RuleSet.Edition.Chapters.IndexOf(chapter) is >= 0 and var position ? position
        : New.RuleSet.Edition.Chapters.Count + Old.RuleSet.Edition.Chapters.IndexOf(chapter);
}
