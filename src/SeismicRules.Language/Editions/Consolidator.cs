using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Editions;

/// <summary>Applies the statements of a folder to what it inherits. They apply kind by kind, so their order in the files does not matter.</summary>
internal sealed partial class Consolidator(Edition edition, ITableFiles tableFiles, Func<ImportSyntax, Edition?> findModule)
{
    private readonly List<StatementSyntax> statements = [];
    private readonly Dictionary<StatementSyntax, string?> chapters = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<ProvisionKey, SyntaxToken> defined = [];

    private List<Diagnostic> Diagnostics => edition.Diagnostics;

    public void Run()
    {
        ReadFiles();
        foreach (var import in All<ImportSyntax>())
            Import(import);

        // A module may use the chapters of its importers.
        foreach (var chapter in All<ChapterSyntax>().Where(chapter => !edition.Id.IsModule && edition.Chapters[chapter.Name.Text] is null && IsCertain(chapter.Name)))
            Diagnostics.Add(EditionErrors.UntitledChapter(chapter.Name.Location, chapter.Name.Text, Spelling.Closest(chapter.Name.Text, TitledChapters)));
        if (edition.LacksItsBase)
            return;

        foreach (var lift in All<LiftSyntax>())
            Lift(lift);
        foreach (var target in All<RepealSyntax>().SelectMany(repeal => repeal.Targets))
            Repeal(target);
        foreach (var statement in statements)
            Define(statement, chapters[statement]);
        foreach (var entry in All<RenumberSyntax>().SelectMany(renumber => renumber.Entries))
            Reword(entry, RevisionKind.Renumbered);
        foreach (var reword in All<RewordSyntax>())
            Reword(reword, RevisionKind.Reworded);
    }

    private IEnumerable<string> TitledChapters => edition.Chapters.Where(chapter => chapter.Value is not null).Select(chapter => chapter.Key);

    private IEnumerable<T> All<T>() => statements.OfType<T>();

    private bool IsCertain(SyntaxToken name) => !edition.UncertainNames.Contains(name.Text) && !edition.LacksItsBase;

    private void Doubt(string[] names)
    {
        edition.UncertainNames.UnionWith(names);
        edition.UncertainTables.UnionWith(names);
    }

    private void ReadFiles()
    {
        foreach (var tree in edition.Folder.Trees)
        {
            edition.Files.Add(tree.Source);
            Diagnostics.AddRange(tree.Diagnostics);
            string? chapter = null;
            foreach (var statement in tree.Statements)
            {
                if (statement is BrokenSyntax broken)
                    Doubt(broken.Names);
                if (statement is ChapterSyntax heading)
                    edition.Chapters[chapter = heading.Name.Text] = heading.Title?.Text ?? edition.Chapters.GetValueOrDefault(chapter);
                AttributeCheck.Run(statement, Diagnostics);
                statements.Add(statement);
                chapters[statement] = chapter;
            }
        }

        foreach (var extra in All<HeaderSyntax>().Skip(1))
            Diagnostics.Add(EditionErrors.SecondHeader(extra.Id.Location, edition.Folder.Header.Location));
    }

    private void Import(ImportSyntax import)
    {
        if (findModule(import) is not { LacksItsBase: false } module)
        {
            edition.LacksItsBase = true;
            return;
        }

        if (!edition.Modules.Add(module.Id))
            return;
        edition.Modules.UnionWith(module.Modules);
        edition.Files.AddRange(module.Files.Except(edition.Files).ToList());
        edition.UncertainNames.UnionWith(module.UncertainNames);
        edition.LiftedMarks.UnionWith(module.LiftedMarks);
        Diagnostics.AddRange(module.Diagnostics);
        foreach (var (name, title) in module.Chapters)
            edition.Chapters[name] = edition.Chapters.GetValueOrDefault(name) ?? title;
        foreach (var (key, provision) in module.Provisions)
        {
            if (!edition.Provisions.TryAdd(key, provision) && !ReferenceEquals(edition.Provisions[key].History[0], provision.History[0]))
                Diagnostics.Add(NameErrors.Repeated(import.Module.Location, key.Name, edition.Provisions[key].Syntax.Name.Location));
        }
    }

