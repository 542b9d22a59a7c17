using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Witnesses;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Diff;

/// <summary>What changed between two editions: the substance first, and wording and numbering in appendices.</summary>
internal sealed class DiffReport(EditionDiff diff, IReadOnlyDictionary<string, Finding> findings, ReportKit kit)
{
    private const int FewRewordings = 8;

    private readonly ChangeEntries entries = new(kit, diff, findings);
    private readonly RuleSet[] ruleSets = [diff.Old.RuleSet, diff.New.RuleSet];

    /// <param name="findings">Those of <see cref="WitnessSearch"/>, or none where there was no search.</param>
    public static Report Build(EditionDiff diff, IReadOnlyDictionary<string, Finding> findings, ReportOptions options) => new DiffReport(diff, findings, new ReportKit(options)).Build();

    /// <summary>Different codes share no provisions, so they are lined up by topic.</summary>
    public static Report OfCodes(IReadOnlyList<RuleSet> ruleSets, ReportOptions options)
    {
        var kit = new ReportKit(options);
        var names = Prose.List(ruleSets.Select(ruleSet => (Prose)kit.Labels.Title(ruleSet)), options);
        var matrix = TopicMatrix.Build(ruleSets, options);
        var lead = matrix is null
            ? kit.Say($"{names} are different codes and declare no topics, so there is nothing to line up.", $"{names} son normas distintas y no declaran temas, así que no hay nada que cotejar.")
            : kit.Say($"{names} are different codes, so they are lined up topic by topic.", $"{names} son normas distintas, así que se cotejan tema por tema.");
        return new Report("diff", kit.Words("What each code says", "Qué dice cada norma"), options,
            [new Paragraph(lead, ParagraphStyle.Lead), .. kit.Provenance.Notices(ruleSets), .. matrix is null ? [] : new[] { matrix }, kit.Provenance.Appendix(ruleSets, [])]);
    }

    private Report Build()
    {
        // The fields of a list that comes or goes are in its own entry.
        var substance = diff.Changes.Where(change => (!change.IsEditorial || change.IsEquivalent)
            && !(change.Symbol is ValueSymbol { List: { } list } && (diff.Old.Find(list) is null || diff.New.Find(list) is null))).ToList();
        var chapters = substance.GroupBy(Chapter).ToList();
        Block[] overview = substance.Count > 1 ? [Overview(chapters)] : [];
        return new Report("diff", kit.Words($"Changes from {ruleSets[0].Id} to {ruleSets[1].Id}", $"Cambios de {ruleSets[0].Id} a {ruleSets[1].Id}"), kit.Options,
        [
            .. Summary(), .. kit.Provenance.Notices(ruleSets), .. overview, AllChanges(),
            .. chapters.Select(chapter => new Section(chapter.Key, [.. chapter.Select(entries.Entry)])),
            Reworded(), Renumbered(), kit.Provenance.Appendix(ruleSets, []),
        ])
        {
            Subtitle = kit.Options.Words(ruleSets[1].Edition.Title),
        };
    }

    private string Chapter(Change change) =>
        change.Symbol.Provision.Chapter is { } name && (ruleSets[1].Edition.Chapters.GetValueOrDefault(name) ?? ruleSets[0].Edition.Chapters[name]) is { } title
            ? kit.Options.Words(title)
            : kit.Words("Provisions", "Disposiciones");

    private IEnumerable<Block> Summary()
    {
        var counts = diff.Changes.CountBy(change => change.Kind).ToDictionary();
        Prose Listed(params (ChangeKind Kind, string One, string Many)[] kinds) => Prose.List(
            kinds.Where(kind => counts.ContainsKey(kind.Kind)).Select(kind => (Prose)$"{counts[kind.Kind]} {kit.Words(entries.Words(kind.Kind), counts[kind.Kind] == 1 ? kind.One : kind.Many)}"), kit.Options);
        var substance = Listed((ChangeKind.Changed, "modificada", "modificadas"), (ChangeKind.Added, "nueva", "nuevas"), (ChangeKind.Repealed, "derogada", "derogadas"));
        var editorial = Listed((ChangeKind.Reworded, "con otra redacción", "con otra redacción"), (ChangeKind.Renumbered, "renumerada", "renumeradas"));
        Prose[] sentences =
        [
            substance.IsEmpty ? kit.Words("No provision changes its meaning.", "Ninguna disposición cambia de contenido.") : kit.Say($"Provisions: {new Strong(substance)}.", $"Disposiciones: {new Strong(substance)}."),
            editorial.IsEmpty ? Prose.Empty : kit.Say($"With the same meaning: {editorial}.", $"Con el mismo contenido: {editorial}."),
        ];
        yield return new Paragraph(Prose.Join(" ", sentences), ParagraphStyle.Lead);
        var found = findings.Values.Count(finding => finding.Witness is not null);
        if (found > 0)
        {
            yield return new Paragraph(kit.Words(
                $"A witness is a small case in which a changed provision itself gives another result. Witnesses found: {found} of {findings.Count}. Each shows that a change can matter, not how much it usually does.",
                $"Un caso testigo es un caso pequeño en el que la propia disposición modificada da otro resultado. Casos testigo hallados: {found} de {findings.Count}. Cada uno muestra que el cambio puede influir, no cuánto suele influir."));
        }
    }

