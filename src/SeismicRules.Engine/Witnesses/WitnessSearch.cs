using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>Finds a witness for each changed name of a diff. It is deterministic.</summary>
/// <param name="examples">Cases of either edition, from which it learns what values are usual.</param>
internal sealed class WitnessSearch(EditionDiff diff, IReadOnlyList<Facts> examples)
{
    private const double Work = 24_000;
    private const int MostReaders = 3;

    private readonly Lazy<CaseSpace> shared = new(() => new CaseSpace(diff, examples, isSplit: false));
    private readonly Lazy<CaseSpace> split = new(() => new CaseSpace(diff, examples, isSplit: true));
    private readonly Dictionary<string, Finding> findings = [];

    /// <summary>The finding of each change whose kind is <see cref="ChangeKind.Changed"/>, by its name.</summary>
    public Dictionary<string, Finding> FindAll(CancellationToken cancellation = default) =>
        diff.Changes.Where(change => change.Kind == ChangeKind.Changed).ToDictionary(change => change.Name, change =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Find(change);
        });

    public Finding Find(Change change) => findings.TryGetValue(change.Name, out var known) ? known : findings[change.Name] = Search(change);

    // What is no result itself is shown by a value that it is part of.
    private Finding Search(Change change)
    {
        var tried = 0;
        var carriers = diff.Changes.Where(other => other.Through.Contains(change.Name) && other.Symbol is ValueSymbol && !EditionDiff.IsInner(other.Symbol))
            .OrderBy(other => other.IsOwn).ThenBy(other => other.Through.Length).ThenBy(other => other.Symbol is ValueSymbol { IsAuxiliary: true }).ToList();
        foreach (var carrier in carriers.Where(carrier => change.Symbol is not ValueSymbol || carrier is { IsOwn: false, Through.Length: 1 }).Take(2 * MostReaders))
        {
            var finding = Find(carrier);
            if (finding.Witness is { } witness)
                return finding with { Witness = witness with { SharedWith = [.. witness.SharedWith, .. carrier.Through.Remove(change.Name), .. carrier.IsOwn ? [carrier.Name] : Array.Empty<string>()] } };
            tried += finding.CasesTried;
        }

        foreach (var (target, work) in Targets(change).Concat(SplitTargets(change)))
        {
            var hunt = new Hunt(diff, SpaceOf(target), target, work);
            var draft = hunt.Run();
            tried += hunt.CasesTried;
            if (draft is not null)
                return new Finding(Describe(target, draft), tried);
        }

        return new Finding(null, tried);
    }

    private IEnumerable<(Target Target, double Work)> Targets(Change change)
    {
        if (change is not { Old: ValueSymbol old, New: ValueSymbol @new } || !Counterparts.HaveLikeKeys(old, @new))
            return Readers(change).Select(reader => (new Target(diff, reader.Pair, symbol => reader.Between.Contains(symbol) || EditionDiff.IsInner(symbol)), Work / MostReaders));
        if (old is { IsInput: true, Definition: null } && @new is { IsInput: true, Definition: null } && Counterparts.AreAlike(old, @new))
            return [];
        var work = SplitTargets(change).Any() ? Work / 4 : Work;

        // A value with a change of its own is first held to that alone, apart from the changes of its parts.
        var subject = new Pair(old, @new);
        Func<DeclaredSymbol, bool>[] readings = change.Through.IsEmpty ? [_ => false] : change.IsOwn ? [_ => false, EditionDiff.IsInner] : [EditionDiff.IsInner];
        var isConstant = @new.Indices.Length == 0 && !diff.New.Mentions.NamedBy(@new).Concat(diff.Old.Mentions.NamedBy(old)).Any();
        var reached = (isConstant || @new.List is not null) && Counterparts.AreAlike(old, @new) ? Readers(change) : [];
        return reached.Select(reader => (new Target(diff, subject, readings[^1]) { Reader = reader.Pair, Between = reader.Between }, Work / MostReaders))
            .Concat(@new.List is null && old.List is null ? readings.Select(opens => (new Target(diff, subject, opens), work / readings.Length)) : []);
    }

    // The last resort, for a rule that differs in what it says of an option or a number that only one edition accepts.
    private IEnumerable<(Target Target, double Work)> SplitTargets(Change change)
    {
        bool NamesItsOwnOption(Side other, DefinedSymbol symbol) => Mentions.Parts(symbol).Any(part =>
            part is BoundLiteral { Type: ChoiceType type } option && other.Find(type.Choice) is ChoiceSymbol choice && choice.Find(type.Choice.Options[(int)option.Value].Name) is null);
        if (change is not { Old: ValueSymbol { List: null } old, New: ValueSymbol { List: null } @new } || !Counterparts.AreAlike(old, @new))
            yield break;
        var hasOwnRow = diff.Changes.Where(part => part.Name == change.Name || change.Through.Contains(part.Name)).Any(part => part.Table?.Cells.Any(cell => cell.Old is null || cell.New is null) == true);
        if ((old.IsInput && @new.IsInput) || hasOwnRow || NamesItsOwnOption(diff.Old, @new) || NamesItsOwnOption(diff.New, old))
            yield return (new Target(diff, new Pair(old, @new), EditionDiff.IsInner) { IsSplit = true }, Work / 8);
    }

    private CaseSpace SpaceOf(Target target) => (target.IsSplit ? split : shared).Value;

    // The nearest results that both editions have and that rest on a change, those with no change of their own first.
    private IEnumerable<(Pair Pair, HashSet<DeclaredSymbol> Between)> Readers(Change change)
    {
        Pair? Paired(DeclaredSymbol symbol) => symbol != change.Old && symbol != change.New
            && diff.Old.Find(symbol) is ValueSymbol old && diff.New.Find(symbol) is ValueSymbol { Scope.IsRoot: true, List: null, IsAuxiliary: false } @new && Counterparts.HaveLikeKeys(old, @new)
            ? new Pair(old, @new)
            : null;
        List<DeclaredSymbol> Reached(Side side, DeclaredSymbol start) => Mentions.Walk([start], side.Mentions.ReadersOf, symbol => Paired(symbol) is null);
        List<DeclaredSymbol> reached = [.. Reached(diff.New, change.New!), .. Reached(diff.Old, change.Old!)];
        HashSet<DeclaredSymbol> between = [.. reached.Where(symbol => Paired(symbol) is null)];
        return reached.Select(Paired).OfType<Pair>().Distinct().OrderBy(pair => diff.HasOwnChange(pair.New)).Take(MostReaders).Select(pair => (pair, between));
    }

    private Witness Describe(Target target, Draft draft)
    {
        var sighting = target.Look(SpaceOf(target).Evaluate(draft, diff.Old.RuleSet, valuesOnly: false), SpaceOf(target).Evaluate(draft, diff.New.RuleSet, valuesOnly: false))!;
        var isResult = target.Subject.New.List is null;
        return new Witness(isResult ? sighting.Own : sighting.Seen!)
        {
            Consequence = isResult ? sighting.Seen : null,
            SharedWith = sighting.IsShared ? [.. target.DifferingOperands(sighting.Own)] : [],
            IsSplit = target.IsSplit,
            Alone = isResult ? sighting.Alone : null,
        };
    }
}
