using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Eval;

/// <summary>The calculation sheet of a case. As on a hand-made one, a formula that runs along a list is worked for one row, and tables give the rest.</summary>
internal sealed class WorkedExamples(ReportKit kit, Evaluation evaluation)
{
    /// <summary>The result that a checker would look at: a failure before a pass, then the greatest ratio or size.</summary>
    public static Result Governing(Result[] results) => results.Aggregate((most, result) => Outweighs(result, most) ? result : most);

    /// <summary>The entries of one chapter, each after those that it reads.</summary>
    public IEnumerable<Block> Of(IEnumerable<ValueSymbol> values)
    {
        var pending = new Stack<ValueSymbol>(values.Reverse());
        var waiting = pending.ToHashSet();
        while (pending.TryPeek(out var value))
        {
            if (value.Dependencies.OfType<ValueSymbol>().FirstOrDefault(waiting.Contains) is { } earlier && waiting.Contains(value))
                pending.Push(earlier);
            else if (waiting.Remove(pending.Pop()) && !IsClerical(value))
                foreach (var entry in Of(value))
                    yield return entry;
        }
    }

    private static bool Outweighs(Result one, Result other) =>
        one.HasValue != other.HasValue ? one.HasValue : one.Fails != other.Fails ? one.Fails : Size(one).CompareTo(Size(other)) > 0;

    private static double Size(Result result) =>
        result.IsCheck ? result.Comparison?.Ratio ?? 0 : result.HasValue && result.Symbol.Type is NumberType or BooleanType ? Math.Abs(result.Raw) : 0;

    // A second name for a value, a yes or no on the way to another, or a plain list of constants would only lengthen the sheet. Explanations show them.
    private static bool IsClerical(ValueSymbol value) => (value.IsInput && value.Definition is BoundRead { Value.Scope.IsRoot: true })
        || value is { IsAuxiliary: true, Type: BooleanType }
        || (value.Definition is BoundLookup lookup && lookup.Table.Conditions.All(head => head is BoundLocal) && lookup.Cells.All(TableRows.IsConstant));

    private IEnumerable<Block> Of(ValueSymbol value)
    {
        var results = evaluation.ResultsOf(value).Where(result => ResultTables.Speaks(result) && result.Origin is Origin.Computed or Origin.Derived).ToArray();
        if (results.Length == 0)
            return [];
        if (results.Length > 1 && ResultTables.RowIndex(ResultTables.Whole(value)) is not null)
        {
            var example = Governing(results);
            return [kit.Sheet.Entry(example, $"{kit.Labels.Of(example)} {new Muted(kit.Words($"— one of {results.Length}", $"— uno de {results.Length}"))}")];
        }

        return results.GroupBy(result => result.Text).Select(same => kit.Sheet.Entry(same.First(), same.Count() == 1 ? null : Prose.Join(" ", [
            kit.Labels.Of(same.First()),
            new Muted(kit.Words("— same result for ", "— mismo resultado para ") + string.Join(", ", same.Skip(1).Select(other => kit.Labels.Indices(other))))])));
    }
}
