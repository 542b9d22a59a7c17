using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;

namespace SeismicRules.Engine.Comparing;

/// <summary>
/// Splits the change of one result among its own rule and the causes of its operands. Applying a cause moves each operand
/// by that cause's effect on it; applying the rule's change switches from the old formula to the new.
/// </summary>
internal sealed class FormulaSplit(CauseFinder finder, Change change)
{
    private const int MostCausesForAllOrders = 10;
    private const int MostReadsForAllOrders = 20_000;
    private const int MostCauses = 63;

    private readonly Dictionary<ValueKey, Operand> operands = [];
    private readonly HashSet<ValueKey> ownSteps = [];
    private readonly Dictionary<ulong, double?> tried = [];
    private readonly Cause? rule = RuleChange.Of(finder, change);
    private Cause[] causes = [];
    private int reads;

    private ulong Everything => (1UL << causes.Length) - 1;

    public ImmutableArray<Effect> Run()
    {
        FindOperands();
        causes = [.. operands.Values.SelectMany(operand => operand.Effects).Select(effect => effect.Cause).Append(rule).OfType<Cause>().Distinct().OrderBy(cause => cause.Name, StringComparer.Ordinal)];
        if (causes.Length is <= 1 or > MostCauses)
            return Jointly(causes);

        var idle = change.Amount is null ? 0 : IdleCauses();
        var active = Enumerable.Range(0, causes.Length).Where(cause => (idle & (1UL << cause)) == 0).ToArray();
        double? ValueAfter(ulong applied) => Try(active.Where((_, i) => (applied & (1UL << i)) != 0).Aggregate(idle, (all, cause) => all | (1UL << cause)));
        var steps = active.Length <= MostCausesForAllOrders && (long)reads << active.Length <= MostReadsForAllOrders
            ? Orders.All(active.Length, applied => ValueAfter(applied) is not null)
            : Orders.Two(active.Length, applied => ValueAfter(applied) is not null);
        if (steps.Count == 0)
            return Jointly(active.Select(cause => causes[cause]));

        var byCause = steps.GroupBy(step => causes[active[step.Cause]], step => (step.Share, Before: ValueAfter(step.Before)!.Value, After: ValueAfter(step.After)!.Value)).ToList();
        return change.Amount is { } total
            ? Exact(byCause.Select(cause => new Effect(cause.Key, cause.Sum(step => Same(step.Before, step.After) ? 0 : step.Share * (step.After - step.Before)))), total)
            : Separately(byCause.Where(cause => cause.Any(step => !Same(step.Before, step.After))).Select(cause => cause.Key));
    }

    private static bool Same(double a, double b) => States.IsState(a) || States.IsState(b) ? States.StateOf(a) == States.StateOf(b) : Decimals.AreEqual(a, b);

    private ImmutableArray<Effect> Separately(IEnumerable<Cause> named) =>
        named.SelectMany(cause => cause.Parts).DistinctBy(part => part.Symbol.FullName).OrderBy(part => part.Symbol.FullName, StringComparer.Ordinal).ToList() is [_, ..] parts
            ? [.. parts.Select(part => new Effect(new Cause(part), null))]
            : [new Effect(Own, null)];

    private ImmutableArray<Effect> Jointly(IEnumerable<Cause> named) =>
        change.Amount is null ? Separately(named) : [new Effect(named.Any() ? Cause.Joint(named) : Own, change.Amount)];

    private Cause Own => new(new CausePart(change.To.Symbol, IsGiven: false));

    // Rounding leaves a remainder in the last digits, which the greatest effect takes.
    private ImmutableArray<Effect> Exact(IEnumerable<Effect> effects, double total)
    {
        var ranked = effects.Where(effect => Math.Abs(effect.Amount!.Value) > Decimals.Tolerance * Math.Abs(total))
            .OrderByDescending(effect => Math.Abs(effect.Amount!.Value)).ThenBy(effect => effect.Cause.Name, StringComparer.Ordinal).ToList();
        return ranked is [var greatest, .. var rest] ? [greatest with { Amount = total - rest.Sum(effect => effect.Amount) }, .. rest] : Jointly(causes);
    }

