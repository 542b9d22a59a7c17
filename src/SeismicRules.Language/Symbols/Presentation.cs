using SeismicRules.Language.Binding;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Symbols;

/// <summary>A value that a report shows. For each index, the position of the option that is fixed, or null for all.</summary>
internal sealed record Shown(ValueSymbol Value, int?[] Fixed);

internal enum ChartKind
{
    /// <summary>The series against <see cref="ChartSymbol.Axis"/>, an input swept from <see cref="ChartSymbol.From"/> to <see cref="ChartSymbol.To"/>.</summary>
    Sweep,

    /// <summary>The series against <see cref="ChartSymbol.Axis"/>, point by point over the index <see cref="ChartSymbol.Over"/>.</summary>
    Points,

    /// <summary>The series along the rows of the list <see cref="ChartSymbol.Over"/>.</summary>
    Profile,

    /// <summary>A bar for each option of the choice <see cref="ChartSymbol.Over"/>.</summary>
    Bars,
}

internal sealed class ChartSymbol(Scope scope, Provision provision) : DeclaredSymbol(provision.Syntax.Name, scope, provision, provision.Syntax.Attributes)
{
    public ChartKind Kind { get; set; }

    public Shown[] Series { get; set; } = [];

    public Shown[] Limits { get; set; } = [];

    public Shown? Axis { get; set; }

    public RuleType? Over { get; set; }

    public BoundExpression? From { get; set; }

    public BoundExpression? To { get; set; }
}

/// <summary>A form, where no item has a free index, or else a table with a row for each value of <see cref="Over"/>.</summary>
internal sealed class ExhibitSymbol(Scope scope, Provision provision) : DeclaredSymbol(provision.Syntax.Name, scope, provision, provision.Syntax.Attributes)
{
    public Shown[] Items { get; set; } = [];

    public Shown[] Totals { get; set; } = [];

    /// <summary>The type of the first free index, which all items share.</summary>
    public RuleType? Over { get; set; }

    public Shown? SortedBy { get; set; }

    /// <summary>A row is shown where this boolean or check equals <see cref="FilterWants"/>.</summary>
    public Shown? Filter { get; set; }

    public bool FilterWants { get; set; } = true;
}

internal sealed class TopicSymbol(Scope scope, Provision provision) : DeclaredSymbol(provision.Syntax.Name, scope, provision, provision.Syntax.Attributes)
{
    public LocalText? Says => Syntax.AttributeLists.TextOf(Attributes, "says");

    public DeclaredSymbol[] Covers { get; set; } = [];
}
