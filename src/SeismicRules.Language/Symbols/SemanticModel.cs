using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Symbols;

/// <summary>A name in a file, and what it means.</summary>
internal sealed record Reference(SyntaxToken Token, Symbol Symbol, bool IsDeclaration);

/// <summary>What each name in the consolidated text of a rule set means. Analyzers and editors ask it.</summary>
internal sealed class SemanticModel
{
    private readonly List<Reference> references = [];

    public IReadOnlyList<Reference> References => references;

    public Reference? At(string path, int offset) => references.Find(r => r.Token.Span.Touches(offset) && r.Token.Source.Path == path);

    public IEnumerable<Reference> To(Symbol symbol) => references.Where(reference => reference.Symbol == symbol);

    /// <summary>The symbols that are named anywhere but in their own declaration.</summary>
    public HashSet<Symbol> UsedSymbols() => [.. references.Where(reference => !reference.IsDeclaration).Select(reference => reference.Symbol)];

    public T Declared<T>(SyntaxToken token, T symbol)
        where T : Symbol
    {
        references.Add(new Reference(token, symbol, IsDeclaration: true));
        return symbol;
    }

    public T Used<T>(SyntaxToken token, T symbol)
        where T : Symbol
    {
        references.Add(new Reference(token, symbol, IsDeclaration: false));
        return symbol;
    }
}
