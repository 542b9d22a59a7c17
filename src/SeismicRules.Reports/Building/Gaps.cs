using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>What has no value and why, in few lines however little a case gives.</summary>
internal sealed class Gaps(ReportKit kit)
{
    private const int MostNamed = 6;
    private const int MostAsked = 64;

    /// <summary>What is undetermined, referred elsewhere or in error in some evaluations of one case. With nothing to say it is empty.</summary>
    public Section Section(params IReadOnlyList<Evaluation> evaluations) => Section(evaluations, _ => true);

    public Section Section(IReadOnlyList<Evaluation> evaluations, Func<ValueSymbol, bool> concerns)
    {
        var values = evaluations.SelectMany(evaluation => evaluation.RuleSet.Results.Where(concerns)
            .Where(value => !value.IsAuxiliary && (!value.IsInput || value.Definition is not null))
            .Select(value => (Evaluation: evaluation, Value: value, Results: evaluation.ResultsOf(value).ToArray()))).ToArray();
        string Named(IEnumerable<(Evaluation Evaluation, string Label)> items) => Some(items.GroupBy(item => item.Label).Select(same =>
            same.DistinctBy(item => item.Evaluation).Count() == evaluations.Count ? same.Key : $"{same.Key} ({string.Join(", ", same.Select(item => item.Evaluation.RuleSet.Id).Distinct())})"));

        var reasons = values.SelectMany(value => Labelled(value.Results, result => result.Reason is not null).Select(item => (value.Evaluation, item.Label, item.Result)))
            .GroupBy(item => (item.Result.State, Text: kit.Options.Words(item.Result.Reason!.Text)))
            .Select(same => new Row([Cell.Text(Named(same.Select(item => (item.Evaluation, item.Label)))), Cell.State(kit.Values.Of(same.Key.State)), Cell.Text(same.Key.Text)]));

        // A result that waits for optional data is no gap in the case, unless it is a headline or has some of its values.
        var lacking = values.Where(value => !value.Value.IsInput).Select(value => (value.Evaluation, value.Value, value.Results, Needs: Needs(value.Evaluation, value.Value, value.Results)))
            .Where(value => value.Needs.Length > 0)
            .ToLookup(value => !value.Needs.Any(IsOptional) || value.Results.Any(result => result.HasValue)
                || (value.Results.Length > 0 && value.Evaluation.RuleSet.Headline.Any(shown => shown.Value == value.Value)));
        var needed = lacking[true].GroupBy(value => string.Join('|', value.Needs.Select(need => need.Symbol.FullName).Distinct().Order(StringComparer.Ordinal))).Select(same => new Row([
            Cell.Text(Named(same.SelectMany(value => value.Results.Length == 0
                ? [(value.Evaluation, kit.Labels.Of(value.Value))]
                : Labelled(value.Results, result => result.State == State.Undetermined).Select(item => (value.Evaluation, item.Label))))),
            Cell.State(kit.Values.Of(State.Undetermined)),
            Cell.Text(kit.Say($"Needs: {Ask(same.SelectMany(value => value.Needs))}.", $"Falta: {Ask(same.SelectMany(value => value.Needs))}."))]));

        List<Block> blocks = [];
        if ((ImmutableArray<Row>)[.. reasons, .. needed] is [_, ..] rows)
            blocks.Add(new Table("", [new(kit.Words("Results", "Resultados")), new(kit.Words("State", "Estado")), new(kit.Words("Why", "Motivo"))], rows));
        var optional = lacking[false].SelectMany(value => value.Needs).Where(IsOptional).Select(need => Label(need.Symbol)).Distinct().ToArray();
        if (optional.Length > 0)
            blocks.Add(new Paragraph(kit.Words("Further results and checks wait for optional data: ", "Otros resultados y verificaciones requieren datos opcionales: ") + string.Join("; ", optional) + ".", ParagraphStyle.Note));
        var idle = values.Where(value => value.Results.Length > 0 && value.Results.All(result => result.State == State.Na)).ToArray();
        if (idle.Length > 0)
            blocks.Add(new Paragraph(kit.Words("Not applicable to this case: ", "No aplica a este caso: ") + Named(idle.Select(value => (value.Evaluation, kit.Labels.Of(value.Value)))) + ".", ParagraphStyle.Note));
        return new Section(kit.Words("What has no value, and why", "Resultados sin valor y su motivo"), [.. blocks]);
    }

    /// <summary>The inputs to give, by label and by key, each with what could be given in its place.</summary>
    public Prose Ask(IEnumerable<Need> needs) => Prose.Join("; ", needs.GroupBy(need => need.Symbol.FullName).Select(same =>
    {
        var keys = same.Select(need => need.Name).Distinct().ToArray();
        var name = keys.Length == 1 ? keys[0] : same.First().Symbol is ValueSymbol { List: not null } ? $"{keys[0]}, {keys[1]}{(keys.Length > 2 ? "…" : "")}" : same.First().Symbol.Name;
        var instead = same.SelectMany(need => need.Instead).Select(need => Label(need.Symbol)).Distinct().ToArray();
        var alternative = instead.Length is 0 or > 4 ? "" : kit.Words(", or else ", ", o bien ") + string.Join(" + ", instead);
        return (Prose)$"{Label(same.First().Symbol)} ({new Code(name)}){alternative}";
    }));

    /// <summary>What the undetermined ones among a value's results lack, or the list that it runs along if the case has none.</summary>
    public static Need[] Needs(Evaluation evaluation, ValueSymbol value, IEnumerable<Result> results) =>
    [
        .. value.Indices.Select(index => (index.Type as RowType)?.List).OfType<ListSymbol>().Where(list => evaluation.Facts.RowCount(list) is null).Select(list => new Need(list, null, [])),
        .. results.Where(result => result.State == State.Undetermined).Take(MostAsked).SelectMany(result => result.Needs).DistinctBy(need => need.Name),
    ];

    private static bool IsOptional(Need need) => need.Symbol is ValueSymbol { IsOptional: true } or ListSymbol { IsOptional: true };

    private string Label(DeclaredSymbol symbol) => kit.Labels.Of(symbol);

    private string Some(IEnumerable<string> labels) => labels.ToArray() is var all && all.Length > MostNamed + 1
        ? string.Join("; ", all.Take(MostNamed)) + kit.Words($"; and {all.Length - MostNamed} more", $"; y {all.Length - MostNamed} más")
        : string.Join("; ", all);

    // A value goes by its label alone where all of its results are in the same plight.
    private IEnumerable<(string Label, Result Result)> Labelled(Result[] results, Func<Result, bool> affected) =>
        results.Where(affected).GroupBy(result => (result.State, result.Reason?.Text)).Select(same => (
            kit.Labels.Of(same.First().Symbol) + (same.Count() == results.Length ? "" : $" ({Some(same.Select(result => kit.Labels.Indices(result)))})"),
            same.First()));
}
