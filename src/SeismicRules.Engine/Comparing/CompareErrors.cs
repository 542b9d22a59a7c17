using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Comparing;

internal static class CompareErrors
{
    public static Diagnostic OneValueTwoMeanings(Location at, string name, IReadOnlyList<SetId> sets, LocalText meanings) => Diagnostic.Warning(
        "SR1501", at,
        en: $"One value of '{name}' serves {string.Join(", ", sets)}, in which it means different things. {meanings.En} Check that it holds in each, or give each its own under 'for'.",
        es: $"Un solo valor de '{name}' sirve a {string.Join(", ", sets)}, donde significa cosas distintas. {meanings.Es} Compruebe que vale en cada una o dé a cada una el suyo bajo 'for'.");
}
