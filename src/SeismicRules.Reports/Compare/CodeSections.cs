using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Diff;
using SeismicRules.Reports.Eval;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Compare;

/// <summary>The body of a comparison of different codes or methods: what is comparable in one table, and the rest side by side with no arithmetic.</summary>
internal sealed class CodeSections(ReportKit kit, Lineup lineup)
{
    private readonly LineTables tables = new(kit, lineup);

    private Quantity[] Leading => field ??= [.. lineup.Headline.Where(quantity => quantity.Speaks)];

    /// <summary>The first comparable number that the codes lead with. Its greatest value tells the most demanding code.</summary>
    private Quantity? Measure => Array.Find(Leading, quantity => quantity.Symbol.Type is NumberType);

    public IEnumerable<Block> Answer() => Measure is { } measure
        ? [new Paragraph(Demands(measure), ParagraphStyle.Lead)]
        :
        [
            .. lineup.Runs.SelectMany(run => new Answer(kit, run).Sentences().OfType<Paragraph>()
                .Select((sentence, i) => i > 0 ? sentence : sentence with { Text = $"{new Strong(kit.Labels.Title(run.RuleSet))}. {sentence.Text}" })),
            new Paragraph(kit.Words(
                "Each has its own scale, so their results stand side by side and are not compared in size.",
                "Cada uno tiene su propia escala, así que sus resultados se presentan juntos y no se comparan en magnitud.")),
        ];

    public IEnumerable<Block> Body()
    {
        var others = lineup.All.Where(quantity => quantity.Speaks && !quantity.Symbol.IsAuxiliary && !Leading.Any(lead => lead.Symbol.Name == quantity.Symbol.Name)).ToArray();
        return
        [
            .. Leading.Length > 0 ? Comparable(kit.Words("Main results", "Resultados principales"), Leading) : SideBySide(),
            new Section(kit.Words("Charts", "Gráficos"), [.. Charts()], SectionRole.Detail),
            new Section(kit.Words("Other comparable results", "Otros resultados comparables"), [.. Comparable("", others)], SectionRole.Detail),
            TopicMatrix.Section([.. lineup.Runs.Select(run => run.RuleSet)], kit.Options),
            kit.Gaps.Section(lineup.Runs, value => Leading.Length == 0 || value.IsComparable),
            .. lineup.Runs.Select(Own),
        ];
    }

    // Those that tie for the top, or none where all are equal.
    private static Result[] Greatest(Line line)
    {
        var numbers = line.Present.Where(result => result.Number is not null).ToArray();
        return numbers.All(number => number.Agrees(numbers[0])) ? [] : [.. numbers.Where(numbers.MaxBy(result => result.Raw)!.Agrees)];
    }

    private Prose Demands(Quantity measure)
    {
        var label = kit.Labels.Of(measure.Symbol);
        var decided = measure.Lines.Where(line => Greatest(line).Length > 0).ToArray();
        var wins = decided.GroupBy(line => string.Join(" = ", Greatest(line).Select(result => Lineup.Name(result.Evaluation)))).OrderByDescending(same => same.Count()).Select(same =>
            (Prose)$"{new Strong(same.Key)}{(measure.Lines.Length == 1 ? "" : kit.Words($" in {same.Count()} of {measure.Lines.Length} rows", $" en {same.Count()} de {measure.Lines.Length} filas"))}");
        var verdict = decided.Length == 0
            ? kit.Say($"{label}: no two codes give different figures.", $"{label}: no hay dos normas que den cifras distintas.")
            : kit.Say($"{label}: the most demanding code is {Prose.List(wins, kit.Options)}.", $"{label}: la norma más exigente es {Prose.List(wins, kit.Options)}.");
        var open = measure.Lines.Count(line => line.Present.Any(result => result.State is State.Undetermined or State.Refer or State.Error));
        var caution = open == 0 ? "" : kit.Words(
            $"In {open} of {measure.Lines.Length} a code gives no figure, and only the others are ranked.",
            $"En {open} de {measure.Lines.Length} alguna norma no da una cifra, y solo se ordenan las demás.");
        return Prose.Join(" ", [verdict, Widest(decided), caution]);
    }

    private Prose Widest(Line[] decided)
    {
        static Result Least(Line line) => line.Present.Where(result => result.Number is not null).MinBy(result => result.Raw)!;
        if (decided.Where(line => Least(line).Raw > 0).MaxBy(line => Greatest(line)[0].Raw / Least(line).Raw) is not { } widest)
            return Prose.Empty;
        var (most, least) = (Greatest(widest)[0], Least(widest));
        Prose Under(Result result) => $"{kit.Values.Of(result, widest.First.Unit)} ({Lineup.Name(result.Evaluation)})";
        var place = kit.Labels.Indices(most) is [_, ..] indices ? kit.Words($" for {indices}", $" en {indices}") : "";
        return kit.Say($"They differ most{place}: {Under(most)} against {Under(least)}.", $"La mayor diferencia se da{place}: {Under(most)} frente a {Under(least)}.");
    }

