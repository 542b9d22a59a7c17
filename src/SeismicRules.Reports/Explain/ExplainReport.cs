using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Explain;

/// <summary>The report of <c>explain</c>: a result's working, and under it that of each value that it reads, down to the inputs.</summary>
internal sealed class ExplainReport
{
    private const int FewAlike = 3;
    private const int MostAlike = 12;

    private readonly ReportKit kit;
    private readonly HashSet<ValueKey> shown = [];
    private readonly HashSet<ValueSymbol> exemplified = [];
    private readonly List<Result> steps = [];

    private ExplainReport(ReportOptions options) => kit = new ReportKit(options);

    /// <param name="results">One or more results of one value in one case.</param>
    public static Report Build(string caseTitle, IReadOnlyList<Result> results, ReportOptions options) => new ExplainReport(options).Of(caseTitle, results);

    private static bool HasWorking(Result result) => result.Origin is Origin.Computed or Origin.Derived or Origin.Bound;

    private static Prose Aside(params string[] parts) => string.Join("; ", parts.Where(part => part.Length > 0)) is { Length: > 0 } text ? new Muted($"({text})") : Prose.Empty;

    private Report Of(string caseTitle, IReadOnlyList<Result> results)
    {
        var (first, ruleSet) = (results[0], results[0].Evaluation.RuleSet);
        var tree = new Tree([.. results.Select(Node)]);
        var needs = results.SelectMany(result => result.Needs).ToArray();
        Prose[] notes =
        [
            needs.Length == 0 ? Prose.Empty : kit.Say($"It needs: {kit.Gaps.Ask(needs)}.", $"Falta: {kit.Gaps.Ask(needs)}."),
            .. results.Select(result => result.Reason?.Text).Distinct().Select(reason => (Prose)(reason is null ? "" : kit.Options.Words(reason))),
            kit.Marks.Summary(),
        ];
        var answer = Prose.List(results.Take(MostAlike).Select(result => (Prose)$"{new Strong(kit.Values.Of(result))}{(results.Count > 1 ? $" ({kit.Labels.Indices(result)})" : "")}"), kit.Options);
        return new Report(
            "explain",
            results.Count == 1 ? kit.Labels.Of(first) : kit.Labels.Of(first.Symbol),
            kit.Options,
            [
                .. results.Count <= MostAlike ? [new Paragraph($"{kit.Labels.Of(first.Symbol)}: {answer}.", ParagraphStyle.Lead)] : new Block[] { Listed(results) },
                .. notes.Where(note => !note.IsEmpty).Select(note => new Paragraph(note)),
                .. kit.Provenance.Notices([ruleSet]),
                tree,
                Listed(steps) with { Caption = kit.Words("Steps", "Pasos"), IsMain = true, IsDataOnly = true },
                kit.Marks.Appendix(),
                kit.Provenance.Appendix([ruleSet], [new ReportedCase(caseTitle, first.Evaluation.Facts)]),
            ])
        {
            Subtitle = caseTitle.Length == 0 ? kit.Labels.Title(ruleSet) : $"{caseTitle} — {kit.Labels.Title(ruleSet)}",
        };
    }

    private Table Listed(IEnumerable<Result> results) => kit.Tables.Listed("", results.SelectMany(result => kit.Tables.Lines([result])));

    private TreeNode Node(Result result)
    {
        if (!StackGuard.HasRoom)
            return StackGuard.OnFreshStack(() => Node(result));
        if (!shown.Add(result.Key))
            return new(Heading(result, HasWorking(result) ? kit.Words("as above", "véase arriba") : kit.Values.Of(result.Origin)), [], []);
        steps.Add(result);
        var heading = Heading(result, kit.Values.Of(result.Origin), kit.Labels.Cite(result.Symbol));
        return new(heading, kit.Sheet.Working(result), [.. Derivation.Operands(result).GroupBy(operand => operand.Symbol).SelectMany(Nodes)]);
    }

    // Many operands of one name share a node, which lists their values. Numbers are each worked out while they are few; of a run of verdicts, those that hold.
    private TreeNode[] Nodes(IEnumerable<Result> alike)
    {
        Result[] all = [.. alike];
        var isNumber = all[0].Symbol.Type is NumberType;
        if (all.Length <= FewAlike || (all.Length <= MostAlike && isNumber && all.Any(result => HasWorking(result) && !shown.Contains(result.Key))))
            return Array.ConvertAll(all, Node);
        var label = kit.Labels.Of(all[0].Symbol);
        var fresh = all.Where(result => !shown.Contains(result.Key)).ToArray();
        if (fresh.Length == 0)
            return [new($"{label} {new Muted(kit.Words($"({all.Length} values, as above)", $"({all.Length} valores; véase arriba)"))}", [], [])];

        var worked = fresh.Where(HasWorking).ToArray();
        var telling = worked.Where(result => result.Symbol.Type is BooleanType && result.Raw == 1).ToArray();
        var examples = telling.Length is > 0 and <= FewAlike ? telling : exemplified.Add(all[0].Symbol) ? [.. worked.OrderBy(result => result.HasValue).Take(1)] : [];
        var children = Array.ConvertAll(examples, Node);
        steps.AddRange(fresh.Where(result => shown.Add(result.Key)));
        var byValue = all.GroupBy(result => result.Text).ToArray();
        Block listing = byValue.Length > MostAlike ? Listed(fresh) : new Paragraph(Prose.Join(". ", byValue.Select(same =>
            (Prose)$"{new Strong(kit.Values.Of(same.First()))} ({string.Join("; ", same.Select(result => kit.Labels.Indices(result)))})")));
        var origins = string.Join(", ", all.Select(result => kit.Values.Of(result.Origin)).Distinct());
        return [new($"{label}{kit.Marks.References(all.SelectMany(result => result.Marks))} {Aside(origins, kit.Labels.Cite(all[0].Symbol))}", [listing], [.. children])];
    }

    private Prose Heading(Result result, params string[] asides) =>
        Prose.Join(" ", [$"{kit.Labels.Of(result)}: {new Strong(kit.Values.Of(result))}{kit.Sheet.OwnMarks(result)}", Aside(asides)]);
}
