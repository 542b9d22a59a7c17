using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Analyzers;

internal static class ProvisionQueries
{
    /// <summary>The inputs, formulas, checks, tables, functions and uses of the edition itself.</summary>
    public static IEnumerable<Provision> Clauses(this RuleSet ruleSet) => ruleSet.Edition.Provisions.Values.Where(provision => provision.Key.Space == ProvisionKey.Values);

    /// <summary>The attribute as each value of a provision has it, or null for one that lacks it. A column falls back on its table.</summary>
    public static IEnumerable<TextAttributeSyntax?> Effective(this Provision provision, string keyword) =>
        (provision.Syntax is TableSyntax table ? table.Results.Select(name => table.Column(name.Text)?.Attributes.Find(keyword)) : [null])
        .Select(own => (own ?? provision.Syntax.Attributes.Find(keyword)) as TextAttributeSyntax);
}
