using SeismicRules.Language;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>Tells what a name in a case means: to this rule set, to another one that is loaded, or to none.</summary>
internal sealed class KnownNames(Compilation compilation)
{
    private readonly Dictionary<(SetId Near, string? List, string Name), bool> known = [];
    private readonly Dictionary<(SetId Id, string? List), HashSet<string>> spellings = [];

    public static IEnumerable<string> SpellingsOf(DeclaredSymbol symbol) => [symbol.Name, .. symbol.Aliases, symbol.Label.En, symbol.Label.In(Lang.Es)];

    /// <summary>By its name or an alias and, where no rule set has that very name, in another case or by its label.</summary>
    public T? Match<T>(IEnumerable<T> candidates, string name, SetId near, string? list = null)
        where T : DeclaredSymbol
    {
        if ((candidates.FirstOrDefault(symbol => symbol.Name == name) ?? candidates.FirstOrDefault(symbol => symbol.Aliases.Contains(name))) is { } exact)
            return exact;
        var folded = Spelling.Fold(name);
        var loose = candidates.Where(symbol => SpellingsOf(symbol).Any(text => Spelling.Fold(text) == folded));
        return loose.ToList() is [var sole] && !IsKnown(name, near, list) ? sole : null;
    }

    /// <summary>Whether any loaded edition has a value of that name or, given a list, a field. The nearest are asked first, so few are read.</summary>
    public bool IsKnown(string name, SetId near, string? list = null)
    {
        if (!known.TryGetValue((near, list, name), out var isKnown))
            known[(near, list, name)] = isKnown = EditionsFrom(near).Any(edition => Declares(edition, list, name));
        return isKnown;
    }

    /// <summary>Whether any loaded edition has an input or field with that name, alias or label, however it is typed.</summary>
    public bool IsSpeltByAny(string name, SetId near, string? list = null) => EditionsFrom(near).Any(edition =>
    {
        if (!spellings.TryGetValue((edition.Id, list), out var folded))
            spellings[(edition.Id, list)] = folded = [.. InputsOf(edition, list).SelectMany(SpellingsOf).Select(text => Spelling.Fold(text))];
        return folded.Contains(Spelling.Fold(name));
    });

    /// <summary>The names and aliases of the inputs of every loaded edition or, given a list, of its fields.</summary>
    public IEnumerable<string> All(string? list = null) => EditionsFrom(new SetId("", "")).SelectMany(edition => InputsOf(edition, list)).SelectMany(NamesOf).Distinct();

    private IEnumerable<Edition> EditionsFrom(SetId near) => compilation.Ids.OrderBy(id => id.Id != near.Id).Select(compilation.FindEdition).OfType<Edition>();

    private static IEnumerable<DeclarationSyntax> InputsOf(Edition edition, string? list) => list is null
        ? edition.Provisions.Values.Select(provision => provision.Syntax).Where(syntax => syntax is InputSyntax or ListSyntax)
        : (edition.Find(list)?.Syntax as ListSyntax)?.Fields ?? [];

    private static IEnumerable<string> NamesOf(DeclarationSyntax input) => input.Attributes.ItemsOf("alias").Select(alias => alias.Unquoted).Prepend(input.Name.Text);

    private static IEnumerable<string> SpellingsOf(DeclarationSyntax input) =>
        input.Attributes.TextOf("label") is { } label ? [.. NamesOf(input), label.En, label.In(Lang.Es)] : NamesOf(input);

    private static bool Declares(Edition edition, string? list, string name)
    {
        if (list is null && edition.Find(name)?.Syntax is { } found and not (UseSyntax or FunctionSyntax) && (found is not TableSyntax table || table.Results.Any(column => column.Is(name))))
            return true;
        return InputsOf(edition, list).SelectMany(NamesOf).Contains(name);
    }
}
