using System.Collections.Concurrent;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language;

/// <summary>An immutable set of rule folders. Each edition is compiled when it is first asked for, and an edit makes a new compilation.</summary>
internal sealed class Compilation
{
    private readonly OrderedDictionary<SetId, RuleFolder> folders = [];

    // Concurrent, so that an edit can take them over without waiting for the edition that is being compiled.
    private readonly ConcurrentDictionary<SetId, Edition?> editions = [];
    private readonly ConcurrentDictionary<SetId, RuleSet> ruleSets = [];
    private readonly ConcurrentDictionary<SetId, Diagnostic[]> findings = [];
    private readonly Lock gate = new();
    private readonly ITableFiles tableFiles;
    private readonly IEnumerable<IAnalyzer> analyzers;

    /// <summary>A later folder stands in for an earlier one of the same id and edition.</summary>
    public Compilation(IEnumerable<RuleFolder> folders, ITableFiles tableFiles, IEnumerable<IAnalyzer> analyzers)
    {
        foreach (var folder in folders)
            this.folders[folder.Id] = folder;
        this.tableFiles = tableFiles;
        this.analyzers = analyzers;
    }

    public IEnumerable<RuleFolder> Folders => folders.Values;

    /// <summary>Every edition of every rule set. Modules are left out.</summary>
    public IEnumerable<SetId> Ids => folders.Keys.Where(id => !id.IsModule);

    /// <summary>A compilation with other folders. Editions that build on none of them stay compiled, with their CSV tables as they were read.</summary>
    public Compilation With(IEnumerable<RuleFolder> changed)
    {
        var next = new Compilation(Folders.Concat(changed), tableFiles, analyzers);
        bool Stands(Edition? edition) => edition is { LacksItsBase: false }
            && edition.Lineage.Select(earlier => earlier.Id).Concat(edition.Modules).All(id => next.folders[id] == folders[id]);
        bool UsesStand(Scope scope) => Stands(scope.Edition) && scope.Names.Values.OfType<UseSymbol>().All(use => use.Used is not null);

        foreach (var (id, edition) in editions.Where(entry => Stands(entry.Value)))
            next.editions[id] = edition;
        foreach (var (id, ruleSet) in ruleSets.Where(entry => entry.Value.Scopes.TrueForAll(scope => UsesStand(scope) && next.editions.ContainsKey(scope.Edition.Id))))
            next.ruleSets[id] = ruleSet;
        foreach (var (id, found) in findings.Where(entry => next.ruleSets.ContainsKey(entry.Key)))
            next.findings[id] = found;
        return next;
    }

    public RuleFolder? FindFolder(SetId id) => folders.GetValueOrDefault(id);

    /// <summary>The consolidated text. Null if there is no such folder, or if the edition is among those that it builds on.</summary>
    public Edition? FindEdition(SetId id)
    {
        lock (gate)
        {
            if (editions.TryGetValue(id, out var known) || !folders.TryGetValue(id, out var folder))
                return known;
            editions[id] = null;
            return editions[id] = StackGuard.HasRoom ? Consolidate(folder) : null;
        }
    }

    /// <summary>The bound edition, with its errors if it has any.</summary>
    public RuleSet GetRuleSet(SetId id)
    {
        lock (gate)
        {
            if (!ruleSets.TryGetValue(id, out var ruleSet))
                ruleSets[id] = ruleSet = RuleSetBinder.Bind(FindEdition(id) ?? throw new ArgumentException($"There is no rule set {id}.", nameof(id)), this);
            return ruleSet;
        }
    }

    /// <summary>The errors of the editions or, where one has none, what the analyzers find in it. What several share is listed once.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics(IEnumerable<SetId> ids) => Ordered(ids.SelectMany(id => findings.GetOrAdd(id, _ => [.. Findings(id)])));

    public static ImmutableArray<Diagnostic> Ordered(IEnumerable<Diagnostic> diagnostics) =>
    [
        .. diagnostics.DistinctBy(d => d.Code == NameErrors.TooDeepCode ? d.Code : $"{d.Location} {d.Code} {d.Message.En}")
            .OrderBy(d => d.Location.Path, StringComparer.Ordinal).ThenBy(d => d.Location.Line).ThenBy(d => d.Location.Column),
    ];

    /// <summary>Why an edition that a header, an import or a use names cannot be had.</summary>
    public Diagnostic Unavailable(SetId id, Location at) => folders.ContainsKey(id)
        ? EditionErrors.BuildsOnItself(at, id)
        : EditionErrors.UnknownSet(at, id, folders.Keys.Where(known => known.IsModule == id.IsModule));

    // A module may rely on names that its importers declare, so it is bound only as part of them.
    private IEnumerable<Diagnostic> Findings(SetId id)
    {
        if (id.IsModule)
            return FindEdition(id)?.Diagnostics ?? [];
        var ruleSet = GetRuleSet(id);
        return ruleSet.HasErrors ? ruleSet.Diagnostics : ruleSet.Diagnostics.Concat(analyzers.SelectMany(analyzer => analyzer.Analyze(ruleSet)));
    }

    private Edition Consolidate(RuleFolder folder)
    {
        var edition = new Edition(folder, folder.Amends is { } amends ? FindEdition(amends) : null);
        if (folder.Amends is { } missing && edition.Amended is null)
        {
            edition.Diagnostics.Add(Unavailable(missing, folder.Header.Amends!.Location));
            edition.LacksItsBase = true;
        }

        new Consolidator(edition, tableFiles, import => FindModule(import, edition)).Run();
        return edition;
    }

    private Edition? FindModule(ImportSyntax import, Edition importer)
    {
        var id = new SetId(import.Module.ToString(), "");
        var module = FindEdition(id);
        if (module is null or { LacksItsBase: true })
            importer.Diagnostics.AddRange(module?.Diagnostics ?? [Unavailable(id, import.Module.Location)]);
        return module;
    }
}