    // Steps on the way are left to the chapters, unless nothing else shows their change.
    private Table Overview(List<IGrouping<string, Change>> chapters)
    {
        var witnesses = new WitnessText(kit);
        bool IsListed(Change change) => change.Kind == ChangeKind.Changed
            ? !diff.Changes.Any(other => other.Through.Contains(change.Name))
            : change.IsEquivalent || change.Symbol is ValueSymbol { IsAuxiliary: false } or ListSymbol or UseSymbol;
        Row Line(Change change) => new([
            Cell.Text(kit.Labels.Of(change.Symbol)), Cell.Text(entries.Clause(change.Symbol)), Cell.Text(entries.Words(change.Kind)), Cell.Text(witnesses.Brief(change, findings.GetValueOrDefault(change.Name)))]);
        return new Table(
            kit.Words("The changes at a glance", "Resumen de los cambios"),
            [new(kit.Words("Provision", "Disposición")), new(kit.Words("Clause", "Artículo")), new(kit.Words("Change", "Cambio")), new(kit.Words("In its witness", "En su caso testigo"))],
            [.. chapters.Where(chapter => chapter.Any(IsListed)).SelectMany(chapter => chapter.Where(IsListed).Select(Line).Prepend(Row.Heading(chapter.Key)).Skip(chapters.Count > 1 ? 0 : 1))]);
    }

    private Table AllChanges()
    {
        var witnesses = new WitnessText(kit);
        return new Table(
            kit.Words("All changes", "Todos los cambios"),
            [
                new(kit.Words("Name", "Nombre")), new(kit.Words("Provision", "Disposición")), new(kit.Words("Change", "Cambio")), .. ClauseColumns(),
                new(kit.Words("Result", "Resultado")), new(kit.Words("In its witness", "En su caso testigo")), new(kit.Words("Reaches", "Alcanza a")),
            ],
            [.. diff.Changes.Select(change => new Row([
                Cell.Text(change.Name), Cell.Text(kit.Labels.Of(change.Symbol)), Cell.Text(entries.Words(change.Kind)), Cell.Text(entries.Clause(change.Old)), Cell.Text(entries.Clause(change.New)),
                Cell.Text(findings.GetValueOrDefault(change.Name)?.Witness?.Outcome.To.Key.ToString() ?? ""), Cell.Text(witnesses.Brief(change, findings.GetValueOrDefault(change.Name))),
                Cell.Text(string.Join(' ', change.Affects))]))])
        { IsMain = true, IsDataOnly = true };
    }

    private IEnumerable<Column> ClauseColumns() => ruleSets.Select(ruleSet => new Column(kit.Words($"Clause in {ruleSet.Id.Edition}", $"Artículo en {ruleSet.Id.Edition}")));

    private Section Reworded()
    {
        Cell Quoted(LocalText? text, LocalText? other) => text is null ? Cell.State("—")
            : Cell.Text(other is not null && kit.Options.Words(text) == kit.Options.Words(other) ? text.In(kit.Options.Lang == Lang.Es ? Lang.En : Lang.Es) : kit.Options.Words(text));
        Row Line(Change change, Rewording? text) => new([
            Cell.Text(entries.Title(change)), Cell.Text(text is null ? kit.Words("place of a mark or a reason, or spelling of a key", "lugar de una salvedad o de un motivo, o grafía de una clave") : What(text)),
            text is null ? Cell.Empty : Quoted(text.Old, text.New), text is null ? Cell.Empty : Quoted(text.New, text.Old)]);
        ImmutableArray<Row> rows = [.. diff.Changes.SelectMany(change =>
            (change is { Kind: ChangeKind.Reworded, IsEquivalent: false } ? change.Rewordings.DefaultIfEmpty() : change.Rewordings.Where(text => text.What != "meaning")).Select(text => Line(change, text)))];
        ImmutableArray<Column> columns = [new(kit.Words("Provision", "Disposición")), new(kit.Words("What", "Qué")), .. ruleSets.Select(ruleSet => new Column(ruleSet.Id.ToString()))];
        return new Section(kit.Words("Wording", "Redacción"), rows.IsEmpty ? [] : [new Table("", columns, rows)], SectionRole.Appendix) { AlwaysShown = rows.Length <= FewRewordings };
    }

    private string What(Rewording text) => text.What switch
    {
        "label" => kit.Words("label", "nombre"),
        "help" => kit.Words("help", "ayuda"),
        "reading" => kit.Words("reading", "interpretación"),
        "unverified" => kit.Words("unverified", "sin verificar"),
        "refer" => kit.Words("reason of a referral", "motivo de la remisión"),
        "says" => kit.Words("summary of the topic", "resumen del tema"),
        "symbol" => kit.Words("symbol", "símbolo"),
        "alias" => kit.Words("other names", "otros nombres"),
        _ => kit.Words("presentation", "presentación"),
    } + (text.Part is null ? "" : $" ({text.Part})");

    private Section Renumbered()
    {
        ImmutableArray<Row> rows = [.. diff.Changes.Where(change => change.IsEditorial && change.Old!.Cite != change.New!.Cite && change.Symbol is not ValueSymbol { List: not null })
            .Select(change => new Row([Cell.Text(entries.Title(change)), Cell.Text(entries.Clause(change.Old)), Cell.Text(entries.Clause(change.New))]))];
        return new Section(
            kit.Words("Renumbering", "Cambios de numeración"), rows.IsEmpty ? [] : [new Table("", [new(kit.Words("Provision", "Disposición")), .. ClauseColumns()], rows)], SectionRole.Appendix);
    }
}
