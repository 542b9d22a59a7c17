using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Witnesses;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Diff;

/// <summary>Puts a witness into words: the case, and the result under each edition.</summary>
internal sealed class WitnessText(ReportKit kit)
{
    /// <summary>Stands for the rule set in the <see cref="ResultKey"/> of a witness, whose key is the name of its change. A host opens the case from that.</summary>
    public const string Link = "witness";

    /// <summary>What the search came to, in a few words.</summary>
    public Prose Brief(Change change, Finding? finding) => finding switch
    {
        _ when change.IsEquivalent => kit.Words("equivalent", "equivalente"),
        { Witness: { } witness } => new ResultRun(Movement(witness.Outcome), new ResultKey(Link, change.Name)),
        { CasesTried: > 0 and var tried } => kit.Words($"no difference found in {tried} cases", $"sin diferencias en {tried} casos"),
        not null => kit.Words("no case to try", "sin casos que probar"),
        _ => Prose.Empty,
    };

    public Prose Full(Change change, Finding finding)
    {
        if (finding.Witness is not { } witness)
        {
            return finding.CasesTried > 0
                ? kit.Words($"The search ended with no difference found in {finding.CasesTried} cases. That is no proof that there is none.", $"La búsqueda terminó sin diferencias en {finding.CasesTried} casos. Eso no prueba que no las haya.")
                : kit.Words("There is no case to try: the change is in no formula or table that both editions have.", "No hay casos que probar: el cambio no está en ninguna fórmula ni tabla común a ambas ediciones.");
        }

        var stated = Prose.Join("; ", Case(witness.Outcome.From.Evaluation, witness.Outcome.To.Evaluation));
        Prose[] sentences =
        [
            $"{new ResultRun($"{kit.Labels.Of(witness.Outcome.To)}: {new Strong(Movement(witness.Outcome))}", new ResultKey(Link, change.Name))}.",
            witness.Consequence is { } moved ? (Prose)$"{kit.Labels.Of(moved.To)}: {Movement(moved)}." : Prose.Empty,
            stated.IsEmpty ? kit.Words("The case needs no input.", "El caso no necesita datos.") : kit.Say($"Case: {stated}.", $"Caso: {stated}."),
            Shared(witness),
        ];
        return Prose.Join(" ", sentences);
    }

    private Prose Shared(Witness witness)
    {
        if (witness.IsSplit)
            return new Muted(kit.Words("It shows only with a value that one edition lacks, so that edition is given another.", "Solo se ve con un valor que una de las ediciones no tiene, por lo que a esa se le da otro."));
        if (witness.SharedWith.IsEmpty)
            return Prose.Empty;
        var others = Prose.List(witness.SharedWith.Select(name => (Prose)new Code(name)), kit.Options);
        return new Muted(witness.Alone is { } alone
            ? kit.Say($"Part of the difference comes from {others}; this change alone gives {Value(alone)}.", $"Parte de la diferencia viene de {others}; este cambio por sí solo da {Value(alone)}.")
            : kit.Say($"The change in {others} has a part in it too.", $"También interviene el cambio en {others}."));
    }

    private Prose Movement(Outcome outcome)
    {
        var unit = outcome.From.Symbol.Type.Accepts(outcome.To.Symbol.Type) && outcome.To.HasValue ? outcome.To.Unit : null;
        if (kit.Values.Figure(outcome.From, unit) is { } from && kit.Values.Figure(outcome.To) is { } to && Figure.Apart(from, to) is var (first, second))
            return $"{first with { Decimals = Math.Max(first.Decimals, second.Decimals) }} → {second with { Decimals = Math.Max(first.Decimals, second.Decimals) }}";
        return $"{Value(outcome.From)} → {Value(outcome.To)}";
    }

    private Prose Value(Result result) => result.Option is { } option ? kit.Labels.Short(option) : kit.Values.Bare(result).Content;

    // What only one edition reads is listed with the rest, as the other ignores it.
    private IEnumerable<Prose> Case(params Evaluation[] evaluations)
    {
        var lists = evaluations.SelectMany(evaluation => evaluation.RuleSet.Lists.Where(evaluation.Facts.IsGiven).Select(list => (List: list, Rows: evaluation.Facts.RowCount(list)!.Value)));
        var given = evaluations.SelectMany(evaluation => evaluation.Facts.GivenKeys.GroupBy(key => key.Value).Select(keys => (Evaluation: evaluation, Input: keys.Key)))
            .GroupBy(one => (List: one.Input.List?.Name, one.Input.Name)).ToLookup(same => same.Key.List, same => Stated([.. same]));
        return given[null].Concat(lists.DistinctBy(one => one.List.Name).Select(one =>
        {
            var rows = one.Rows == 1 ? kit.Words("1 row", "1 fila") : kit.Words($"{one.Rows} rows", $"{one.Rows} filas");
            var fields = Prose.Join("; ", given[one.List.Name]);
            return fields.IsEmpty ? $"{kit.Labels.Of(one.List)} = {rows}" : (Prose)$"{kit.Labels.Of(one.List)} = {rows} ({fields})";
        }));
    }

    private Prose Stated((Evaluation Evaluation, ValueSymbol Input)[] readings)
    {
        var (first, last) = (readings[0], readings[^1]);
        var agree = first.Evaluation.ResultsOf(first.Input).Zip(last.Evaluation.ResultsOf(last.Input)).All(pair => pair.First.Agrees(pair.Second));
        var values = agree ? [Given(last.Evaluation, last.Input)] : readings.Select(one => (Prose)$"{Given(one.Evaluation, one.Input)} ({one.Evaluation.RuleSet.Id.Edition})");
        return $"{kit.Labels.Of(last.Input)} = {Prose.List(values, kit.Options)}";
    }

    // The commonest value serves all; the others say where they stand.
    private Prose Given(Evaluation evaluation, ValueSymbol input)
    {
        var results = evaluation.ResultsOf(input).ToList();
        var groups = results.Where(result => evaluation.Facts.IsGiven(result.Key)).GroupBy(result => result.Raw).OrderByDescending(same => same.Count()).ToList();
        var isWhole = groups.Sum(same => same.Count()) == results.Count;
        string Where(IEnumerable<Result> same) => Language.Text.Words.Some(same.Select(result => kit.Labels.Indices(result)), 4, "; ");
        var values = groups.Select((same, i) => i == 0 && isWhole && (groups.Count == 1 || same.Count() > groups[1].Count()) ? Exact(same.First()) : $"{Exact(same.First())} [{Where(same)}]");
        return Prose.Join(kit.Words(" and ", " y "), values);
    }

    // A witness may stand on a limit, so none of its digits is dropped.
    private Prose Exact(Result given) => given.Number is not null && kit.Values.Unit(given.Unit) is var unit
        ? new Figure(unit.Count(given.Raw), Digits.Needed(unit.Count(given.Raw), unit == given.Unit ? 14 : 6), unit.Name)
        : Value(given);
}
