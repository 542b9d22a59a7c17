using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Symbols;
using SeismicRules.Workbench.Files;
using SeismicRules.Workbench.Forms;

namespace SeismicRules.Workbench.Views;

/// <summary>What can be asked of an inventory under two editions: its columns, and the results that a row has.</summary>
/// <param name="Suggested">The first of the results, where those that the later edition can change come first.</param>
internal sealed record InventoryChoices(string[] Columns, Labelled[] Results, string[] Suggested)
{
    public static InventoryChoices Of(Sitting sitting, FileRef file)
    {
        var (earlier, later) = (sitting.RuleSets[0], sitting.RuleSets[^1]);
        using var inventory = InventoryColumns.Open(sitting.Files.Open(file), TableOptions.Default, sitting.Compilation, sitting.RuleSets);

        bool IsAffected(ValueSymbol value) => value.Closure().Any(symbol => Contents.IsChangedBy(later.Edition, symbol.Provision));
        int Rank(ValueSymbol value) => later.Headline.FindIndex(shown => shown.Value == value) is >= 0 and var position ? position : int.MaxValue;
        var results = later.Results
            .Where(value => value is { IsAuxiliary: false, Definition: not null } && !value.Indices.Any(index => index.Type is RowType) && earlier.Find(value.Name) is ValueSymbol)
            .OrderByDescending(IsAffected).ThenBy(Rank).Select(value => new Labelled(value.Name, $"{sitting.Say(value.Label)} ({value.Name})")).ToArray();
        return new([.. inventory.Table.Heads.Select(head => head.Text).Where(head => head.Length > 0).Distinct()], results, [.. results.Take(1).Select(result => result.Value)]);
    }
}
