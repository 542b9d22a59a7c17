using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>A draft that shows the difference. The lower its score, the clearer, smaller, rounder and more plausible it is.</summary>
internal sealed record Candidate(Draft Draft, double Flaw, double Score);

/// <summary>Makes and tries the drafts of one search, and counts the work.</summary>
internal sealed class Bench
{
    private static readonly double[] Factors = [0.1, 0.2, 0.5, 0.8, 1.2, 1.5, 2, 3, 5, 10];
    private static readonly double[] Lengths = [1, 2, 2, 3, 3, 4, 4, 5, 6, 9];
    private static readonly double[] LongLengths = [0, 12, 21, 31, 61];

    private readonly EditionDiff diff;
    private readonly Target target;
    private readonly Dictionary<Setting, double> costs = new(ReferenceEqualityComparer.Instance);

    public Bench(EditionDiff diff, CaseSpace space, Target target, Budget budget)
    {
        (this.diff, Space, this.target, Budget) = (diff, space, target, budget);
        var root = target.Reader ?? target.Subject;
        var behind = Mentions.Walk([root.Old], diff.Old.Mentions.NamedBy).Index().Concat(Mentions.Walk([root.New], diff.New.Mentions.NamedBy).Index());
        var subject = target.Subject.Old.CanBeGiven && target.Subject.New.CanBeGiven ? space.LeverOf(target.Subject.New) : null;
        Levers = [.. behind.OrderBy(step => step.Index).Select(step => space.LeverOf(step.Item)).OfType<Lever>().Distinct().Where(lever => lever != subject || !lever.Symbols.Contains(target.Subject.Old))];
    }

    public CaseSpace Space { get; }

    public Budget Budget { get; }

    /// <summary>All that the target can depend on, the nearest first.</summary>
    public Lever[] Levers { get; }

    /// <summary>The drafts that were run under both editions.</summary>
    public int Tried { get; private set; }

    public Evaluation Evaluate(Draft draft, RuleSet ruleSet)
    {
        var rows = 0;
        for (var i = 0; i < Space.Levers.Length && Space.Levers[i].IsList; i++)
            rows = Math.Max(rows, draft.Rows(Space.Levers[i]));
        Budget.Evaluate(rows);
        return Space.Evaluate(draft, ruleSet);
    }

    public Candidate? Try(Draft draft)
    {
        Tried++;
        var (old, @new) = (Evaluate(draft, diff.Old.RuleSet), Evaluate(draft, diff.New.RuleSet));
        if (target.Look(old, @new) is not { } sighting || HasUnknownKey(old) || HasUnknownKey(@new))
            return null;
        return new Candidate(draft, sighting.Flaw, sighting.Flaw + Cost(draft) + Math.Max(Strain(draft, old), Strain(draft, @new)));
    }

    /// <summary>What a reader has to take in: each input, row, exception and digit, and each value that is out of the ordinary.</summary>
    public double Cost(Draft draft)
    {
        var sum = 0.0;
        foreach (var lever in Levers)
        {
            if (draft[lever] is { IsGiven: true } setting)
                sum += costs.TryGetValue(setting, out var known) ? known : costs[setting] = Cost(lever, setting);
        }

        return sum;
    }

    /// <summary>Typical values for what has no default and, where they may be given, for what the rules would otherwise derive.</summary>
    public Draft Plain(Func<Lever, bool> mayGive) => Levers
        .Where(lever => mayGive(lever) && lever.Type is not TextType && (!lever.HasDefault || (lever.IsDerived && lever.Type is not BooleanType)) && lever.Accepts(lever.Habit.Typical))
        .Aggregate(Space.Empty, (draft, lever) => draft.With(lever, lever.Habit.Typical));

    public Draft Random(Func<Lever, bool> mayGive, Random random)
    {
        var draft = random.Next(6) == 0 ? AtSomePlace(Space.Empty, random) : Space.Empty;
        var isSparse = random.Next(4) == 0;
        foreach (var lever in Levers.Where(lever => mayGive(lever) && lever.Type is not TextType).OrderBy(lever => !lever.IsList))
        {
            if (random.NextDouble() < (lever.HasDefault ? 0.5 : isSparse ? 0.3 : 0))
                continue;
            draft = draft.With(lever, Some(lever, random));
            if (draft.Rows(lever.List) > 1 && random.Next(3) == 0)
                draft = draft.With(lever, new Spot(Row: random.Next(draft.Rows(lever.List))), Some(lever, random));
            if (lever.IndexOptions.Length > 1 && random.Next(5) == 0)
                draft = draft.With(lever, new Spot(Option: random.Next(lever.IndexOptions.Length)), Some(lever, random));
        }

        return draft;
    }

