using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Eval;

/// <summary>A case with its results under one rule set.</summary>
internal sealed record EvaluatedCase(string Title, Evaluation Evaluation, string? Source = null)
{
    public HashSet<ValueSymbol> Relevant => field ??= Relevance.Of(Evaluation);
}

/// <summary>The report of <c>eval</c>: the answer first, then all that it rests on.</summary>
internal static class EvalReport
{
    /// <param name="cases">One or more, all under the same rule set.</param>
    public static Report Build(IReadOnlyList<EvaluatedCase> cases, ReportOptions options)
    {
        var kit = new ReportKit(options);
        var ruleSet = cases[0].Evaluation.RuleSet;
        var titled = cases.Select((one, i) => one.Title.Trim().Length > 0 ? one : one with { Title = kit.Words("Case", "Caso") + (cases.Count > 1 ? $" {i + 1}" : "") }).ToArray();
        var (opening, body) = titled is [var only] ? OneCase(kit, only) : SeveralCases(kit, titled);
        var marks = kit.Marks.Summary();
        return new Report(
            "eval",
            titled is [var single] ? single.Title : kit.Words($"{cases.Count} cases", $"{cases.Count} casos"),
            options,
            [
                .. opening,
                .. marks.IsEmpty ? [] : new[] { new Paragraph(marks) },
                .. kit.Provenance.Notices([ruleSet]),
                .. body,
                .. options.IsBrief ? [] : new[] { AllResults(kit, titled) },
                kit.Marks.Appendix(),
                kit.Provenance.Appendix([ruleSet], titled.Select(one => new ReportedCase(one.Title, one.Evaluation.Facts, one.Source))),
            ])
        {
            Subtitle = kit.Labels.Title(ruleSet),
        };
    }

    private static (Block[] Opening, Block[] Body) OneCase(ReportKit kit, EvaluatedCase evaluated)
    {
        var (evaluation, used) = (evaluated.Evaluation, evaluated.Relevant);
        var (ruleSet, exhibits) = (evaluation.RuleSet, new Exhibits(kit, evaluation));
        string Heading(string chapter) => ruleSet.Edition.Chapters.GetValueOrDefault(chapter) is { } title ? kit.Options.Words(title) : kit.Words("General", "Generalidades");
        var chapters = ruleSet.Results.GroupBy(value => value.Provision.Chapter ?? "").Select(same => new Chapter(Heading(same.Key), [.. same])).ToArray();
        bool IsListed(ValueSymbol value) => value is { Kind: ValueKind.Formula or ValueKind.Column, IsAuxiliary: false } && used.Contains(value) && !exhibits.ShowsWhole(value);
        var results = chapters.Select(chapter => chapter with { Values = Array.FindAll(chapter.Values, IsListed) });
        var worked = chapters.Select(chapter => new Section(chapter.Heading, [.. new WorkedExamples(kit, evaluation).Of(chapter.Values.Where(used.Contains))]));

        return (
            [.. new Answer(kit, evaluation).Sentences()],
            [
                .. kit.Tables.Of(evaluation, kit.Words("Main results", "Resultados principales"), ruleSet.Headline.Where(shown => ResultTables.RowIndex(shown) is null || !exhibits.ShowsWhole(shown.Value))),
                .. exhibits.Blocks(),
                .. kit.Charts.Section(evaluation),
                new Inputs(kit, evaluation, used).Section(),
                Results(kit, evaluation, results),
                new Checks(kit, evaluation).Section(),
                kit.Gaps.Section(evaluation),
                kit.Options.Detail(kit.Words("Calculation sheet", "Memoria de cálculo"), () => worked),
            ]);
    }

    private static Section Results(ReportKit kit, Evaluation evaluation, IEnumerable<Chapter> chapters)
    {
        List<Row> lines = [];
        List<Block> sections = [];
        foreach (var (heading, values) in chapters)
        {
            var (own, columns) = kit.Tables.Split(evaluation, values.Select(ResultTables.Whole));
            lines.AddRange(own.Length == 0 ? [] : [Row.Heading(heading), .. own]);
            sections.Add(new Section(heading, [.. columns]));
        }

        return new Section(kit.Words("Results", "Resultados"), [.. lines.Count == 0 ? [] : new[] { kit.Tables.Listed("", lines) }, .. sections]);
    }

