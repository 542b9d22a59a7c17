using SeismicRules.Language.Editions;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Symbols;

/// <summary>
/// The names of one edition. A <c>use</c> binds the used edition afresh, as a scope inside the same rule set,
/// so that evaluation, explanations, causes and marks cross it without knowing.
/// </summary>
internal sealed class Scope(Edition edition, UseSymbol? use, UnitSystem units)
{
    public Edition Edition { get; } = edition;

    /// <summary>The <c>use</c> that brought this scope in. Null for the compiled edition itself.</summary>
    public UseSymbol? Use { get; } = use;

    public bool IsRoot => Use is null;

    public string Prefix { get; } = use is null ? "" : use.FullName + ".";

    public UnitSystem Units { get; } = units;

    /// <summary>Values, lists, functions and uses. Fields are found through their list.</summary>
    public OrderedDictionary<string, DeclaredSymbol> Names { get; } = [];

    public OrderedDictionary<string, ChoiceSymbol> Choices { get; } = [];

    public Dictionary<string, NoteSymbol> Notes { get; } = [];

    /// <summary>An input of a used set is read from the case unless a using set declares that name for itself.</summary>
    public bool ReadsFromCase(string input)
    {
        for (var outer = Use?.Scope; outer is not null; outer = outer.Use?.Scope)
        {
            if (outer.Names.GetValueOrDefault(input) is ValueSymbol or ListSymbol)
                return false;
        }

        return true;
    }
}