    // The lines of one row of a list stand together, under its name.
    private IEnumerable<Block> Comparable(string caption, Quantity[] quantities)
    {
        var groups = quantities.SelectMany(quantity => quantity.Lines).GroupBy(line => (Key: line.Last.Key.ToString()[line.Last.Symbol.FullName.Length..], Name: kit.Labels.Indices(line.Last))).ToArray();
        if (groups.Length == 0)
            return [];
        var rows = groups.SelectMany(same => same.Select(RowOf).Prepend(same.Key.Name.Length > 0 ? Row.Heading(same.Key.Name) : null).Append(MarksOf([.. same])).OfType<Row>());
        return
        [
            new Table(
                caption,
                [new(kit.Words("Quantity", "Concepto")), .. tables.ValueColumns(), new(quantities == Leading ? kit.Words("Most demanding", "Más exigente") : kit.Words("Greatest", "Mayor"))],
                [.. rows, Row.Heading(kit.Words("Clauses", "Referencias")), .. quantities.Select(tables.ClauseRow)]),
            .. new Absences(kit).Of(quantities.SelectMany(quantity => quantity.Lines).SelectMany(line => line.Present)),
        ];
    }

    private Row RowOf(Line line)
    {
        var greatest = Greatest(line);
        var cells = tables.Values(line).Zip(line.Results, (cell, result) => cell with
        {
            Emphasis = greatest.Contains(result) ? Emphasis.Highlighted : Emphasis.None,
            Marks = kit.Marks.Of(Marks(result, MarkKind.Unverified)),
        });
        return new([Cell.Text(kit.Labels.Of(line.Last.Symbol)), .. cells, Cell.Text(string.Join(", ", greatest.Select(result => Lineup.Name(result.Evaluation))))]);
    }

    // A doubt stands on its figure. The readings are many and mostly shared, so they have a line of their own.
    private Row? MarksOf(Line[] lines)
    {
        var readings = lineup.Runs.Select((_, run) => kit.Marks.References(lines.SelectMany(line => Marks(line.Results[run], MarkKind.Reading)))).ToArray();
        return readings.All(references => references.IsEmpty) ? null : new Row([Cell.Text(new Muted(kit.Words("Readings", "Interpretaciones"))), .. readings.Select(Cell.Text)]);
    }

    private static IEnumerable<Mark> Marks(Result? result, MarkKind kind) => result?.Marks.Where(mark => mark.Kind == kind) ?? [];

    private IEnumerable<Block> SideBySide()
    {
        IEnumerable<Row> Lines(Evaluation run) =>
        [
            Row.Heading(kit.Labels.Title(run.RuleSet)),
            .. run.RuleSet.Headline.Where(shown => run.Facts.Keys(shown).Take(9).Count() < 9).SelectMany(shown => kit.Tables.Lines(run.ResultsOf(shown))),
            .. Checks.Made(run).Where(check => check.Symbol.Indices.Length == 0 && !run.RuleSet.Headline.Exists(shown => shown.Value == check.Symbol)).SelectMany(check => kit.Tables.Lines([check])),
        ];
        return [kit.Tables.Listed(kit.Words("Main results", "Resultados principales"), lineup.Runs.SelectMany(Lines))];
    }

    // Codes share a plot only for what they declare comparable.
    private IEnumerable<Chart> Charts() => kit.Charts.Of(lineup.Runs, chart => chart.Series.All(shown => lineup.Of(shown.Value).Lines.Length > 0));

    private Section Own(Evaluation run)
    {
        var used = Relevance.Of(run);
        var leading = Leading.SelectMany(quantity => quantity.Lines).SelectMany(line => line.Present).Where(result => result.Evaluation == run && ResultTables.Speaks(result)).ToArray();
        var worked = Leading.Length > 0 ? Derivation.Steps(leading).Select(step => step.Result.Symbol).ToHashSet() : used;
        return new Section(
            kit.Labels.Title(run.RuleSet),
            [
                new Inputs(kit, run, worked).Section(),
                .. new Exhibits(kit, run).Blocks(),
                .. Leading.Length > 0 ? [] : kit.Charts.Of(run),
                new Checks(kit, run).Section(),
                new Section(kit.Words("Calculation sheet", "Memoria de cálculo"), [.. new WorkedExamples(kit, run).Of(run.RuleSet.Results.Where(worked.Contains))]),
            ],
            SectionRole.Detail);
    }
}
