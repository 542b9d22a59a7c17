using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Formatting;

/// <summary>The place before a token, which the layout fills with a space, a line break or nothing.</summary>
/// <param name="Parent">The smallest node that holds both the token and the one before it. Null before a statement.</param>
/// <param name="Starts">The child of that node that begins with the token, if any does.</param>
internal sealed record Slot(SyntaxToken Token, SyntaxToken? Previous, SyntaxNode? Parent, SyntaxNode? Starts)
{
    /// <summary>Whether the token opens or closes the braces around fields, options, bindings or new clause numbers.</summary>
    public bool IsBlockBrace => Parent is ListSyntax or ChoiceSyntax or UseSyntax or RenumberSyntax && Starts is null && Token.Text is "{" or "}";

    /// <summary>Whether the token begins one of the things in such braces.</summary>
    public bool StartsItem => (Parent, Starts) is (ListSyntax, InputSyntax) or (ChoiceSyntax, OptionSyntax) or (UseSyntax, UseBindingSyntax) or (RenumberSyntax, RewordSyntax);

    public bool StartsRow => Starts is RowSyntax or TableHeadSyntax;

    public bool IsBar => Token.Text is "|" or "||";

    /// <summary>The slots of a statement, in the order of its tokens.</summary>
    public static IEnumerable<Slot> AllOf(StatementSyntax statement) =>
        statement.DescendantsAndSelf().SelectMany(DirectlyIn).OrderBy(slot => slot.Token.Span.Start).Prepend(new Slot(statement.First, null, null, statement));

    private static IEnumerable<Slot> DirectlyIn(SyntaxNode node)
    {
        var children = new Queue<SyntaxNode>(node.Children.OfType<SyntaxNode>().OrderBy(child => child.Span.Start));
        var previous = StartingAt(node.First)?.Last ?? node.First;
        while (previous != node.Last)
        {
            var child = StartingAt(previous.Next);
            yield return new Slot(previous.Next, previous, node, child);
            previous = child?.Last ?? previous.Next;
        }

        SyntaxNode? StartingAt(SyntaxToken token) => children.TryPeek(out var child) && child.First == token ? children.Dequeue() : null;
    }
}
