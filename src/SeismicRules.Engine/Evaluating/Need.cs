using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Evaluating;

/// <summary>An input or a list that the case could give next, and what it could give instead for the input to be derived.</summary>
internal sealed record Need(DeclaredSymbol Symbol, ValueKey? Key, IReadOnlyList<Need> Instead)
{
    /// <summary>The key to write in the case.</summary>
    public string Name => Key?.InCase ?? Symbol.Name;

    public static IReadOnlyList<Need> Of(double undetermined, Trail trail) => Collect(undetermined, trail, []);

    /// <summary>The keys of the needs and of all that could stand in for them.</summary>
    public static IEnumerable<string> Names(IEnumerable<Need> needs)
    {
        var seen = new HashSet<string>();
        for (var pending = new Queue<Need>(needs); pending.TryDequeue(out var need);)
        {
            if (!seen.Add(need.Name))
                continue;
            yield return need.Name;
            foreach (var other in need.Instead)
                pending.Enqueue(other);
        }
    }

    private static List<Need> Collect(double undetermined, Trail trail, Dictionary<int, List<Need>> known)
    {
        if (known.TryGetValue(States.DetailOf(undetermined), out var collected))
            return collected;
        var needs = new List<Need>();
        var seen = new HashSet<int>();
        for (var pending = new Stack<double>([undetermined]); pending.TryPop(out var state);)
        {
            switch (seen.Add(States.DetailOf(state)) ? trail[state] : null)
            {
                case LacksBoth both:
                    pending.Push(both.Right);
                    pending.Push(both.Left);
                    break;
                case LacksList { List: var list } when list.Scope.ReadsFromCase(list.Name):
                    needs.Add(new Need(list, null, []));
                    break;
                case LacksInput input:
                    var instead = input.Instead is { } fallback ? Collect(fallback, trail, known) : [];
                    needs.AddRange(IsWorthAsking(input.Key.Value, instead) ? [new Need(input.Key.Value, input.Key, instead)] : instead);
                    break;
            }
        }

        return known[States.DetailOf(undetermined)] = [.. needs.DistinctBy(need => need.Name)];
    }

    // A case that lists its rows means a total to come from them, so it is asked for the missing cells and not for the total.
    private static bool IsWorthAsking(ValueSymbol input, List<Need> instead) =>
        input.CanBeGiven && (input.List is not null || !instead.Exists(need => need.Symbol is ValueSymbol { List: not null }));
}
