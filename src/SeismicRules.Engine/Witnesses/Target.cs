using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>A value of the old edition, and its namesake in the new.</summary>
internal sealed record Pair(ValueSymbol Old, ValueSymbol New)
{
    public IEnumerable<Outcome> Outcomes(Evaluation old, Evaluation @new) =>
        from key in old.Facts.Keys(Old)
        let other = Counterparts.Key(key, New, @new.Facts)
        where other is not null
        select new Outcome(old[key], @new[other.Value]);
}

/// <summary>A difference that is the subject's own, and how far it is from the clearest kind: 0 where it is of that kind.</summary>
/// <param name="Seen">The difference that it makes to the reader, if the target has one.</param>
/// <param name="Alone">Where changed operands have a part in it too, the new rule's result on the old operands.</param>
internal sealed record Sighting(Outcome Own, Outcome? Seen, Result? Alone, double Flaw, bool IsShared = true);

/// <summary>
/// What a search must show: that the subject differs by its own rule, and not only because its operands do. So each
/// edition's rule is also run on the other's operands. The operands are the nearest values that both editions have.
/// </summary>
internal sealed class Target
{
    private const double LacksInput = 40;
    private const double Fails = 100;
    private const double Shared = 6;
    private const double Faint = 3;
    private const double DoesNotApply = 5;
    private const double Refers = 12;

    private readonly Pair[] operands;
    private readonly bool isInput;

    /// <param name="opens">Whether a value that both editions have counts as part of the subject.</param>
    public Target(EditionDiff diff, Pair subject, Func<DeclaredSymbol, bool> opens)
    {
        Subject = subject;
        bool IsPart(Side side, DeclaredSymbol symbol) =>
            symbol is not ValueSymbol value || opens(symbol) || diff.Other(side).Find(symbol) is not ValueSymbol other || !Counterparts.AreAlike(value, other);
        List<DeclaredSymbol> Reached(Side side, ValueSymbol start) => Mentions.Walk([start], side.Mentions.NamedBy, symbol => symbol == start || IsPart(side, symbol));
        var (old, @new) = (Reached(diff.Old, subject.Old), Reached(diff.New, subject.New));
        Parts = [subject.Old, subject.New, .. old.Where(symbol => IsPart(diff.Old, symbol)), .. @new.Where(symbol => IsPart(diff.New, symbol))];
        operands = [.. old.Concat(@new).Where(symbol => !Parts.Contains(symbol)).Select(symbol => new Pair((ValueSymbol)diff.Old.Find(symbol)!, (ValueSymbol)diff.New.Find(symbol)!))
            .Distinct().Where(pair => pair != subject)];
        isInput = subject.New.IsInput && Counterparts.AreAlike(subject.Old, subject.New);
    }

    public Pair Subject { get; }

    /// <summary>The subject and what counts as part of it, in both editions.</summary>
    public HashSet<DeclaredSymbol> Parts { get; }

    /// <summary>A value that the subject's difference must reach, where the subject is a constant or no result.</summary>
    public Pair? Reader { get; init; }

    /// <summary>What lies between the subject and the reader.</summary>
    public HashSet<DeclaredSymbol> Between { get; init; } = [];

    /// <summary>Whether to look only at cases that give one edition a value which the other does not accept.</summary>
    public bool IsSplit { get; init; }

    /// <summary>The clearest difference of the subject's own in one case, if there is one.</summary>
    public Sighting? Look(Evaluation old, Evaluation @new)
    {
        var differing = Subject.Outcomes(old, @new).Where(outcome => outcome.Differs).ToList();
        if (differing.Count == 0)
            return null;
        var newRule = Counterparts.Swapped(@new, old, operands.Select(pair => (pair.New, pair.Old)));
        var oldRule = Counterparts.Swapped(old, @new, operands.Select(pair => (pair.Old, pair.New)));
        var best = differing.Select(outcome => Judge(outcome, newRule[outcome.To.Key], oldRule[outcome.From.Key])).OfType<Sighting>().MinBy(sighting => sighting.Flaw);
        if (best is null || Reader is null)
            return best;
        var moved = Counterparts.Swapped(old, @new, [(Subject.Old, Subject.New)]);
        var seen = Reader.Outcomes(old, @new).Where(outcome => outcome.Differs && !moved[outcome.From.Key].Agrees(outcome.From))
            .Select(outcome => best with { Seen = outcome, Flaw = best.Flaw + Flaw(outcome) + (moved[outcome.From.Key].Agrees(outcome.To) ? 0 : Shared) });
        return seen.MinBy(sighting => sighting.Flaw);
    }

    /// <summary>The operands that the subject read in a case, and that differ.</summary>
    public IEnumerable<string> DifferingOperands(Outcome outcome)
    {
        var read = new HashSet<ValueKey>();
        for (var pending = new Stack<Result>([outcome.From, outcome.To]); pending.TryPop(out var result);)
        {
            foreach (var key in result.Evaluation.ReadsOf(result.Key).Where(read.Add).Where(key => Parts.Contains(key.Value)))
                pending.Push(result.Evaluation[key]);
        }

        return operands.Where(pair => pair.Outcomes(outcome.From.Evaluation, outcome.To.Evaluation).Any(one => one.Differs && (read.Contains(one.From.Key) || read.Contains(one.To.Key))))
            .Select(pair => pair.New.FullName);
    }

    private static double Flaw(Outcome outcome) => Flaw(outcome.From) + Flaw(outcome.To) + (outcome.From.HasValue || outcome.To.HasValue ? 0 : Refers)
        + (outcome is { From.Number: not null, To.Number: not null } && Math.Abs(outcome.To.Raw - outcome.From.Raw) < 0.005 * Math.Abs(outcome.From.Raw) ? Faint : 0);

    private static double Flaw(Result result) => result.State switch { State.None => 0, State.Undetermined => LacksInput, State.Error => Fails, State.Refer => Refers, _ => DoesNotApply };

    private Sighting? Judge(Outcome outcome, Result newOnOld, Result oldOnNew)
    {
        var (from, to) = outcome;
        var isForeign = isInput && (Counterparts.Value(to, Subject.Old, from.Evaluation) is null || Counterparts.Value(from, Subject.New, to.Evaluation) is null);
        if (IsSplit)
            return (isForeign || newOnOld.State == State.Error || oldOnNew.State == State.Error) && Flaw(outcome) < Fails ? new Sighting(outcome, null, null, Flaw(outcome), IsShared: false) : null;
        if (newOnOld.Agrees(to) && oldOnNew.Agrees(from))
            return new Sighting(outcome, null, null, Flaw(outcome), IsShared: false);
        if (newOnOld.State != State.Error && !newOnOld.Agrees(from))
            return new Sighting(outcome, null, newOnOld, Math.Max(Flaw(outcome), Flaw(new Outcome(from, newOnOld))) + Shared);
        if (oldOnNew.State != State.Error && !oldOnNew.Agrees(to))
            return new Sighting(outcome, null, null, Math.Max(Flaw(outcome), Flaw(new Outcome(oldOnNew, to))) + (2 * Shared));

        // An input that comes out as something that the other edition does not know.
        return isForeign ? new Sighting(outcome, null, null, Flaw(outcome) + Shared) : null;
    }
}