    private void Define(StatementSyntax statement, string? chapter)
    {
        if ((statement as DeclarationSyntax ?? (statement as ChangeSyntax)?.Declaration) is not { } declaration)
            return;
        var verb = (statement as ChangeSyntax)?.Verb.Text;
        var key = ProvisionKey.Of(declaration);
        if (!defined.TryAdd(key, declaration.Name))
        {
            Diagnostics.Add(NameErrors.Repeated(declaration.Name.Location, key.Name, defined[key].Location));
            if (declaration is TableSyntax twin)
                edition.UncertainNames.UnionWith(twin.Results.Select(column => column.Text));
            return;
        }

        if (declaration is TableSyntax table && (declaration = Complete(table)!) is null)
        {
            Doubt([.. table.Results.Append(table.Name).Select(name => name.Text)]);
            return;
        }

        if (verb is "replace" or "amend")
            Change(statement, declaration, chapter, verb == "amend");
        else
            Add(statement, declaration, chapter, isMarkedAsNew: verb == "add");
    }

    private TableSyntax? Complete(TableSyntax table) =>
        TableShape.IsSound(table, Diagnostics) ? new CsvTable(table, tableFiles, IsTextInput, edition).Load() : null;

    private bool IsTextInput(ExpressionSyntax head) =>
        statements.Select(statement => statement is ChangeSyntax change ? change.Declaration : statement)
            .Concat(edition.Provisions.Values.Select(provision => provision.Syntax))
            .SelectMany(declaration => head is MemberSyntax ? (declaration as ListSyntax)?.Fields ?? [] : declaration is InputSyntax input ? [input] : Array.Empty<InputSyntax>())
            .FirstOrDefault(input => input.Name.Is(head.Last.Text))?.Type.Body is NameSyntax { Name: "text" };

    private void Add(StatementSyntax statement, DeclarationSyntax declaration, string? chapter, bool isMarkedAsNew)
    {
        var key = ProvisionKey.Of(declaration);
        if (edition.Provisions.TryGetValue(key, out var existing))
        {
            Diagnostics.Add(EditionErrors.ExistsAlready(declaration.Name.Location, key.Name, existing.History[0].Edition));
            return;
        }

        if (edition.Amended is not null && !isMarkedAsNew)
            Diagnostics.Add(EditionErrors.NoVerb(statement.First.Location, statement.First.Text));
        var revision = new Revision(edition.Id, edition.Amended is null ? RevisionKind.Declared : RevisionKind.Added, statement, null, declaration);
        edition.Provisions.Add(key, new Provision(declaration, chapter, [revision]));
    }

    private void Change(StatementSyntax statement, DeclarationSyntax declaration, string? chapter, bool isPartial)
    {
        var key = ProvisionKey.Of(declaration);
        if (edition.Find(key.Name, key.Space) is not { } old)
        {
            ReportMissing(declaration.Name, key.Space);
            edition.UncertainNames.Add(key.Name);
            return;
        }

        if (old.Name != key.Name && !isPartial && old.Syntax is TableSyntax owner && owner.Results.Count() > 1)
        {
            Diagnostics.Add(EditionErrors.IsAColumn(declaration.Name.Location, key.Name, old.Name));
            return;
        }

        if (old.History[^1] is { Statement: ChangeSyntax or DeclarationSyntax } earlier && earlier.Edition == edition.Id)
            Diagnostics.Add(NameErrors.Repeated(declaration.Name.Location, key.Name, earlier.Statement.Location));
        else if ((isPartial ? Merging.Amend(old.Syntax, declaration, Diagnostics) : Merging.Replace(old.Syntax, declaration)) is { } merged)
            Revise(old with { Chapter = chapter ?? old.Chapter }, isPartial ? RevisionKind.Amended : RevisionKind.Replaced, statement, merged);
        else
            edition.UncertainTables.Add(old.Name);
    }

    private void Revise(Provision old, RevisionKind kind, SyntaxNode statement, DeclarationSyntax revised)
    {
        var provision = old with { Syntax = revised, History = old.History.Add(new Revision(edition.Id, kind, statement, old.Syntax, revised)) };
        edition.Provisions.SetAt(edition.Provisions.IndexOf(old.Key), provision.Key, provision);
    }

    private void ReportMissing(SyntaxToken name, string space)
    {
        var names = edition.Provisions.Values.Where(provision => provision.Key.Space == space)
            .SelectMany(provision => provision.Syntax is TableSyntax table ? table.Results.Append(table.Name) : [provision.Syntax.Name]);
        if (IsCertain(name))
            Diagnostics.Add(EditionErrors.NothingToChange(name.Location, name.Text, Spelling.Closest(name.Text, names.Select(known => known.Text))));
    }
}