    /// <summary>The draft with a derived input stated outright, in place of all that it was derived from. None if nothing was.</summary>
    public IEnumerable<Draft> Stated(Draft draft, Lever lever) =>
        from side in new[] { diff.New, diff.Old }
        from input in lever.Inputs.Where(input => side.Find(input) == input)
        let behind = Mentions.Walk(side.Mentions.NamedBy(input), side.Mentions.NamedBy).Select(Space.LeverOf).OfType<Lever>().Where(other => draft[other].IsGiven && other != lever.List).ToList()
        where behind.Count > 0 && lever.Type is NumberType or ChoiceType
        from result in Evaluate(draft, side.RuleSet).ResultsOf(input).Take(1)
        let value = result.Option is { } option ? Array.IndexOf(lever.Options, option.Name) : lever.FromCount(Roundness.To(result.Raw / lever.Unit.Factor, 2))
        where result.HasValue && (lever.IsNumber || value >= 0) && lever.Accepts(value)
        select behind.Aggregate(draft.With(lever, value), (fewer, other) => fewer.With(other, Setting.None));

    /// <summary>The draft with the keys of some row of a table that the target reads.</summary>
    public Draft AtSomePlace(Draft draft, Random random) =>
        Array.FindAll(Space.KeyedTables, table => table.Rows.Length > 0 && table.Conditions.SelectMany(Mentions.In).Select(Space.LeverOf).Any(Levers.Contains)) is [_, ..] tables
        && tables[random.Next(tables.Length)] is var chosen ? Space.At(draft, chosen, random.Next(chosen.Rows.Length)) : draft;

    private static double Cost(Lever lever, Setting setting) => 1 + (lever.IsList
        ? (setting.Value == 0 ? 1 : 0.08 * setting.Value)
        : (0.8 * setting.Exceptions.Length) + setting.Spots.Sum(spot => Cost(lever, setting[spot])));

    private static double Cost(Lever lever, double value) => lever.Type switch
    {
        _ when States.IsMissing(value) || value == lever.Habit.Typical => 0,
        NumberType => 0.05 + (0.3 * (Roundness.Digits(value / lever.Unit.Factor) - 1)) + (6 * lever.Habit.Strangeness(value)) + (value < 0 ? 0.5 : 0)
            + (value == 0 || lever.Habit.Typical == 0 ? 0 : 0.2 * Math.Abs(Math.Log10(Math.Abs(value / lever.Habit.Typical)))),
        SetType => 0.3 * long.PopCount((long)value),
        _ => 0.05,
    };

    // A text that is the key of no row makes the whole case invalid.
    private static bool HasUnknownKey(Evaluation evaluation) =>
        evaluation.RuleSet.Tables.Exists(table => table.Keys is not null && evaluation.ResultsOf(table.Columns[0]).Any(result => result.State == State.Error));

    // How far what the draft gives lies from what the rest of it implies, such as a total from its rows.
    private double Strain(Draft draft, Evaluation evaluation) => Levers.Where(lever => lever.IsDerived && draft[lever].IsGiven).Sum(lever =>
    {
        var keys = lever.Inputs.Where(input => evaluation.RuleSet.Values.ElementAtOrDefault(input.Slot) == input).SelectMany(evaluation.Facts.Keys).Where(evaluation.Facts.IsGiven);
        var pairs = keys.Take(1).Select(key => (Given: evaluation.Facts[key], Implied: evaluation.Inspect(key).ValueOf(key.Value.Definition!)));
        return pairs.Where(pair => !States.IsState(pair.Implied) && pair.Given != pair.Implied)
            .Sum(pair => lever.IsNumber && pair.Implied * pair.Given > 0 ? 6 * Math.Abs(Math.Log10(pair.Implied / pair.Given)) : 1.5);
    });

    private double Some(Lever lever, Random random)
    {
        double Pick(IReadOnlyList<double> values) => values.Count == 0 ? States.Missing : values[random.Next(values.Count)];
        if (lever.IsList)
            return Pick(random.Next(16) == 0 ? LongLengths : Lengths);
        if (!lever.IsNumber)
            return lever.Type is SetType && random.Next(2) == 0 ? 0 : Pick([.. lever.Alternatives(0)]);
        var (landmarks, roll) = (Space.Landmarks[lever.Index], random.Next(4));
        var near = landmarks.Length > 0 && roll < 2 ? Pick(landmarks) : lever.Habit.Typical;
        var value = roll % 2 == 0 ? near : lever.FromCount(Roundness.To(near * Pick(Factors) / lever.Unit.Factor, 2));
        return new[] { lever.IsWhole ? Math.Round(value) : value, lever.Habit.Typical }.FirstOrDefault(lever.Accepts, States.Missing);
    }
}
