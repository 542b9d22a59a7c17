using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules;

/// <summary>An edition with its amendments worked in, to be read.</summary>
public sealed class RuleEdition
{
    private readonly RuleSet ruleSet;

    internal RuleEdition(RuleSet ruleSet) => this.ruleSet = ruleSet;

    /// <summary>The name, as <c>id@edition</c>.</summary>
    public string Name => ruleSet.Id.ToString();

    /// <summary>The name of the edition that it amends, if any.</summary>
    public string? Amends => ruleSet.Edition.Amended?.Id.ToString();

    /// <summary>The title of the norm or method.</summary>
    public LocalText Title => ruleSet.Edition.Title;

    /// <summary>The document that its figures come from.</summary>
    public LocalText? Source => ruleSet.Edition.Source;

    /// <summary>A caution that belongs beside its results.</summary>
    public LocalText? Notice => ruleSet.Edition.Notice;

    /// <summary>Everything that it names, inherited or not. A table has one entry for each column of values.</summary>
    public IReadOnlyList<RuleProvision> Provisions => field ??= [.. ruleSet.Root.Names.Values.Select(symbol => new RuleProvision(symbol, ruleSet))];

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
