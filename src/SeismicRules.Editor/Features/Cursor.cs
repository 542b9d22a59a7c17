using SeismicRules.Language.Parsing;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

/// <summary>The surroundings of the cursor. They are read from tokens, since a statement that is being typed seldom parses.</summary>
internal sealed class Cursor
{
    public Cursor(SyntaxTree tree, int offset)
    {
        var text = tree.Source.Text;
        Word = tree.Tokens.FirstOrDefault(token => token.Kind == TokenKind.Name && token.Span.Start < offset && offset <= token.Span.End)?.Span ?? new TextSpan(offset, offset);
        Statement = [.. tree.Statements.LastOrDefault(statement => statement.Span.Start < Word.Start)?.Tokens ?? []];
        Before = Statement.FindAll(token => token.Span.Start < Word.Start);
        var lineStart = tree.Source.LineSpan(tree.Source.PositionOf(offset).Line).Start;
        var last = Before.LastOrDefault();
        IsAtMargin = Word.Start == lineStart;
        StartsLine = last is null || last.Span.Start < lineStart;
        var gap = Math.Max(Math.Min(last?.Span.End ?? 0, offset), lineStart);
        IsInWords = last?.Span.End > offset || (last is { Kind: TokenKind.UnclosedString } && !StartsLine) || text.AsSpan(gap, offset - gap).Contains("//", StringComparison.Ordinal);
    }

    /// <summary>The word that is being typed, which may be empty.</summary>
    public TextSpan Word { get; }

    public List<SyntaxToken> Statement { get; }

    /// <summary>The tokens of the statement before the word.</summary>
    public List<SyntaxToken> Before { get; }

    public bool IsAtMargin { get; }

    public bool StartsLine { get; }

    /// <summary>Whether the cursor is inside a text or a comment.</summary>
    public bool IsInWords { get; }

    /// <summary>The variables of the statement, each with the name of what it runs over or of its type.</summary>
    public IEnumerable<(string Name, SyntaxToken Over)> Variables =>
        from pair in Statement.Zip(Statement.Skip(1))
        let name = pair.Second
        where Keywords.IsPlainName(name) && (name.Next.Is("in") ? pair.First.Text is "for" or "[" or "," : name.Next.Is(":") && pair.First.Text is "(" or ",")
        select (name.Text, LastName(name.Next.Next));

    /// <summary>The text of a token before the word, counting back from 1.</summary>
    public string Back(int count) => Before.Count >= count ? Before[^count].Text : "";

    // In "row of storeys" and in "code.storeys", the last word names the list.
    private static SyntaxToken LastName(SyntaxToken token)
    {
        while (token.Next.Text is "." or "of")
            token = token.Next.Next;
        return token;
    }
}
