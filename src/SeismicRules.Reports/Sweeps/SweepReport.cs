using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Eval;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Sweeps;

/// <summary>The report of <c>sweep</c>: the answer and its charts, then the break points and every value.</summary>
internal static class SweepReport
{
    private const int MostTitled = 2;

    public static Report Build(SweepStudy study, string title, string? source, ReportOptions options)
    {
        var kit = new ReportKit(options);
        var words = new SweepWords(kit, study);
        var tables = new SweepTables(kit, study, words);
        var ruleSets = study.Cases.Select(one => one.RuleSet).ToArray();
        var charts = new SweepCharts(kit, study, words).All().ToArray();
        Block[] answer = [.. new SweepAnswer(kit, study, words).Blocks()];
        Block[] body =
        [
            .. charts.Take(1),
            new Section(kit.Words("Further charts", "Otros gráficos"), [.. charts.Skip(1)], SectionRole.Detail),
            new Section(kit.Words("Break points", "Puntos singulares"), [.. tables.Breaks()]),
            new Section(kit.Words("What has no value, and why", "Resultados sin valor y su motivo"), [.. tables.Gaps()]),
            new Section(kit.Words("Values", "Valores"), [.. tables.Values()]),
            .. study.Cases.Select((_, set) => Held(kit, study, words, set)),
            tables.Data(),
        ];
        var marks = kit.Marks.Summary();
        return new Report(
            "sweep",
            Title(kit, study, words),
            options,
            [
                .. answer,
                .. study.Warnings.Select(warning => new Notice(options.Words(warning.Message), IsWarning: true)),
                .. marks.IsEmpty ? [] : new[] { new Paragraph(marks) },
                .. kit.Provenance.Notices(ruleSets),
                .. body,
                kit.Marks.Appendix(),
                kit.Provenance.Appendix(ruleSets, study.Cases.Select(one => new ReportedCase(title, one.Facts, source))),
            ])
        {
            Subtitle = string.Join(" · ", new[] { title.Trim(), ruleSets is [var only] ? kit.Labels.Title(only) : string.Join(", ", ruleSets.Select(ruleSet => ruleSet.Id)) }.Where(part => part.Length > 0)),
        };
    }

    private static string Title(ReportKit kit, SweepStudy study, SweepWords words)
    {
        var labels = study.Columns.DistinctBy(column => column.Key.Value.FullName).Select(column => kit.Labels.Of(column.Key.Value)).ToArray();
        var results = labels.Length > MostTitled ? kit.Words("Results", "Resultados") : string.Join("; ", labels);
        return $"{results} {kit.Words("against", "frente a")} {string.Join("; ", study.Inputs.Reverse().Select(words.Label))}";
    }

    // The inputs that stay as they are: what the case gives, and the defaults that the varied inputs do not move.
    private static Section Held(ReportKit kit, SweepStudy study, SweepWords words, int set)
    {
        var facts = study.Cases[set].Facts.Clone();
        var varied = study.Inputs.Select(input => input.InSets[set]).ToArray();
        foreach (var key in varied.SelectMany(facts.Keys))
            facts[key] = States.Missing;
        var unmoved = study.Columns.Where(column => column.Set == set).Select(column => column.Key.Value).Distinct().SelectMany(value => value.Closure()).Distinct()
            .OfType<ValueSymbol>().Where(value => !value.Closure().Overlaps(varied.Select(input => input.Value)));
        return new Inputs(kit, new Evaluation(facts), [.. unmoved]).Section() with
        {
            Heading = kit.Words("Inputs that are not varied", "Datos que no varían") + (study.Cases.Count > 1 ? $": {words.Set(set)}" : ""),
            Role = SectionRole.Detail,
        };
    }
}
