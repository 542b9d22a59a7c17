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

    /// <summary>By its name or an alias and, where no rule set has that very name, in another case or by its label.</summary>
    public T? Match<T>(IEnumerable<T> candidates, string name, SetId near, string? list = null)
        where T : DeclaredSymbol
    {
        if ((candidates.FirstOrDefault(symbol => symbol.Name == name) ?? candidates.FirstOrDefault(symbol => symbol.Aliases.Contains(name))) is { } exact)
            return exact;
        var folded = Spelling.Fold(name);
        var loose = candidates.Where(symbol => symbol.Aliases.Concat([symbol.Name, symbol.Label.En, symbol.Label.In(Lang.Es)]).Any(text => Spelling.Fold(text) == folded));
        return loose.ToList() is [var sole] && !IsKnown(name, near, list) ? sole : null;
    }

    /// <summary>Whether any loaded edition has a value of that name or, given a list, a field. The nearest are asked first, so few are read.</summary>
    public bool IsKnown(string name, SetId near, string? list = null)
    {
        if (!known.TryGetValue((near, list, name), out var isKnown))
        {
            var editions = compilation.Ids.OrderBy(id => id.Id != near.Id).Select(compilation.FindEdition).OfType<Edition>();
            known[(near, list, name)] = isKnown = editions.Any(edition => Declares(edition, list, name));
        }

        return isKnown;
    }

    private static bool Declares(Edition edition, string? list, string name)
    {
        if (list is null && edition.Find(name)?.Syntax is { } found and not (UseSyntax or FunctionSyntax) && (found is not TableSyntax table || table.Results.Any(column => column.Is(name))))
            return true;
        IEnumerable<DeclarationSyntax> inputs = list is null
            ? edition.Provisions.Values.Select(provision => provision.Syntax).Where(syntax => syntax is InputSyntax or ListSyntax)
            : (edition.Find(list)?.Syntax as ListSyntax)?.Fields ?? [];
        return inputs.Any(input => input.Name.Is(name) || input.Attributes.ItemsOf("alias").Any(alias => alias.Unquoted == name));
    }
}
