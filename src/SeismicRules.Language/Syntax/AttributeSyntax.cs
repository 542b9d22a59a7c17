using SeismicRules.Language.Text;

namespace SeismicRules.Language.Syntax;

/// <summary>A text written in place, or the name of the note that holds it.</summary>
internal sealed record WordingSyntax(LocalText? Text) : SyntaxNode
{
    public string? Note => Text is null ? First.Text : null;
}

internal abstract record AttributeSyntax : SyntaxNode
{
    public virtual string Keyword => First.Text;
}

/// <summary>An attribute with a text, such as <c>label</c>. The clause that <c>renumber</c> gives becomes one too.</summary>
internal sealed record TextAttributeSyntax(string Name, LocalText Text) : AttributeSyntax
{
    public override string Keyword => Name;
}

/// <summary><c>reading</c> or <c>unverified</c>.</summary>
internal sealed record MarkSyntax(WordingSyntax Wording) : AttributeSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Wording];
}

internal sealed record UnitAttributeSyntax(UnitSyntax Unit) : AttributeSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Unit];
}

/// <summary>A flag, or an attribute with plain items: <c>decimals</c>, <c>alias</c>, <c>covers</c>.</summary>
internal sealed record ListAttributeSyntax(SyntaxToken[] Items) : AttributeSyntax;

internal static class AttributeLists
{
    public static AttributeSyntax? Find(this AttributeSyntax[] attributes, string keyword) => Array.Find(attributes, a => a.Keyword == keyword);

    public static bool Has(this AttributeSyntax[] attributes, string keyword) => attributes.Find(keyword) is not null;

    public static LocalText? TextOf(this AttributeSyntax[] attributes, string keyword) => (attributes.Find(keyword) as TextAttributeSyntax)?.Text;

    public static SyntaxToken[] ItemsOf(this AttributeSyntax[] attributes, string keyword) => (attributes.Find(keyword) as ListAttributeSyntax)?.Items ?? [];

    /// <summary>The restated attributes, and those earlier ones that they leave standing.</summary>
    public static AttributeSyntax[] Over(this AttributeSyntax[] restated, IEnumerable<AttributeSyntax> earlier) =>
        [.. earlier.Where(a => !restated.Has(a.Keyword)), .. restated];
}
