using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Printing;

/// <summary>What one edition did to a name, and the provision that holds the name afterwards. After a repeal there is none.</summary>
internal sealed record HistoryStep(Edition Edition, RevisionKind[] Actions, Provision? Provision, LocalText? Cite);

/// <summary>A name through the editions. It is followed by name, so a column that moves to another table keeps its past.</summary>
/// <param name="Steps">The editions up to the one asked for that did something to it, oldest first.</param>
/// <param name="Later">Those that build on the one asked for.</param>
internal sealed record ProvisionHistory(Edition Edition, string Name, HistoryStep[] Steps, HistoryStep[] Later)
{
    /// <summary>The provision as it stands or, if it is repealed, as it last stood.</summary>
    public HistoryStep Standing => Steps.Last(step => step.Provision is not null);

    public bool IsRepealed => Steps[^1].Provision is null;

    /// <summary>Finds a provision, a column or a field (<c>storeys.height</c>), in force or repealed. Indices are ignored.</summary>
    public static ProvisionHistory? Of(Edition edition, string typed, Compilation compilation)
    {
        var bare = string.Concat(typed.Split('[').Select((piece, i) => i == 0 ? piece : piece[(piece.IndexOf(']', StringComparison.Ordinal) + 1)..])).Trim();
        var names = Names(edition).ToList();
        if ((names.Find(known => known == bare) ?? names.Find(known => known.EndsWith($".{bare}", StringComparison.Ordinal))) is not { } name)
            return null;
        var later = compilation.Ids.Where(id => id.Id == edition.Id.Id).Select(compilation.FindEdition).OfType<Edition>()
            .Where(other => other.Lineage.Skip(1).Contains(edition)).OrderBy(other => other.Lineage.Count());
        return new ProvisionHistory(edition, name, StepsIn(edition.Lineage.Reverse(), name), StepsIn(later, name));
    }

    /// <summary>Every name that has a history, those in force first.</summary>
    public static IEnumerable<string> Names(Edition edition) => edition.Lineage.SelectMany(one => one.Provisions.Values).SelectMany(provision => provision.Syntax switch
    {
        TableSyntax table => table.Results.Select(column => column.Text).Prepend(provision.Name),
        ListSyntax list => list.Fields.Select(field => $"{list.Name}.{field.Name}").Prepend(provision.Name),
        _ => [provision.Name],
    }).Distinct();

    private static HistoryStep[] StepsIn(IEnumerable<Edition> editions, string name)
    {
        // A value goes before a topic or a chart of the same name, in every edition alike.
        var all = editions.ToList();
        var isValue = all.SelectMany(edition => edition.Lineage).Any(edition => Holder(edition, name, isValue: true) is not null);
        return [.. all.Select(edition => Step(edition, name, isValue)).OfType<HistoryStep>()];
    }

    private static HistoryStep? Step(Edition edition, string name, bool isValue)
    {
        var (before, after) = (edition.Amended is null ? null : Holder(edition.Amended, name, isValue), Holder(edition, name, isValue));
        RevisionKind[] actions = (before, after) switch
        {
            (null, null) => [],
            (null, _) => [edition.Amended is null ? RevisionKind.Declared : RevisionKind.Added],
            (_, null) => [RevisionKind.Repealed],
            _ => [.. after.History.Where(revision => revision.Edition == edition.Id).Select(revision => revision.Kind == RevisionKind.Added ? RevisionKind.Replaced : revision.Kind).Distinct()],
        };
        var cite = after is null ? null : Part(after.Syntax, name)?.Attributes.TextOf("cite") ?? after.Syntax.Attributes.TextOf("cite");
        return actions.Length == 0 ? null : new HistoryStep(edition, actions, after, cite);
    }

    /// <summary>The column or the field that a name means, if it means one.</summary>
    public static DeclarationSyntax? Part(DeclarationSyntax declaration, string name) => declaration switch
    {
        TableSyntax table => table.Column(name),
        ListSyntax list => Array.Find(list.Fields, field => name == $"{list.Name}.{field.Name}"),
        _ => null,
    };

    private static Provision? Holder(Edition edition, string name, bool isValue) => name.Split('.') switch
    {
        [var list, _] => edition.Find(list) is { } owner && Part(owner.Syntax, name) is not null ? owner : null,
        _ => isValue ? edition.Find(name) : edition.Provisions.Values.FirstOrDefault(provision => provision.Name == name),
    };
}
