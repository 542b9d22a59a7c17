using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Diff;

/// <summary>Lines up different codes: topics down, codes across, and in each cell what the code says and its clause.</summary>
internal static class TopicMatrix
{
    /// <summary>The topics that any of the rule sets declares, each with its statement in each of them, or null.</summary>
    public static IEnumerable<TopicSymbol?[]> Rows(IReadOnlyList<RuleSet> ruleSets) =>
        ruleSets.SelectMany(ruleSet => ruleSet.Topics).Select(topic => topic.Name).Distinct()
            .Select(name => ruleSets.Select(ruleSet => ruleSet.Topics.Find(topic => topic.Name == name)).ToArray());

    /// <summary>The matrix under its heading. With no topic it is empty, and so left out of a report.</summary>
    public static Section Section(IReadOnlyList<RuleSet> ruleSets, ReportOptions options, SectionRole role = SectionRole.Main) =>
        new(options.Words("What each code says", "Qué dice cada norma"), Build(ruleSets, options) is { } table ? [table] : [], role);

    /// <summary>Null where none of the rule sets declares a topic.</summary>
    public static Table? Build(IReadOnlyList<RuleSet> ruleSets, ReportOptions options)
    {
        ImmutableArray<Row> rows = [.. Rows(ruleSets).Select(topics => new Row(
            [Cell.Text(new Strong(options.Words(topics.OfType<TopicSymbol>().First().Label))), .. topics.Select(topic => Stated(topic, options))]))];
        return rows.IsEmpty ? null : new Table("", [new(options.Words("Topic", "Tema")), .. ruleSets.Select(ruleSet => new Column(ruleSet.Id.ToString()))], rows);
    }

    // That a rule set does not state a topic does not mean that the code has no rule on it.
    private static Cell Stated(TopicSymbol? topic, ReportOptions options) => topic?.Says is { } says
        ? Cell.Text(Prose.Join(" ", [options.Words(says), topic.Cite is { } cite ? new Muted($"({options.Words(cite)})") : Prose.Empty]))
        : Cell.State(options.Words("not stated in these rules", "no consta en estas reglas"));
}
