using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Diffing;

/// <summary>A name that changes in several ways has the first of these that applies.</summary>
internal enum ChangeKind
{
    Added,
    Repealed,
    Changed,
    Reworded,
    Renumbered,
}

/// <summary>A text that differs: a label, a mark, a reason. <paramref name="What"/> is its keyword in rule files.</summary>
/// <param name="Part">The option that it belongs to, if any.</param>
internal sealed record Rewording(string What, string? Part, LocalText? Old, LocalText? New);

/// <summary>How one name differs between two editions. A side is null where that edition lacks the name.</summary>
internal sealed record Change(string Name, ChangeKind Kind, DeclaredSymbol? Old, DeclaredSymbol? New)
{
    public DeclaredSymbol Symbol => New ?? Old!;

    /// <summary>Whether it moves no result in any case: the clause or the wording alone differs.</summary>
    public bool IsEditorial => Kind >= ChangeKind.Reworded;

    /// <summary>The formula is written in another way, and is proved to mean the same.</summary>
    public bool IsEquivalent { get; init; }

    /// <summary>Its own definition differs, as against only something in <see cref="Through"/>.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The changed functions, choices, auxiliary tables and used rule sets that are part of its definition.</summary>
    public ImmutableArray<string> Through { get; init; } = [];

    /// <summary>The results that rest on it in either edition, itself first if it is one.</summary>
    public ImmutableArray<ValueSymbol> Affects { get; init; } = [];

    /// <summary>For a column whose two tables can be laid over one another, the cells that differ.</summary>
    public TableComparison? Table { get; init; }

    public ImmutableArray<Rewording> Rewordings { get; init; } = [];
}
