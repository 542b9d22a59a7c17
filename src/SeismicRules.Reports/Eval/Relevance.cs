using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;

namespace SeismicRules.Reports.Eval;

/// <summary>Tells what bears on a case from what every case gets, such as a constant or a default that nothing here reads.</summary>
internal static class Relevance
{
    private const int Sampled = 4;

    /// <summary>The results that have something to say and rest on what the case gives, and all that they read.</summary>
    public static HashSet<ValueSymbol> Of(Evaluation evaluation)
    {
        var reads = new Dictionary<ValueSymbol, ValueSymbol[]>();
        ValueSymbol[] Reads(ValueSymbol value) => reads.TryGetValue(value, out var known) ? known : reads[value] =
            [.. Sample([.. evaluation.ResultsOf(value).Where(ResultTables.Speaks)]).SelectMany(result => Symbols(evaluation.ReadsOf(result.Key))).Distinct()];

        var values = evaluation.RuleSet.Values;
        var readers = values.SelectMany(value => Reads(value).Select(read => new { read, value })).ToLookup(pair => pair.read, pair => pair.value);
        var given = values.Where(value => evaluation.Facts.IsAnyGiven(value) || CountsRows(value, evaluation));
        var shown = Reach(given, value => readers[value])
            .Concat(evaluation.RuleSet.Headline.Select(item => item.Value))
            .Concat(values.Where(value => value.Kind == ValueKind.Check || (value.Kind == ValueKind.Formula && value.Dependencies.Length == 0 && !IsRead(value, values))));
        return Reach(shown.Where(value => value.Scope.IsRoot && !value.IsAuxiliary && evaluation.ResultsOf(value).Any(ResultTables.Speaks)), Reads);
    }

    private static IEnumerable<ValueSymbol> Symbols(IReadOnlyList<ValueKey> keys)
    {
        for (var i = 0; i < keys.Count; i++)
            yield return keys[i].Value;
    }

    private static Result[] Sample(Result[] results) =>
        results.Length <= 8 * Sampled ? results : [.. results[..Sampled], .. results[^Sampled..], WorkedExamples.Governing(results)];

    private static bool IsRead(ValueSymbol value, List<ValueSymbol> values) => values.Any(other => other.Dependencies.Contains(value));

    private static bool CountsRows(ValueSymbol value, Evaluation evaluation) =>
        value.Indices.Any(index => index.Type is RowType)
        || (value.Definition?.DescendantsAndSelf().Any(part => part is BoundListQuery query && evaluation.Facts.IsGiven(query.List)) ?? false);

    private static HashSet<ValueSymbol> Reach(IEnumerable<ValueSymbol> from, Func<ValueSymbol, IEnumerable<ValueSymbol>> next)
    {
        HashSet<ValueSymbol> reached = [.. from];
        for (var pending = new Stack<ValueSymbol>(reached); pending.TryPop(out var value);)
        {
            foreach (var other in next(value).Where(reached.Add))
                pending.Push(other);
        }

        return reached;
    }
}
