using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Editor.Names;

/// <summary>The names in the text of one edition: those that the binder resolved, and those that only amendments and broken statements hold.</summary>
internal sealed class NameIndex(RuleSet ruleSet)
{
    private readonly Dictionary<SyntaxToken, Occurrence> byToken = [];
    private readonly Dictionary<NameKey, Symbol> symbols = [];

    public RuleSet RuleSet { get; } = ruleSet;

    public IEnumerable<Occurrence> Occurrences => byToken.Values;

    public Occurrence? At(SyntaxToken token) => byToken.GetValueOrDefault(token);

    /// <summary>Null for a name that has no symbol, such as that of a table, or one that is repealed.</summary>
    public Symbol? SymbolOf(NameKey key) => symbols.GetValueOrDefault(key);

    /// <summary>The provision that declares the name in this edition or, if it is repealed, last did.</summary>
    public Provision? ProvisionOf(NameKey key) => (SymbolOf(key) as DeclaredSymbol)?.Provision
        ?? RuleSet.Edition.Find(key.Name, key.Space) ?? RuleSet.Edition.Repealed.FindLast(provision => provision.Key == new ProvisionKey(key.Space, key.Name));

    /// <summary>The first meaning that a token is given stands.</summary>
    public void Add(SyntaxToken token, NameKey key, bool isDeclaration = false) => byToken.TryAdd(token, new Occurrence(token, key, isDeclaration));

    public void Add(Reference reference)
    {
        var key = NameKey.Of(reference.Symbol, RuleSet.Edition);
        symbols.TryAdd(key, reference.Symbol);
        if (Documents.Paths.IsRuleFile(reference.Token.Source.Path))
            Add(reference.Token, key, reference.IsDeclaration);
    }
}
