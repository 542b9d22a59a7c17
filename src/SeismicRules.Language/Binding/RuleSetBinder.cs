using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Tables;

namespace SeismicRules.Language.Binding;

/// <summary>Runs the stages that turn a consolidated edition into a rule set, and holds what its scopes share.</summary>
internal sealed class RuleSetBinder(RuleSet ruleSet, Compilation compilation)
{
    public RuleSet RuleSet { get; } = ruleSet;

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>What each symbol's definition evaluates. It is recorded while binding, so that a cycle shows even through a broken expression.</summary>
    public Dictionary<DefinedSymbol, List<DefinedSymbol>> Evaluates { get; } = [];

    /// <summary>How deep the binder has recursed, through expressions and the definitions that they name.</summary>
    public int Depth { get; set; }

    public static RuleSet Bind(Edition edition, Compilation compilation)
    {
        var binder = new RuleSetBinder(new RuleSet(edition), compilation);
        binder.BindAll();
        binder.RuleSet.Diagnostics = Compilation.Ordered(binder.Diagnostics);
        return binder.RuleSet;
    }

    public Scope? BindUsed(UseSymbol use)
    {
        var syntax = (UseSyntax)use.Provision.Syntax;
        var id = new SetId(syntax.Id.ToString(), syntax.Edition.ToString());
        var place = syntax.Id.First.Source.At(syntax.Id.Span.Through(syntax.Edition.Span));
        var isOuter = false;
        for (var outer = use.Scope; outer is not null; outer = outer.Use?.Scope)
            isOuter |= outer.Edition.Id == id;
        if (isOuter || compilation.FindEdition(id) is not { } edition)
            Diagnostics.Add(compilation.Unavailable(id, place));
        else if (RuleSet.Scopes.Count > Limits.UsedSets)
            Diagnostics.Add(EditionErrors.TooManyUses(place));
        else
            return BindScope(edition, use)?.Scope;
        return null;
    }

    public LocalSymbol NewLocal(SyntaxToken name, RuleType type) => new(name, type, RuleSet.LocalCount++);

    public List<DefinedSymbol> EvaluatedBy(DefinedSymbol symbol) => Evaluates.TryGetValue(symbol, out var known) ? known : Evaluates[symbol] = [];

    private void BindAll()
    {
        if (BindScope(RuleSet.Edition, null) is not { } root)
            return;
        foreach (var symbol in DependencyOrder.Check(this))
            symbol.Unit = DisplayUnits.Choose(symbol);
        foreach (var table in RuleSet.Tables.Where(table => !table.Scope.Edition.UncertainTables.Contains(table.Name)))
            new TableChecker(table, Diagnostics).Run();
        new PresentationBinder(root).BindAll();
    }

    private ScopeBinder? BindScope(Edition edition, UseSymbol? use)
    {
        Diagnostics.AddRange(edition.Diagnostics);
        var units = Units.UnitSystem.Prelude.With(edition.Provisions.Values.Select(provision => provision.Syntax), Diagnostics);
        var scope = new Scope(edition, use, units);
        RuleSet.Scopes.Add(scope);
        if (edition.LacksItsBase)
            return null;
        var binder = new ScopeBinder(this, scope);
        binder.BindAll();
        return binder;
    }
}
