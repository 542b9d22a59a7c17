using System.Text;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Syntax;

/// <summary>What was written, from its first token to its last.</summary>
internal abstract record SyntaxNode
{
    public SyntaxToken First { get; init; } = null!;

    public SyntaxToken Last { get; init; } = null!;

    public TextSpan Span => First.Span.Through(Last.Span);

    public Location Location => First.Source.At(Span);

    /// <summary>The nodes directly inside this one.</summary>
    public virtual IEnumerable<SyntaxNode?> Children => [];

    public IEnumerable<SyntaxToken> Tokens
    {
        get
        {
            for (var token = First; token != Last; token = token.Next)
                yield return token;
            yield return Last;
        }
    }

    public IEnumerable<SyntaxNode> DescendantsAndSelf() => Trees.Walk(this, node => node.Children);

    /// <summary>The node on one line, without comments.</summary>
    public sealed override string ToString()
    {
        if (First == Last)
            return First.Text;
        var text = new StringBuilder();
        foreach (var token in Tokens)
            text.Append(token == First || token.IsAttached ? "" : " ").Append(token.Text);
        return text.ToString();
    }
}
