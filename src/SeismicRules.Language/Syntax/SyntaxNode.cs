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

    public IEnumerable<SyntaxNode> DescendantsAndSelf()
    {
        var pending = new Stack<SyntaxNode>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            foreach (var child in node.Children.OfType<SyntaxNode>().Reverse())
                pending.Push(child);
        }
    }

    /// <summary>The node on one line, without comments.</summary>
    public sealed override string ToString()
    {
        var text = new StringBuilder();
        foreach (var token in Tokens)
            text.Append(token == First || token.IsAttached ? "" : " ").Append(token.Text);
        return text.ToString();
    }
}
