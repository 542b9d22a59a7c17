using SeismicRules.Language;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Editor.Names;

/// <summary>What a name stands for, in all the editions that descend from one. Each edition has symbols of its own, and they share this key.</summary>
/// <param name="Family">The first edition of the line.</param>
/// <param name="Space">As in <see cref="ProvisionKey"/>, or "chapter", "option", "field" or "variable".</param>
/// <param name="Owner">The choice of an option, the list of a field, or the place that declares a variable.</param>
internal sealed record NameKey(SetId Family, string Space, string Name, string Owner = "")
{
    public const string Variable = "variable";

    public static NameKey In(Edition edition, string space, string name, string owner = "") => new(edition.Lineage.Last().Id, space, name, owner);

    public static NameKey Of(Symbol symbol, Edition edition) => symbol switch
    {
        OptionSymbol option => In(option.Scope.Edition, "option", option.Name, option.Choice.Name),
        ValueSymbol { List: { } list } field => In(field.Scope.Edition, "field", field.Name, list.Name),
        DeclaredSymbol declared => In(declared.Scope.Edition, declared.Provision.Key.Space, declared.Name),
        _ => In(edition, Variable, symbol.Name, symbol.Location.ToString()),
    };
}

/// <summary>One place where a name is written.</summary>
internal sealed record Occurrence(SyntaxToken Token, NameKey Key, bool IsDeclaration);