    private void FindOperands()
    {
        var (oldReads, newReads) = (ReadsThroughSteps(change.From, finder.Forward), ReadsThroughSteps(change.To, finder.Back));
        reads = Math.Max(oldReads.Count, newReads.Count) + 1;
        foreach (var key in oldReads.Union(newReads.Select(finder.Back.Of).OfType<ValueKey>()))
        {
            if (finder.Of(key) is not [_, ..] effects)
                continue;
            var moved = new Change(finder.Before[key], finder.After[finder.Forward.Of(key)!.Value]);

            // There is nothing between two options or two states, so their causes move them together.
            operands[key] = operands[moved.To.Key] = new Operand(moved, moved.Amount is not null ? effects : [new Effect(Cause.Joint(effects.Select(effect => effect.Cause)), null)]);
        }
    }

    // A value that only one edition has is a step of that edition's formula, and is worked again on each mixture.
    private HashSet<ValueKey> ReadsThroughSteps(Result result, Counterparts counterparts)
    {
        HashSet<ValueKey> read = [];
        for (var pending = new Stack<ValueKey>([result.Key]); pending.TryPop(out var key);)
        {
            foreach (var step in result.Evaluation.ReadsOf(key).Where(operand => read.Add(operand) && counterparts.Of(operand) is null))
            {
                ownSteps.Add(step);
                pending.Push(step);
            }
        }

        return read;
    }

    // A cause that moves neither the old result nor the new one did not touch this case, whatever it might do in between.
    private ulong IdleCauses()
    {
        ulong idle = 0;
        for (var cause = 0; cause < causes.Length; cause++)
        {
            var bit = 1UL << cause;
            if (Try(idle | bit) is { } first && Same(first, change.From.Raw) && Try(Everything ^ bit) is { } last && Same(last, change.To.Raw))
                idle |= bit;
        }

        return idle;
    }

    // The result with those causes applied, in the later edition's terms, or null where the formula then has none.
    private double? Try(ulong applied)
    {
        if (tried.TryGetValue(applied, out var known))
            return known;
        if (applied == Everything)
            return change.To.Raw;
        var value = applied == 0 ? Later(change.From.Raw)
            : rule is not null ? Recompute(applied, isNew: (applied & BitOf(rule)) != 0)
            : Recompute(applied, isNew: false) ?? Recompute(applied, isNew: true);
        return tried[applied] = value;
    }

    private double? Recompute(ulong applied, bool isNew)
    {
        var fits = true;
        var (evaluation, key) = isNew ? (finder.After, change.To.Key) : (finder.Before, change.From.Key);
        var worked = new Dictionary<ValueKey, double>();
        double Substitute(ValueKey read, double actual)
        {
            if (ownSteps.Contains(read))
                return worked.TryGetValue(read, out var known) ? known : worked[read] = evaluation.Recompute(read, Substitute);
            var mixed = operands.TryGetValue(read, out var operand) ? Mixed(operand, applied, isNew) : actual;
            fits &= mixed is not null;
            return mixed ?? actual;
        }

        var value = evaluation.Recompute(key, Substitute);
        var hasValue = change.Amount is null ? States.StateOf(value) != State.Error : !States.IsState(value);
        return !fits || !hasValue ? null : isNew ? value : Later(value);
    }

    private double? Mixed(Operand operand, ulong applied, bool isNew)
    {
        var (from, to) = operand.Change;
        var (count, moved) = (0, from.Raw);
        foreach (var (bit, amount) in operand.Steps ??= [.. operand.Effects.Select(effect => (BitOf(effect.Cause), effect.Amount ?? 0))])
            (count, moved) = (applied & bit) != 0 ? (count + 1, moved + amount) : (count, moved);
        if (count == 0)
            return isNew ? finder.Forward.Carry(from.Raw, from.Symbol.Type, to.Symbol.Type) : from.Raw;
        if (count == operand.Effects.Length)
            return isNew ? to.Raw : finder.Back.Carry(to.Raw, to.Symbol.Type, from.Symbol.Type);
        return moved;
    }

    // An option that the later edition lacks still differs from all that it has.
    private double Later(double value) => finder.Forward.Carry(value, change.From.Symbol.Type, change.To.Symbol.Type) ?? -1 - Math.Abs(value);

    private ulong BitOf(Cause cause) => 1UL << Array.IndexOf(causes, cause);

    private sealed record Operand(Change Change, ImmutableArray<Effect> Effects)
    {
        /// <summary>The effects with each cause as its bit, once the causes are numbered.</summary>
        public (ulong Bit, double Amount)[]? Steps { get; set; }
    }
}
