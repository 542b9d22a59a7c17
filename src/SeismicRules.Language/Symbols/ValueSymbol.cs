using SeismicRules.Language.Binding;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Tables;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Symbols;

/// <summary>A value or a function: something with a type, that others depend on. The binder fills it in; afterwards it does not change.</summary>
internal abstract class DefinedSymbol(SyntaxToken name, Scope scope, Provision provision, AttributeSyntax[] attributes) : DeclaredSymbol(name, scope, provision, attributes)
{
    public RuleType Type { get; set; } = RuleType.Error;

    /// <summary>The stated range, outside which the value is an error.</summary>
    public Interval? Range { get; set; }

    /// <summary>The formula, the table look-up, the body of a function, or the default of an input.</summary>
    public BoundExpression? Definition { get; set; }

    /// <summary>The marks on the whole provision. Those on rows, cells and parts of formulas are in <see cref="Definition"/>.</summary>
    public Mark[] Marks { get; set; } = [];

    /// <summary>The unit shown.</summary>
    public Unit Unit { get; set; } = Unit.One;

    /// <summary>The values and functions that the definition names, on any branch.</summary>
    public DefinedSymbol[] Dependencies { get; set; } = [];

    /// <summary>The symbol for typesetting, where it is not the name.</summary>
    public string? Notation => Attributes.TextOf("symbol")?.En;

    /// <summary>This symbol and all that it depends on, directly or not.</summary>
    public HashSet<DefinedSymbol> Closure()
    {
        HashSet<DefinedSymbol> reached = [this];
        for (var pending = new Stack<DefinedSymbol>([this]); pending.TryPop(out var symbol);)
        {
            foreach (var dependency in symbol.Dependencies.Where(reached.Add))
                pending.Push(dependency);
        }

        return reached;
    }
}

internal enum ValueKind
{
    Input,
    Field,
    Formula,
    Column,
    Check,
}

/// <summary>An input, a field, a formula, a column of a table or a check. It has one value for each combination of its indices.</summary>
internal sealed class ValueSymbol(SyntaxToken name, ValueKind kind, Scope scope, Provision provision, AttributeSyntax[] attributes, int slot)
    : DefinedSymbol(name, scope, provision, attributes)
{
    public ValueKind Kind { get; } = kind;

    /// <summary>The position in <see cref="RuleSet.Values"/>.</summary>
    public int Slot { get; } = slot;

    /// <summary>Each is of a <see cref="ChoiceType"/> or a <see cref="RowType"/>. A field's first is its row.</summary>
    public LocalSymbol[] Indices { get; set; } = [];

    /// <summary>The list that a field belongs to.</summary>
    public ListSymbol? List { get; init; }

    /// <summary>For an input of a used set, what the using set binds to it.</summary>
    public BoundExpression? Binding { get; set; }

    public BoundTable? Table => (Definition as BoundLookup)?.Table;

    public bool IsInput => Kind is ValueKind.Input or ValueKind.Field;

    /// <summary>Whether a case can give it: an input that is neither bound nor hidden by a name of a using set.</summary>
    public bool CanBeGiven => IsInput && Binding is null && Scope.ReadsFromCase(List?.Name ?? Name);

    public bool IsOptional { get; init; }

    public bool IsInformative => Attributes.Has("informative");

    public bool IsAuxiliary => Attributes.Has("auxiliary");

    public bool IsComparable => Attributes.Has("comparable");

    public int? Decimals => Attributes.ItemsOf("decimals") is [var digits] && int.TryParse(digits.Text, out var decimals) ? decimals : null;

    public override string FullName => List is null ? base.FullName : $"{List.FullName}.{Name}";

    public override LocalText? Cite => base.Cite ?? List?.Cite;
}

internal sealed class FunctionSymbol(Scope scope, Provision provision) : DefinedSymbol(provision.Syntax.Name, scope, provision, provision.Syntax.Attributes)
{
    public LocalSymbol[] Parameters { get; set; } = [];
}
