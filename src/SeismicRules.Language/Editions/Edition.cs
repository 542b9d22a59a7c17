using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Editions;

/// <summary>The consolidated text of an edition: what it inherits and imports, with its own statements applied.</summary>
internal sealed class Edition(RuleFolder folder, Edition? amended)
{
    public RuleFolder Folder { get; } = folder;

    public SetId Id => Folder.Id;

    public Edition? Amended { get; } = amended;

    /// <summary>This edition, the one that it amends, and so on back to the first.</summary>
    public IEnumerable<Edition> Lineage => Amended is null ? [this] : Amended.Lineage.Prepend(this);

    public LocalText Title => Inherited("title") ?? new LocalText(Id.Id);

    public LocalText? Notice => Inherited("notice");

    public LocalText? Source => Folder.Header.Attributes.TextOf("source");

    public bool IsRenumbered => Folder.Header.Attributes.Has("renumbered");

    public OrderedDictionary<ProvisionKey, Provision> Provisions { get; } = amended is null ? [] : new(amended.Provisions);

    /// <summary>Provisions that this or an earlier edition repealed, each with the repeal as its last revision.</summary>
    public List<Provision> Repealed { get; } = [.. amended?.Repealed ?? []];

    public OrderedDictionary<string, LocalText?> Chapters { get; } = amended is null ? [] : new(amended.Chapters);

    /// <summary>Marks that still stand in the syntax of a provision, and no longer count.</summary>
    public HashSet<MarkSyntax> LiftedMarks { get; } = new(amended?.LiftedMarks ?? [], ReferenceEqualityComparer.Instance);

    public HashSet<SetId> Modules { get; } = [.. amended?.Modules ?? []];

    /// <summary>Every rule file and CSV table that the text comes from, oldest first.</summary>
    public List<SourceText> Files { get; } = [.. amended?.Files ?? []];

    /// <summary>Names that a broken statement may declare. Their uses are not reported as unknown.</summary>
    public HashSet<string> UncertainNames { get; } = [.. amended?.UncertainNames ?? []];

    /// <summary>Tables whose amendment is broken. Their gaps are not reported, as it may have filled them.</summary>
    public HashSet<string> UncertainTables { get; } = [.. amended?.UncertainTables ?? []];

    /// <summary>True where the amended edition or a module is missing, so that binding would report nothing but echoes.</summary>
    public bool LacksItsBase { get; set; } = amended?.LacksItsBase ?? false;

    public List<Diagnostic> Diagnostics { get; } = [.. amended?.Diagnostics ?? []];

    /// <summary>The provision of that name, or the table that has a column of that name.</summary>
    public Provision? Find(string name, string space = ProvisionKey.Values) =>
        Provisions.GetValueOrDefault(new ProvisionKey(space, name))
        ?? (space == ProvisionKey.Values ? Provisions.Values.FirstOrDefault(p => p.Syntax is TableSyntax table && table.Results.Any(column => column.Is(name))) : null);

    private LocalText? Inherited(string attribute) => Folder.Header.Attributes.TextOf(attribute) ?? Amended?.Inherited(attribute);
}
