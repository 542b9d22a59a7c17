using SeismicRules.Engine.Impact;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Impact;

/// <summary>The report of <c>impact</c>: who gains and who loses, then each result that changes, then the rows counted apart.</summary>
internal static class ImpactReport
{
    private const int MostOnTerminal = 2;

    /// <param name="study">A finished study.</param>
    /// <param name="caseTitle">The title of the case that all rows share, if there is one.</param>
    /// <param name="messages">What was said on reading the inventory. Its warnings are repeated.</param>
    /// <param name="options">The reader's choices.</param>
    public static Report Build(ImpactStudy study, string caseTitle, IEnumerable<Diagnostic> messages, ReportOptions options)
    {
        var kit = new ReportKit(options);
        var words = new ImpactWords(kit, study);
        var tables = new TallyTables(kit, study, words);
        RuleSet[] ruleSets = [study.Before.RuleSet, study.After.RuleSet];
        Block[] answer = [.. new ImpactAnswer(kit, study, words).Blocks(), .. tables.Overview()];
        var changed = study.Results.Index().Where(result => result.Item.Tally.Changed.Rows > 0);
        return new Report(
            "impact",
            kit.Words($"Impact of going from {words.Before} to {words.After}", $"Impacto de pasar de {words.Before} a {words.After}"),
            options,
            [
                .. answer,
                .. messages.Where(message => message.Severity == Severity.Warning).Select(warning => new Notice(options.Words(warning.Message), IsWarning: true)),
                .. Marks(kit, study),
                .. kit.Provenance.Notices(ruleSets),
                .. changed.Select((result, i) => Details(kit, study, words, tables, result.Index) with { Role = i < MostOnTerminal && result.Item.IsAsked ? SectionRole.Main : SectionRole.Detail }),
                new RowsApart(kit, study, words).Section(),
                tables.Data(),
                kit.Marks.Appendix(),
                kit.Provenance.Appendix(
                    ruleSets,
                    new[] { study.Before, study.After }.Where(facts => facts.GivenKeys.Any()).Select(facts => new ReportedCase(caseTitle, facts)),
                    new Definition(kit.Words("Inventory", "Inventario"), $"{study.Source.Name}. SHA-256 {new Code(study.Source.Hash[..32])}")),
            ])
        {
            Subtitle = $"{study.Source.Name} · {words.RowCount(study.Rows)}",
        };
    }

    private static Section Details(ReportKit kit, ImpactStudy study, ImpactWords words, TallyTables tables, int position)
    {
        var result = study.Results[position];
        var details = new ChangeDetails(kit, study, words, result);
        return new(
            words.Label(result),
            [
                .. result.IsNumber ? details.Distribution() : details.Passages(),
                new Section(kit.Words("Main causes", "Causas principales"), [.. details.Causes()]),
                new Section(kit.Words("By ", "Por ") + study.Source.GroupHead, [.. result.IsAsked && study.Source.GroupHead is not null ? tables.ByGroup(position) : []]),
                new Section(result.IsNumber ? kit.Words("Largest changes", "Mayores cambios") : kit.Words("First rows that change", "Primeras filas que cambian"), [.. details.Largest()]),
            ]);
    }

    private static IEnumerable<Block> Marks(ReportKit kit, ImpactStudy study)
    {
        var marks = kit.Marks.Summary();
        var scope = study.Rows.Rows - study.Unread.Rows > study.SampleSize
            ? kit.Words("Readings and unverified figures were looked for in a sample of the rows.", "Las interpretaciones y cifras no verificadas se buscaron en una muestra de las filas.")
            : marks.IsEmpty ? "" : kit.Words("Each may bear on only some of the rows.", "Cada una puede afectar solo a algunas filas.");
        return scope.Length == 0 ? [] : [new Paragraph(Prose.Join(" ", [marks, scope]), ParagraphStyle.Note)];
    }
}
