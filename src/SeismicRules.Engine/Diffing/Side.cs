using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Engine.Diffing;

/// <summary>One of two editions that are compared, with every symbol under the name that pairs it with its counterpart.</summary>
internal sealed class Side
{
    private readonly OrderedDictionary<string, DeclaredSymbol> symbols = [];

    public Side(RuleSet ruleSet)
    {
        (RuleSet, Mentions) = (ruleSet, new Mentions(ruleSet));
        var named = ruleSet.Scopes.SelectMany(scope => scope.Names.Values.SelectMany(WithFields).Concat(scope.Choices.Values));
        var headline = ruleSet.Edition.Provisions.Values.Where(provision => provision.Syntax is HeadlineSyntax).Select(provision => new HeadlineSymbol(ruleSet.Root, provision));
        foreach (var symbol in named.Concat(ruleSet.Topics).Concat(ruleSet.Charts).Concat(ruleSet.Exhibits).Concat(headline))
            symbols[NameOf(symbol)] = symbol;
    }

    public RuleSet RuleSet { get; }

    public Mentions Mentions { get; }

    public IEnumerable<DeclaredSymbol> Symbols => symbols.Values;

    /// <summary>The name as an amendment would write it: with its kind, unless that of a value or a choice is plain without.</summary>
    public static string NameOf(DeclaredSymbol symbol) =>
        symbol is TopicSymbol or ChartSymbol or ExhibitSymbol || (symbol is ChoiceSymbol && symbol.Scope.Names.ContainsKey(symbol.Name))
            ? $"{symbol.Provision.Syntax.Kind} {symbol.FullName}"
            : symbol.FullName;

    /// <summary>This edition's namesake of a symbol of either edition.</summary>
    public DeclaredSymbol? Find(DeclaredSymbol symbol) => symbols.GetValueOrDefault(NameOf(symbol));

    private static IEnumerable<DeclaredSymbol> WithFields(DeclaredSymbol symbol) => symbol is ListSymbol list ? [list, .. list.Fields] : [symbol];

    private sealed class HeadlineSymbol(Scope scope, Provision provision) : DeclaredSymbol(provision.Syntax.Name, scope, provision, []);
}
