using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Compare;

/// <summary>Says, under a table, why some of its cells refer or do not apply.</summary>
internal sealed class Absences(ReportKit kit)
{
    private const int MostNamed = 4;

    public IEnumerable<Block> Of(IEnumerable<Result> results)
    {
        var notes = results.Where(result => result.State is State.Na or State.Refer)
            .GroupBy(result => (Set: Lineup.Name(result.Evaluation), result.State, Why: Why(result)))
            .Select(same => (Prose)$"{new Strong(same.Key.Set)}, {kit.Values.Of(same.Key.State)}: {Named(same)}. {same.Key.Why}");
        return notes.ToImmutableArray() is [_, ..] items ? [new BulletList(items)] : [];
    }

    private string Named(IEnumerable<Result> results)
    {
        var rows = results.Select(result => kit.Labels.Indices(result)).Where(name => name.Length > 0).Distinct();
        var values = Language.Text.Words.Some(results.Select(result => kit.Labels.Of(result.Symbol)).Distinct(), MostNamed, "; ");
        return rows.Any() ? $"{values} ({Language.Text.Words.Some(rows, MostNamed, "; ")})" : values;
    }

    // "na" has no text of its own. Its reason is the provision where it starts, and the facts that decided there.
    private string Why(Result result)
    {
        if (result.Reason is { } reason)
            return kit.Options.Words(reason.Text).TrimEnd('.') + ".";
        while (Derivation.Operands(result).FirstOrDefault(operand => operand.State == State.Na) is { } earlier)
            result = earlier;
        var operands = Derivation.Operands(result).Where(operand => operand.HasValue).ToArray();
        var facts = operands.Where(operand => operand.Symbol.Type is BooleanType or ChoiceType).DefaultIfEmpty(operands.FirstOrDefault()).OfType<Result>().TakeLast(2)
            .Select(operand => $"{kit.Labels.Of(operand.Symbol)}: {kit.Values.Bare(operand).Content}").ToArray();
        var clause = kit.Labels.Cite(result.Symbol) is [_, ..] cite ? $" ({cite})" : "";
        return facts.Length == 0 ? kit.Words("The code has no such rule.", "La norma no tiene esa regla.") : $"{string.Join("; ", facts)}{clause}.";
    }
}
