using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Compare;

/// <summary>The report of <c>compare</c>: the answer first, then each result under each rule set, then all that it rests on.</summary>
internal static class ComparisonReport
{
    /// <param name="onlyOpening">For editions, stops after the causes, for a page that shows those while the rest is made.</param>
    public static Report Build(CaseComparison comparison, string title, string? source, ReportOptions options, bool onlyOpening = false)
    {
        var kit = new ReportKit(options);
        var lineup = new Lineup(comparison);
        var (answer, body) = Parts(kit, lineup, onlyOpening);
        var ruleSets = comparison.Runs.Select(run => run.RuleSet).ToArray();
        title = title.Trim().Length > 0 ? title : kit.Words("Case", "Caso");
        var marks = kit.Marks.Summary();
        return new Report(
            "compare",
            title,
            options,
            [
                .. answer,
                .. marks.IsEmpty ? [] : new[] { new Paragraph(marks) },
                .. comparison.Warnings.Select(warning => new Notice(options.Words(warning.Message), IsWarning: true)),
                .. kit.Provenance.Notices(ruleSets),
                .. body,
                .. onlyOpening ? [] : new[] { AllResults(kit, lineup) },
                kit.Marks.Appendix(),
                kit.Provenance.Appendix(ruleSets, comparison.Runs.Select(run => new ReportedCase(title, run.Facts, source))),
            ])
        {
            Subtitle = string.Join("; ", ruleSets.GroupBy(ruleSet => options.Words(ruleSet.Edition.Title)).Select(same => $"{same.Key} ({string.Join(", ", same)})")),
        };
    }

    private static (Block[] Answer, Block[] Body) Parts(ReportKit kit, Lineup lineup, bool onlyOpening)
    {
        if (lineup.Comparison.IsOfEditions)
        {
            var editions = new EditionSections(kit, lineup);
            return ([.. editions.Answer()], [.. onlyOpening ? editions.Opening() : editions.Body()]);
        }

        var codes = new CodeSections(kit, lineup);
        return ([.. codes.Answer()], [.. codes.Body()]);
    }

    private static Table AllResults(ReportKit kit, Lineup lineup)
    {
        var later = Enumerable.Range(1, lineup.Runs.Count - 1).ToArray();
        var tables = new LineTables(kit, lineup);
        var names = lineup.Runs.Select(Lineup.Name).ToArray();
        IEnumerable<Line> Alone(Evaluation run) => run.RuleSet.Headline.Where(shown => lineup.Of(shown.Value).Lines.Length == 0).SelectMany(run.ResultsOf)
            .Select(result => new Line([.. lineup.Runs.Select(other => other == run ? result : null)]));
        var lines = lineup.All.Where(quantity => !quantity.Symbol.IsAuxiliary).SelectMany(quantity => quantity.Lines).Concat(lineup.Runs.SelectMany(Alone));
        return new Table(
            kit.Words("All results", "Todos los resultados"),
            [
                new(kit.Words("Key", "Clave")), new(kit.Words("Quantity", "Concepto")), .. names.Select(name => new Column(name)),
                .. later.Select(run => new Column($"{kit.Words("Change", "Cambio")} {names[run]}")),
                .. names.Select(name => new Column($"{kit.Words("Clause", "Referencia")} {name}")),
            ],
            [.. lines.Where(line => line.Present.Any(result => result.Origin != Origin.Absent)).Select(line => new Row([
                Cell.Text(line.First.Key.ToString()),
                Cell.Text(kit.Labels.Of(line.Last)),
                .. tables.Values(line),
                .. later.Select(run => line.ChangeAt(run)?.Relative is { } share ? Cell.Number(Figure.Percent(share, signed: true)) : Cell.Empty),
                .. line.Results.Select(result => Cell.Text(result is null ? "" : kit.Labels.Cite(result.Symbol)))]))])
        {
            IsMain = true,
            IsDataOnly = true,
        };
    }
}
