namespace SeismicRules.Language.Syntax;

/// <summary>Its name is its keyword, as an edition has one.</summary>
internal sealed record HeadlineSyntax(SyntaxToken Name, ExpressionSyntax[] Items) : DeclarationSyntax(Name)
{
    public override string Kind => "headline";

    protected override IEnumerable<SyntaxNode?> Parts => Items;
}

/// <summary><see cref="Layout"/> is <c>against</c>, <c>along</c> or <c>by</c>.</summary>
internal sealed record ChartSyntax(
    SyntaxToken Name, ExpressionSyntax[] Series, SyntaxToken Layout, ExpressionSyntax Axis, BoundSyntax[] Range, ExpressionSyntax[] Limits) : DeclarationSyntax(Name)
{
    public override string Kind => "chart";

    protected override IEnumerable<SyntaxNode?> Parts => [.. Series, Axis, .. Range, .. Limits];
}

internal sealed record ExhibitSyntax(
    SyntaxToken Name, ExpressionSyntax[] Items, ExpressionSyntax[] Totals, ExpressionSyntax? SortedBy, ExpressionSyntax? Filter) : DeclarationSyntax(Name)
{
    public override string Kind => "exhibit";

    protected override IEnumerable<SyntaxNode?> Parts => [.. Items, .. Totals, SortedBy, Filter];
}

internal sealed record TopicSyntax(SyntaxToken Name) : DeclarationSyntax(Name)
{
    public override string Kind => "topic";
}
