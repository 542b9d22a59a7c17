using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules;

/// <summary>The declaration that states a provision.</summary>
public enum ProvisionKind
{
    /// <summary>A value that a case gives.</summary>
    Input,

    /// <summary>Rows that a case gives.</summary>
    List,

    /// <summary>A <c>let</c>.</summary>
    Formula,

    /// <summary>A column of a table, or a grid.</summary>
    Table,

    /// <summary>A condition that passes or fails.</summary>
    Check,

    /// <summary>A formula with parameters.</summary>
    Function,

    /// <summary>Another rule set that this one builds on.</summary>
    Use,
}

/// <summary>One name of an edition, with what its rule file says of it.</summary>
public sealed class RuleProvision
{
    private readonly DeclaredSymbol symbol;
    private readonly RuleSet ruleSet;

    internal RuleProvision(DeclaredSymbol symbol, RuleSet ruleSet) => (this.symbol, this.ruleSet) = (symbol, ruleSet);

    /// <summary>The name in formulas and cases.</summary>
    public string Name => symbol.Name;

    /// <summary>How it is declared.</summary>
    public ProvisionKind Kind => symbol switch
    {
        ValueSymbol { Kind: ValueKind.Formula } => ProvisionKind.Formula,
        ValueSymbol { Kind: ValueKind.Column } => ProvisionKind.Table,
        ValueSymbol { Kind: ValueKind.Check } => ProvisionKind.Check,
        ValueSymbol => ProvisionKind.Input,
        ListSymbol => ProvisionKind.List,
        FunctionSymbol => ProvisionKind.Function,
        _ => ProvisionKind.Use,
    };

    /// <summary>The name in reports.</summary>
    public LocalText Label => symbol.Label;

    /// <summary>The explanation for whoever fills in a case.</summary>
    public LocalText? Help => symbol.Help;

    /// <summary>The clause that it cites.</summary>
    public LocalText? Clause => symbol.Cite;

    /// <summary>The unit shown, as rule files spell it. Empty if there is none.</summary>
    public string Unit => (symbol as DefinedSymbol)?.Unit.Name ?? "";

    /// <summary>Where its name is declared, which may be in an earlier edition.</summary>
    public Location Location => symbol.Location;

    /// <summary>The names of the values and functions that its definition reads directly.</summary>
    public IReadOnlyList<string> Dependencies => [.. (symbol as DefinedSymbol)?.Dependencies.Select(dependency => dependency.FullName) ?? []];

    /// <summary>The readings and doubts anywhere in its declaration.</summary>
    public IReadOnlyList<RuleMark> Marks =>
        [.. ruleSet.Marks.Where(mark => mark.Owner.Scope.IsRoot && mark.Owner.Provision.Key == symbol.Provision.Key).Select(mark => new RuleMark(mark))];

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
