using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Explain;

/// <summary>The report of <c>explain</c>: a result's working, and under it that of each value that it reads, down to the inputs.</summary>
internal sealed class ExplainReport
{
    // Past this many operands of one name, a table lists them and one is worked out.
    private const int MostAlike = 12;

    private readonly ReportKit kit;
    private readonly HashSet<ValueKey> shown = [];
    private readonly List<Result> steps = [];

    private ExplainReport(ReportOptions options) => kit = new ReportKit(options);

    /// <param name="results">One or more results of one value in one case.</param>
    public static Report Build(string caseTitle, IReadOnlyList<Result> results, ReportOptions options) => new ExplainReport(options).Of(caseTitle, results);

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
        var hasWorking = result.Origin is Origin.Computed or Origin.Derived or Origin.Bound;
        if (!shown.Add(result.Key))
            return new(Heading(result, hasWorking ? kit.Words("as above", "véase arriba") : kit.Values.Of(result.Origin)), [], []);
        steps.Add(result);
        var heading = Heading(result, string.Join("; ", new[] { kit.Values.Of(result.Origin), kit.Labels.Cite(result.Symbol) }.Where(part => part.Length > 0)));
        return new(heading, kit.Sheet.Working(result), [.. Derivation.Operands(result).GroupBy(operand => operand.Symbol).SelectMany(Nodes)]);
    }

    private IEnumerable<TreeNode> Nodes(IEnumerable<Result> alike)
    {
        Result[] all = [.. alike];
        if (all.Length <= MostAlike)
            return Array.ConvertAll(all, Node);
        var label = kit.Labels.Of(all[0].Symbol);
        var fresh = all.Where(result => !shown.Contains(result.Key)).ToArray();
        if (fresh.Length == 0)
            return [new($"{label} {new Muted(kit.Words($"({all.Length} values, as above)", $"({all.Length} valores; véase arriba)"))}", [], [])];

        var example = fresh.Where(result => result.Origin is not (Origin.Given or Origin.Absent)).OrderBy(result => result.State != State.Undetermined).Select(Node).Take(1).ToArray();
        steps.AddRange(fresh.Where(result => shown.Add(result.Key)));
        var note = kit.Words($"({all.Length} values{(example.Length > 0 ? ", one of them worked out" : "")})", $"({all.Length} valores{(example.Length > 0 ? "; se desarrolla uno" : "")})");
        return [new($"{label} {new Muted(note)}", [Listed(fresh)], [.. example])];
    }

    private Prose Heading(Result result, string aside) => Prose.Join(" ", [
        $"{kit.Labels.Of(result)}: {new Strong(kit.Values.Of(result))}{kit.Sheet.OwnMarks(result)}",
        aside.Length == 0 ? Prose.Empty : new Muted($"({aside})")]);
}
