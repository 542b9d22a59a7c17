using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Editions;

namespace SeismicRules.Data.Cases;

/// <summary>Chooses among the blocks of a case, or the columns of a table, that are each meant for some editions.</summary>
internal static class Serving
{
    /// <summary>An empty id or edition in <paramref name="meant"/> stands for any.</summary>
    public static bool Serves(SetId meant, SetId id) => (meant.Id.Length == 0 || meant.Id == id.Id) && (meant.Edition.Length == 0 || meant.Edition == id.Edition);

    /// <summary>A user's own amendment with nothing meant for it takes what is meant for the edition that it amends, so that a draft shows only its own effect.</summary>
    public static IEnumerable<T> Of<T>(IReadOnlyList<T> items, Func<T, SetId> meantFor, Edition edition)
    {
        var owner = edition.Lineage.FirstOrDefault(earlier => ShippedRules.Has(earlier.Id) || items.Select(meantFor).Any(meant => !meant.IsModule && Serves(meant, earlier.Id)));
        return items.Where(item => Serves(meantFor(item), (owner ?? edition).Id));
    }
}
