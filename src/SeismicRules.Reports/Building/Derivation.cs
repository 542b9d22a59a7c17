using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;

namespace SeismicRules.Reports.Building;

/// <summary>What a result rests on, step by step down to the inputs.</summary>
internal static class Derivation
{
    /// <summary>The results that one reads directly. What an input lacks is named by the input itself, so nothing lies below a given or absent one.</summary>
    public static IEnumerable<Result> Operands(Result result) =>
        result.Origin is Origin.Given or Origin.Absent ? [] : result.Evaluation.ReadsOf(result.Key).Select(key => result.Evaluation[key]);

    /// <summary>Some results and all that they rest on, each once, the nearest first.</summary>
    public static IEnumerable<(Result Result, Result[] Operands)> Steps(IReadOnlyList<Result> results)
    {
        HashSet<ValueKey> seen = [.. results.Select(result => result.Key)];
        for (var pending = new Queue<Result>(results); pending.TryDequeue(out var result);)
        {
            Result[] operands = [.. Operands(result)];
            yield return (result, operands);
            foreach (var operand in operands.Where(operand => seen.Add(operand.Key)))
                pending.Enqueue(operand);
        }
    }

    /// <summary>The expression that gives a result its value, or null for an input that has it from the case or not at all.</summary>
    public static BoundExpression? Definition(Result result) =>
        result.Origin switch { Origin.Given or Origin.Absent => null, Origin.Bound => result.Symbol.Binding, _ => result.Symbol.Definition };
}
