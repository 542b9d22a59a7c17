using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>What has no value and why, in few lines however little a case gives.</summary>
internal sealed class Gaps(ReportKit kit)
{
    private const int MostNamed = 3;
    private const int MostAsked = 64;

    /// <summary>What is undetermined, referred elsewhere or in error in some evaluations of one case. With nothing to say it is empty.</summary>
    public Section Section(params IReadOnlyList<Evaluation> evaluations) => Section(evaluations, _ => true);

    public Section Section(IReadOnlyList<Evaluation> evaluations, Func<ValueSymbol, bool> concerns)
    {
        var values = evaluations.SelectMany(evaluation => evaluation.RuleSet.Results.Where(concerns)
            .Where(value => !value.IsAuxiliary && (!value.IsInput || value.Definition is not null))
            .Select(value => new Outcome(evaluation, value, [.. evaluation.ResultsOf(value)]))).ToArray();
        var idle = values.Where(value => value.Results.Length > 0 && value.Results.All(result => result.State == State.Na))
            .Select(value => new Item(value.Evaluation, kit.Labels.Of(value.Value)));
        return new Section(
            kit.Words("What has no value, and why", "Resultados sin valor y su motivo"),
            [
                .. Reasons(values, evaluations.Count),
                .. Missing(values, evaluations.Count),
                .. Note(kit.Words("Not applicable to this case", "No aplica a este caso"), Named(idle, evaluations.Count)),
            ]);
    }

    /// <summary>The inputs to give, by label and by key, each with what could be given in its place.</summary>
    public Prose Ask(IEnumerable<Need> needs) => Prose.Join("; ", needs.GroupBy(need => need.Symbol.FullName).Select(same =>
    {
        var keys = same.Select(need => need.Name).Distinct().ToArray();
        var name = keys.Length == 1 ? keys[0] : same.First().Symbol is ValueSymbol { List: not null } ? $"{keys[0]}, {keys[1]}{(keys.Length > 2 ? "…" : "")}" : same.First().Symbol.Name;

        // Editions may derive one input from different others, and those must not read as one list.
        var instead = same.GroupBy(need => need.Symbol).Select(own => own.SelectMany(need => need.Instead).Select(need => Label(need.Symbol)).Distinct().ToArray())
            .Where(labels => labels.Length is > 0 and <= 4).Select(labels => string.Join(" + ", labels)).Distinct();
        var alternative = string.Concat(instead.Select(labels => kit.Words(", or else ", ", o bien ") + labels));
        return (Prose)$"{Label(same.First().Symbol)} ({new Code(name)}){alternative}";
    }));

    /// <summary>What the undetermined ones among a value's results lack, or the list that it runs along if the case has none.</summary>
    public static Need[] Needs(Evaluation evaluation, ValueSymbol value, IEnumerable<Result> results) =>
    [
        .. value.Indices.Select(index => (index.Type as RowType)?.List).OfType<ListSymbol>().Where(list => evaluation.Facts.RowCount(list) is null).Select(list => new Need(list, null, [])),
        .. results.Where(result => result.State == State.Undetermined).Take(MostAsked).SelectMany(result => result.Needs).DistinctBy(need => need.Name),
    ];

    private static bool IsOptional(Need need) => need.Symbol is ValueSymbol { IsOptional: true } or ListSymbol { IsOptional: true };

    private static Block[] Note(string opening, string items) => items.Length == 0 ? [] : [new Paragraph($"{opening}: {items}.", ParagraphStyle.Note)];

    private static Block[] Table(string[] heads, IEnumerable<Row> rows) =>
        rows.ToImmutableArray() is { IsEmpty: false } some ? [new Table("", [.. heads.Select(head => new Column(head))], some)] : [];

    private Block[] Reasons(Outcome[] values, int sets) => Table(
        [kit.Words("Results", "Resultados"), kit.Words("State", "Estado"), kit.Words("Why", "Motivo")],
        values.SelectMany(value => value.Results.Where(result => result.Reason is not null)
                .GroupBy(result => new { State = kit.Values.Of(result.State), Text = kit.Options.Words(result.Reason!.Text) })
                .Select(same => new { Reason = same.Key, Item = new Item(value.Evaluation, Label(value, [.. same])) }))
            .GroupBy(one => one.Reason, one => one.Item)
            .Select(same => new Row([Cell.Text(Named(same, sets)), Cell.State(same.Key.State), Cell.Text(same.Key.Text)])));

    private Block[] Missing(Outcome[] values, int sets)
    {
        var lacking = values.Where(value => !value.Value.IsInput || value.IsHeadline)
            .OrderBy(value => value.IsHeadline ? 0 : 1)
            .Select(value => new Lack(value, Needs(value.Evaluation, value.Value, value.Results))).ToArray();
        var needed = lacking.Where(one => one.IsGap).SelectMany(one => one.Needs.Select(need => new { Need = need, one.Value })).GroupBy(one => one.Need.Symbol.FullName).ToArray();
        var optional = lacking.Where(one => !one.IsGap).SelectMany(one => one.Needs).Where(IsOptional).Where(need => !needed.Any(same => same.Key == need.Symbol.FullName));
        Item Waiting(Outcome value) => new(value.Evaluation, Label(value, [.. value.Results.Where(result => result.State == State.Undetermined)]));
        return
        [
            .. Table(
                [kit.Words("Missing input", "Dato que falta"), kit.Words("Undetermined without it", "Queda indeterminado sin él")],
                needed.Select(same => new Row([Cell.Text(Ask(same.Select(one => one.Need))), Cell.Text(Named(same.Select(one => one.Value).Distinct().Select(Waiting), sets))]))),
            .. Note(
                kit.Words("Further results and checks wait for optional data", "Otros resultados y verificaciones requieren datos opcionales"),
                string.Join("; ", optional.Select(need => Label(need.Symbol)).Distinct())),
        ];
    }

    private string Label(DeclaredSymbol symbol) => kit.Labels.Of(symbol);

    // A value goes by its label alone where all of its results are in the same plight.
    private string Label(Outcome value, Result[] affected) =>
        Label(value.Value) + (affected.Length == value.Results.Length ? "" : $" ({Some(affected.Select(result => kit.Labels.Indices(result)))})");

    // With several rule sets, what holds for only some of them says which.
    private string Named(IEnumerable<Item> items, int sets) => Some(items.GroupBy(item => item.Label, item => item.Evaluation).Select(same =>
        same.Distinct().Count() == sets ? same.Key : $"{same.Key} ({string.Join(", ", same.Select(evaluation => evaluation.RuleSet.Id).Distinct())})"));

    private string Some(IEnumerable<string> labels) => labels.ToArray() is var all && all.Length > MostNamed + 1
        ? string.Join("; ", all.Take(MostNamed)) + kit.Words($"; and {all.Length - MostNamed} more", $"; y {all.Length - MostNamed} más")
        : string.Join("; ", all);

    private sealed record Item(Evaluation Evaluation, string Label);

    private sealed record Lack(Outcome Value, Need[] Needs)
    {
        // A result that waits for optional data is no gap in the case, unless it is a headline or has some of its values.
        public bool IsGap => !Needs.Any(IsOptional) || Value.Results.Any(result => result.HasValue) || (Value.Results.Length > 0 && Value.IsHeadline);
    }

    private sealed record Outcome(Evaluation Evaluation, ValueSymbol Value, Result[] Results)
    {
        public bool IsHeadline => Evaluation.RuleSet.Headline.Any(shown => shown.Value == Value);
    }
}
