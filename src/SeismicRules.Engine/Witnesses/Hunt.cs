using SeismicRules.Engine.Diffing;

namespace SeismicRules.Engine.Witnesses;

/// <summary>The search for one target: every goal from plain drafts, then from random ones, until a candidate is good enough or the budget is spent.</summary>
internal sealed class Hunt(EditionDiff diff, CaseSpace space, Target target, double limit)
{
    private const double WorkToPolish = 600;
    private const double WorkToClear = 1500;
    private const double WorkToMend = 6000;
    private const double SeriousFlaw = 20;
    private const int DrawsBetweenGoals = 12;
    private const int MostRounds = 200;

    private readonly Bench bench = new(diff, space, target, new Budget(limit));
    private readonly Random random = new(1);
    private Candidate? best;
    private double foundAt;
    private int shrunk;

    public int CasesTried => bench.Tried;

    private bool IsOver => bench.Budget.IsSpent || (best is not null && bench.Budget.Spent - foundAt > best.Flaw switch { 0 => WorkToPolish, < SeriousFlaw => WorkToClear, _ => WorkToMend });

    public Draft? Run()
    {
        if (bench.Levers.Length == 0)
            return bench.Try(space.Empty)?.Draft;
        var (old, @new) = (new GoalFinder(diff, diff.Old, target).Find(), new GoalFinder(diff, diff.New, target).Find());
        var goals = @new.Index().Concat(old.Index()).OrderBy(goal => goal.Index).Select(goal => goal.Item).ToList();

        // A case either gives the inputs nearest to the rule, or leaves them to be worked out from the ground up.
        Func<Lever, bool> direct = bench.Levers.Contains, fromTheGround = lever => direct(lever) && !lever.IsDerived;
        Func<Lever, bool>[] manners = Array.Exists(bench.Levers, lever => lever.IsDerived) ? [direct, fromTheGround] : [direct];
        for (var round = 0; round < MostRounds && !IsOver; round++)
        {
            foreach (var goal in goals.DefaultIfEmpty().TakeWhile(_ => !IsOver))
            {
                foreach (var mayGive in manners)
                {
                    var start = round == 0 ? bench.Plain(mayGive) : bench.Random(mayGive, random);
                    Consider(goal is null ? [start] : new Steering(bench, goal, mayGive, random).From(start));
                }

                Consider(Enumerable.Range(0, round == 0 ? 2 : DrawsBetweenGoals).Select(i => bench.Random(manners[i % manners.Length], random)));
            }
        }

        return best?.Draft;
    }

    // Shrinking costs more than finding, so after the first few only a clearer candidate is shrunk.
    private void Consider(IEnumerable<Draft> drafts)
    {
        if (drafts.Select(bench.Try).OfType<Candidate>().MinBy(candidate => candidate.Score) is not { } found)
            return;
        if (best is not null && found.Flaw >= best.Flaw && (found.Flaw > best.Flaw + 2 || (shrunk >= 6 && found.Score >= best.Score)))
            return;
        shrunk++;
        var small = new Shrinker(bench).Shrink(found);
        if (best is null || small.Flaw < best.Flaw - SeriousFlaw)
            foundAt = bench.Budget.Spent;
        best = best is null || small.Score < best.Score ? small : best;
    }
}
