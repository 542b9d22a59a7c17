using SeismicRules.Language.Editions;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Diff;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Show;

/// <summary>The text of an edition chapter by chapter, or one provision with its history.</summary>
internal sealed class ShowReport(RuleSet ruleSet, ReportKit kit)
{
    public static Report Build(RuleSet ruleSet, ReportOptions options) => new ShowReport(ruleSet, new ReportKit(options)).Whole();

    public static Report Build(RuleSet ruleSet, ProvisionHistory history, ReportOptions options) => new ShowReport(ruleSet, new ReportKit(options)).One(history);

    private Report Whole()
    {
        var edition = ruleSet.Edition;
        var chapters = EditionPrinter.Chapters(edition).ToList();
        var index = new Table(
            kit.Words("Provisions", "Disposiciones"),
            [new(kit.Words("Name", "Nombre")), new(kit.Words("Provision", "Disposición")), new(kit.Words("Clause", "Artículo")), new(kit.Words("Source", "Texto"))],
            [.. chapters.SelectMany(chapter => chapter.Provisions).Select(provision => new Row(
                [Cell.Text(provision.Name), Cell.Text(Label(provision.Syntax)), Cell.Text(Clause(provision.Syntax)), Cell.Text(string.Join('\n', Source(edition, provision).Lines))]))])
        { IsMain = true, IsDataOnly = true };
        var sections = chapters.Select(chapter => new Section(
            chapter.Chapter is { } name && edition.Chapters[name] is { } title ? kit.Options.Words(title) : kit.Words("General", "Generalidades"),
            [.. chapter.Provisions.Select(provision => new Calculation(Label(provision.Syntax), Clause(provision.Syntax), [.. Typeset(provision), Source(edition, provision)]))]));
        return new Report("show", kit.Options.Words(edition.Title), kit.Options, [.. kit.Provenance.Notices([ruleSet]), index, .. sections, kit.Provenance.Appendix([ruleSet], [])])
        {
            Subtitle = kit.Words($"Consolidated text of {ruleSet.Id}", $"Texto consolidado de {ruleSet.Id}"),
        };
    }

    private Report One(ProvisionHistory history)
    {
        var (edition, provision) = (history.Standing.Edition, history.Standing.Provision!);
        var named = ProvisionHistory.Part(provision.Syntax, history.Name) is { } part && part.Attributes.Has("label") ? part : provision.Syntax;
        var notes = new DeclarationPrinter(edition).NotesOf(provision.Syntax).Distinct().Select(note => Source(edition, edition.Find(note, "note")!));
        var repeal = history.Steps[^1].Edition.Id.ToString();
        Block[] opening = history.IsRepealed
            ? [new Notice(kit.Words($"Repealed by {repeal}. This is its last text.", $"Derogada por {repeal}. Este es su último texto."), IsWarning: true)]
            : [.. Typeset(provision)];
        return new Report("show", $"{history.Name}: {Label(named)}", kit.Options,
        [
            .. opening, Source(edition, provision), .. notes,
            new Section(kit.Words("History", "Historial"), [Timeline(history), .. history.Steps.Zip(history.Steps.Skip(1), Amendment).OfType<Block>()]),
        ])
        {
            Subtitle = kit.Labels.Title(ruleSet),
        };
    }

    private Table Timeline(ProvisionHistory history)
    {
        Row Line(HistoryStep step) => new([
            Cell.Text(new Code(step.Edition.Id.ToString())), Cell.Text(string.Join(", ", step.Actions.Select(Words))),
            Cell.Text(step.Cite?.In(kit.Options.Lang) ?? ""), Cell.Text(step.Edition.Source?.In(kit.Options.Lang) ?? "")]);
        IEnumerable<Row> later = history.Later.Length == 0 ? [] : history.Later.Select(Line).Prepend(Row.Heading(kit.Words("Later editions", "Ediciones posteriores")));
        return new Table(
            "",
            [new(kit.Words("Edition", "Edición")), new(kit.Words("What it did", "Qué hizo")), new(kit.Words("Clause", "Artículo")), new(kit.Words("Instrument", "Instrumento"))],
            [.. history.Steps.Select(Line), .. later]);
    }

    // The table has the clauses already, so a step that only renumbers needs no more.
    private static SideBySide? Amendment(HistoryStep before, HistoryStep after) => after.Provision is null || after.Actions is [RevisionKind.Renumbered] ? null
        : SourceComparison.Of(before.Edition.Id, before.Provision is { } old ? [.. Source(before.Edition, old).Lines] : [], after.Edition.Id, [.. Source(after.Edition, after.Provision).Lines]);

    private static Listing Source(Edition edition, Provision provision) => new([.. new DeclarationPrinter(edition).Lines(provision.Syntax)]);

    private IEnumerable<Block> Typeset(Provision provision)
    {
        if (provision.Syntax is TableSyntax || provision.Key.Space != ProvisionKey.Values || ruleSet.Find(provision.Name) is not ValueSymbol { Definition: { } definition } value)
            return [];
        var formula = new Typesetter(kit, null).Math(definition);
        return [value.Kind == ValueKind.Check ? new Equation(formula, []) : new Equation(kit.Labels.InFormula(value, value.Indices.Select(index => index.Name)), [formula])];
    }

    private string Label(DeclarationSyntax declaration) => declaration.Attributes.TextOf("label")?.In(kit.Options.Lang) ?? declaration.Name.Text;

    private string Clause(DeclarationSyntax declaration) => declaration.Attributes.TextOf("cite")?.In(kit.Options.Lang) ?? "";

    private string Words(RevisionKind action) => action switch
    {
        RevisionKind.Declared => kit.Words("declared", "la establece"),
        RevisionKind.Added => kit.Words("added", "la incorpora"),
        RevisionKind.Replaced => kit.Words("replaced", "la sustituye"),
        RevisionKind.Amended => kit.Words("amended", "la modifica"),
        RevisionKind.Reworded => kit.Words("reworded", "cambia su redacción"),
        RevisionKind.Renumbered => kit.Words("renumbered", "la renumera"),
        RevisionKind.Lifted => kit.Words("lifted a mark", "retira una salvedad"),
        _ => kit.Words("repealed", "la deroga"),
    };
}
