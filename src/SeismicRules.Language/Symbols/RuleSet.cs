using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Tables;

namespace SeismicRules.Language.Symbols;

/// <summary>An edition with its names bound and its units checked, together with the editions that it uses.</summary>
internal sealed class RuleSet(Edition edition)
{
    public SetId Id => Edition.Id;

    public Edition Edition { get; } = edition;

    /// <summary>The edition's own scope first, then one for each <c>use</c>.</summary>
    public List<Scope> Scopes { get; } = [];

    public Scope Root => Scopes[0];

    /// <summary>The values of every scope, by slot.</summary>
    public List<ValueSymbol> Values { get; } = [];

    public List<ListSymbol> Lists { get; } = [];

    public List<FunctionSymbol> Functions { get; } = [];

    public List<BoundTable> Tables { get; } = [];

    public List<Mark> Marks { get; } = [];

    public int LocalCount { get; set; }

    public List<Shown> Headline { get; } = [];

    public List<ChartSymbol> Charts { get; } = [];

    public List<ExhibitSymbol> Exhibits { get; } = [];

    public List<TopicSymbol> Topics { get; } = [];

    public SemanticModel Model { get; } = new();

    public ImmutableArray<Diagnostic> Diagnostics { get; set; } = [];

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>The edition's own values other than fields, chapter by chapter.</summary>
    public IEnumerable<ValueSymbol> Results =>
        Root.Names.Values.OfType<ValueSymbol>().OrderBy(value => value.Provision.Chapter is { } chapter ? Edition.Chapters.IndexOf(chapter) : -1);

    /// <summary>The value, list, function or use with that <see cref="DeclaredSymbol.FullName"/>.</summary>
    public DeclaredSymbol? Find(string fullName)
    {
        var parts = fullName.Split('.');
        var symbol = Root.Names.GetValueOrDefault(parts[0]);
        foreach (var part in parts.Skip(1))
            symbol = symbol is ListSymbol list ? list.Field(part) : (symbol as UseSymbol)?.Used?.Names.GetValueOrDefault(part);
        return symbol;
    }

    public override string ToString() => Id.ToString();
}