    private static (Block[] Opening, Block[] Body) SeveralCases(ReportKit kit, EvaluatedCase[] cases)
    {
        var ruleSet = cases[0].Evaluation.RuleSet;
        var keys = ruleSet.Headline.Where(shown => ResultTables.RowIndex(shown) is null).SelectMany(cases[0].Evaluation.Facts.Keys)
            .Where(key => cases.Any(one => ResultTables.Speaks(one.Evaluation[key]))).ToArray();
        var failed = Array.ConvertAll(cases, one => Checks.Made(one.Evaluation).Count(check => check.Fails));
        Column Head(Result result) => new(
            kit.Labels.Symbol(result.Key) is { } symbol ? new InlineMath(symbol) : kit.Labels.Of(result), result.Symbol.Type is NumberType ? kit.Values.Unit(result.Unit).Name : "");
        var overview = new Table(
            kit.Words("The cases side by side", "Resumen de los casos"),
            [new(kit.Words("Case", "Caso")), .. keys.Select(key => Head(cases[0].Evaluation[key])), new(kit.Words("Checks made", "Verificaciones")), new(kit.Words("Failed", "No cumplen"))],
            [.. cases.Select((one, i) => new Row([
                Cell.Text(one.Title),

                // A key alone does not say which case it is of, so these cells lead nowhere.
                .. keys.Select(key => kit.Values.Bare(one.Evaluation[key], decimals: kit.Values.Decimals(cases.Select(other => other.Evaluation[key]))) with { Result = null }),
                Cell.Number(Figure.Count(Checks.Made(one.Evaluation).Count())),
                Cell.Number(Figure.Count(failed[i])) with { Emphasis = failed[i] > 0 ? Emphasis.Highlighted : Emphasis.None }]))]);
        static Section Section(string title, (Block[] Opening, Block[] Body) parts) => new(title, [.. parts.Opening, .. parts.Body]);
        var failing = failed.Count(count => count > 0);
        var lead = failing == 0
            ? kit.Say($"None of the {cases.Length} cases fails a check that could be made.", $"Ninguno de los {cases.Length} casos incumple las verificaciones que se pudieron hacer.")
            : kit.Say($"At least one check fails in {failing} of the {cases.Length} cases.", $"Al menos una verificación no se cumple en {failing} de los {cases.Length} casos.");
        return (
            [new Paragraph(lead, ParagraphStyle.Lead)],
            [overview, .. cases.Select(one => Section(one.Title, OneCase(kit, one)))]);
    }

    private static bool IsExported(EvaluatedCase evaluated, Result result) => !result.Symbol.IsAuxiliary
        && (result.Origin == Origin.Given || (ResultTables.Speaks(result) ? evaluated.Relevant.Contains(result.Symbol) : !result.Symbol.IsInput));

    private static Table AllResults(ReportKit kit, EvaluatedCase[] cases) => new(
        kit.Words("All results", "Todos los resultados"),
        [
            new(kit.Words("Case", "Caso")), new(kit.Words("Key", "Clave")), new(kit.Words("Quantity", "Concepto")), new(kit.Words("Value", "Valor")),
            new(kit.Words("Ratio", "Razón")), new(kit.Words("Clause", "Referencia")),
        ],
        [.. cases.SelectMany(one => one.Evaluation.Results.Where(result => IsExported(one, result)).Select(result => new Row([
            Cell.Text(one.Title),
            Cell.Text(result.Key.ToString()),
            Cell.Text(kit.Labels.Of(result)),
            ResultTables.Speaks(result) ? kit.Values.Cell(result) : kit.Values.Bare(result),
            result.Comparison?.Ratio is { } ratio ? Cell.Number(Figure.Ratio(ratio)) : Cell.Empty,
            Cell.Text(kit.Labels.Cite(result.Symbol))])))])
    {
        IsMain = true,
        IsDataOnly = true,
    };

    private sealed record Chapter(string Heading, ValueSymbol[] Values);
}
