using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Comparing;

/// <summary>A provision that changed, or an input that the case gives differently. The symbol is the later edition's.</summary>
internal sealed record CausePart(DeclaredSymbol Symbol, bool IsGiven);

/// <summary>One part, or several that act only together. Causes are equal where their names are.</summary>
internal sealed class Cause : IEquatable<Cause>
{
    public Cause(params IEnumerable<CausePart> parts)
    {
        Parts = [.. parts.DistinctBy(part => part.Symbol.FullName).OrderBy(part => part.Symbol.FullName, StringComparer.Ordinal)];
        Name = string.Join(" + ", Parts.Select(part => part.Symbol.FullName));
    }

    public ImmutableArray<CausePart> Parts { get; }

    public string Name { get; }

    public static Cause Joint(IEnumerable<Cause> causes) => new(causes.SelectMany(cause => cause.Parts));

    public bool Equals(Cause? other) => Name == other?.Name;

    public override bool Equals(object? obj) => Equals(obj as Cause);

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Name;
}

/// <summary>A cause's part in the change of a number, in base units. A verdict, an option or a state has causes, and no amounts.</summary>
internal sealed record Effect(Cause Cause, double? Amount);
