using SeismicRules.Editor.Names;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

/// <param name="Kind">The keyword of the statement, or "field", "option" or "column".</param>
/// <param name="Span">All of it.</param>
/// <param name="NameSpan">The part to select on going there.</param>
internal sealed record OutlineItem(string Name, string Kind, LocalText? Label, TextSpan Span, TextSpan NameSpan, List<OutlineItem> Children);

internal static class Outlines
{
    /// <summary>The statements of a file, under their chapters.</summary>
    public static List<OutlineItem> Outline(this SyntaxTree tree)
    {
        var top = new List<OutlineItem>();
        foreach (var item in tree.Statements.Select(Item).OfType<OutlineItem>())
        {
            if (item.Kind != "chapter" && top is [.., { Kind: "chapter" } chapter])
            {
                chapter.Children.Add(item);
                top[^1] = chapter with { Span = chapter.Span.Through(item.Span) };
            }
            else
            {
                top.Add(item);
            }
        }

        return top;
    }

    private static OutlineItem? Item(StatementSyntax statement) => statement switch
    {
        HeaderSyntax header => new($"{header.Id}@{header.Edition}".TrimEnd('@'), header.First.Text, header.Attributes.TextOf("title"), header.Span, header.Id.Span, []),
        ChapterSyntax chapter => Named(chapter.Name, "chapter", chapter.Title?.Text, chapter),
        ChangeSyntax change => Declared(change.Declaration, change.Declaration.Kind) with { Span = change.Span },
        DeclarationSyntax declaration => Declared(declaration, declaration.Kind),
        RewordSyntax reword => new(reword.Target.ToString(), "amend", reword.Attributes.TextOf("label"), reword.Span, reword.Target.Span, []),
        BrokenSyntax => BrokenStatements.Declared(statement) is var (kind, name) ? Named(name, kind.Text, null, statement) : null,
        RenumberSyntax => Named(statement.First, "renumber", null, statement),
        _ => new(Words.Clip(statement.ToString()), statement.First.Text, null, statement.Span, statement.First.Span, []),
    };

    private static OutlineItem Declared(DeclarationSyntax declaration, string kind) =>
        Named(declaration.Name, kind, (declaration as OptionSyntax)?.Label?.Text ?? declaration.Attributes.TextOf("label"), declaration) with
        {
            Children = declaration switch
            {
                ListSyntax list => [.. list.Fields.Select(field => Declared(field, "field"))],
                ChoiceSyntax choice => [.. choice.Options.Select(option => Declared(option, "option"))],
                TableSyntax { IsGrid: false } table => [.. table.Head.Results.Select(head => Named(head.First, "column", table.Column(head.First.Text)?.Attributes.TextOf("label"), head))],
                _ => [],
            },
        };

    private static OutlineItem Named(SyntaxToken name, string kind, LocalText? label, SyntaxNode whole) => new(name.Text, kind, label, whole.Span, name.Span, []);
}
