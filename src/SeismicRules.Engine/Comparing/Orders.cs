using System.Numerics;

namespace SeismicRules.Engine.Comparing;

/// <summary>
/// The orders in which the causes of one formula can be applied. A set of applied causes is a bit mask, and an order
/// counts only if the formula has a value after each of its steps.
/// </summary>
internal static class Orders
{
    /// <summary>One cause applied after a set of others, with the share of the orders that do so.</summary>
    public readonly record struct Step(ulong Before, int Cause, double Share)
    {
        public ulong After => Before | (1UL << Cause);
    }

    /// <summary>The steps of all orders. Weighted by their shares they give the Shapley value. Empty if no order counts.</summary>
    public static List<Step> All(int causes, Func<ulong, bool> hasValue)
    {
        var sets = 1 << causes;
        var (reaching, leaving) = (new double[sets], new double[sets]);
        (reaching[0], leaving[sets - 1]) = (1, 1);
        for (var set = 1; set < sets; set++)
            reaching[set] = hasValue((ulong)set) ? Members(set).Sum(cause => reaching[set ^ (1 << cause)]) : 0;
        for (var set = sets - 2; set >= 0; set--)
            leaving[set] = reaching[set] > 0 ? Members(~set & (sets - 1)).Sum(cause => leaving[set | (1 << cause)]) : 0;
        return
        [
            .. from set in Enumerable.Range(0, sets)
               from cause in Members(~set & (sets - 1))
               let orders = reaching[set] * leaving[set | (1 << cause)]
               where orders > 0 && reaching[sets - 1] > 0
               select new Step((ulong)set, cause, orders / reaching[sets - 1]),
        ];
    }

    /// <summary>The steps of one order and of its reverse, each taking next the first cause that leaves the formula a value.</summary>
    public static List<Step> Two(int causes, Func<ulong, bool> hasValue)
    {
        var orders = new[] { Enumerable.Range(0, causes), Enumerable.Range(0, causes).Reverse() }.Select(order => Walk([.. order], hasValue)).OfType<List<Step>>().ToList();
        return [.. orders.SelectMany(steps => steps.Select(step => step with { Share = 1.0 / orders.Count }))];
    }

    private static List<Step>? Walk(List<int> left, Func<ulong, bool> hasValue)
    {
        var steps = new List<Step>();
        for (ulong applied = 0; left.Count > 0; applied = steps[^1].After)
        {
            var next = left.FindIndex(cause => hasValue(applied | (1UL << cause)));
            if (next < 0)
                return null;
            steps.Add(new Step(applied, left[next], 1));
            left.RemoveAt(next);
        }

        return steps;
    }

    private static IEnumerable<int> Members(int set)
    {
        for (; set != 0; set &= set - 1)
            yield return BitOperations.TrailingZeroCount(set);
    }
}
