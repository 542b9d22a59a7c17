using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Witnesses;

/// <summary>Leads a draft to a goal, one obstacle at a time, by moving the inputs that lie behind it.</summary>
/// <param name="mayGive">Whether a lever is open to this attempt. Inputs that are not get worked out from those behind them.</param>
internal sealed class Steering(Bench bench, Goal goal, Func<Lever, bool> mayGive, Random random)
{
    private const int MostMoves = 30;
    private const int MostObstacles = 3;
    private const int MostLevers = 24;
    private const int MostRivals = 4;

    private readonly Surveyor surveyor = new(bench.Budget);

    /// <summary>The drafts on the way, the start first. The way ends at the goal, or where no move comes nearer.</summary>
    public IEnumerable<Draft> From(Draft start)
    {
        var at = Measure(start);
        for (var moves = 0; at is not null && moves < MostMoves && !bench.Budget.IsSpent; moves++)
        {
            yield return at.Draft;
            var here = at;
            at = here.Shortfall.Obstacles.Take(MostObstacles).Select(obstacle => Remove(obstacle, here)).FirstOrDefault(moved => moved is not null);
        }
    }

    private Evaluation Evaluate(Draft draft) => bench.Evaluate(draft, goal.Side.RuleSet);

    private Position Measure(Draft draft) => new(draft, surveyor.Measure(goal, Evaluate(draft)));

    // Of the moves that clear the obstacle, the one that leaves the plainest case. Failing that, any that comes nearer.
    private Position? Remove(Obstacle obstacle, Position from)
    {
        var (cleared, nearer) = (new List<Position>(), from);
        var cost = bench.Cost(from.Draft);
        foreach (var moves in Moves(obstacle, from.Draft))
        {
            foreach (var moved in moves.TakeWhile(_ => !bench.Budget.IsSpent).Select(Measure))
            {
                nearer = moved.Shortfall.Distance < nearer.Shortfall.Distance - 0.01 ? moved : nearer;
                if (moved.Shortfall.Distance > from.Shortfall.Distance - (0.99 * obstacle.Distance))
                    continue;
                cleared.Add(moved);
                break;
            }

            if (cleared.Count >= MostRivals || bench.Budget.IsSpent || (cleared is [.., var last] && bench.Cost(last.Draft) <= cost + 1))
                break;
        }

        return cleared.MinBy(moved => bench.Cost(moved.Draft)) ?? (nearer == from ? null : nearer);
    }

    // One run of drafts for each lever and spot, the most promising of each run first.
    private IEnumerable<IEnumerable<Draft>> Moves(Obstacle obstacle, Draft draft)
    {
        if (obstacle is { KeyRow: { } row, Aim.Left: BoundLookup lookup })
            return [[bench.Space.At(draft, lookup.Table, row)]];
        BoundExpression?[] sides = [obstacle.Aim.Left, obstacle.Aim.Right];
        var named = sides.OfType<BoundExpression>().Concat(obstacle.Place.Context).SelectMany(Mentions.In);
        var levers = Mentions.Walk(named, goal.Side.Mentions.NamedBy).Select(bench.Space.LeverOf).OfType<Lever>().Distinct()
            .Where(lever => mayGive(lever) && (lever.IsNumber || !obstacle.IsNumeric || lever.Type is not TextType)).ToList();
        var chosen = levers.OrderBy(lever => levers.IndexOf(lever) < MostLevers / 2 ? -1 : random.Next()).Take(MostLevers).ToList();
        return chosen.Select(lever => (Lever: lever, Spot: default(Spot))).Concat(chosen.Take(MostLevers / 3).SelectMany(lever => Spots(lever, draft).Select(spot => (Lever: lever, Spot: spot))))
            .Select(move => obstacle.IsNumeric && move.Lever.IsNumber ? Solved(obstacle, draft, move.Lever, move.Spot) : Tried(draft, move.Lever, move.Spot));
    }

    private IEnumerable<Spot> Spots(Lever lever, Draft draft)
    {
        var (rows, options) = (draft.Rows(lever.List), lever.IndexOptions.Length);
        int[] someRows = rows > 1 ? [0, rows - 1, random.Next(rows)] : [];
        int[] someOptions = options > 1 ? [0, 1, random.Next(options)] : [];
        return someRows.Select(row => new Spot(Row: row)).Concat(someOptions.Select(option => new Spot(Option: option))).Distinct();
    }

    private static Draft Set(Draft draft, Lever lever, Spot spot, double value) =>
        spot != default && !draft[lever].IsGiven && !lever.HasDefault && lever.IsNumber ? draft.With(lever, lever.Habit.Typical).With(lever, spot, value) : draft.With(lever, spot, value);

    private IEnumerable<Draft> Solved(Obstacle obstacle, Draft draft, Lever lever, Spot spot)
    {
        var start = draft[lever][spot] is var present && !States.IsMissing(present) ? present : lever.Habit.Typical;
        double Gap(double value) => bench.Budget.IsSpent ? double.NaN : obstacle.Gap(Evaluate(Set(draft, lever, spot, value)));
        if (RootFinder.Find(lever, start, Gap) is not { } root)
            yield break;
        var count = root / lever.Unit.Factor;
        var exact = Roundness.To(count, Roundness.Digits(count));
        var near = obstacle.Aim.Relation == Operation.Equal ? [exact] : lever.IsWhole ? [exact, exact + 1, exact - 1] : Roundness.Around(exact).Prepend(exact);
        foreach (var value in near.Select(lever.FromCount).Where(lever.Accepts).Distinct())
            yield return Set(draft, lever, spot, value);
    }

    private IEnumerable<Draft> Tried(Draft draft, Lever lever, Spot spot)
    {
        var (present, typical) = (draft[lever][spot], lever.Habit.Typical);
        if (lever.Type is TextType)
            return bench.Space.Texts.Select(text => draft.With(lever, spot, text)).Take(20).Append(bench.AtSomePlace(draft, random));
        var values = lever.IsList ? [typical, 1, 2, 5, 0]
            : lever.IsNumber ? bench.Space.Landmarks[lever.Index].SelectMany(mark => new[] { mark, lever.FromCount(Roundness.To(1.2 * mark / lever.Unit.Factor, 2)) }).Take(16).Prepend(typical).Concat([typical * 4, typical / 4])
            : lever.Alternatives(present);
        return values.Append(States.Missing).Where(value => lever.Accepts(value) && !value.Equals(present)).Distinct().Select(value => Set(draft, lever, spot, value));
    }

    private sealed record Position(Draft Draft, Shortfall Shortfall);
}
