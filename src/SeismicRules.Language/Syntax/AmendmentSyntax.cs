namespace SeismicRules.Language.Syntax;

/// <summary><c>add</c>, <c>replace</c> or <c>amend</c>, and its declaration.</summary>
internal sealed record ChangeSyntax(SyntaxToken Verb, DeclarationSyntax Declaration) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Declaration];
}

/// <summary>What an amendment acts on: <c>V</c>, <c>storeys.height</c>, <c>chart spectrum</c>.</summary>
internal sealed record TargetSyntax(SyntaxToken? Kind, SyntaxToken Name, SyntaxToken? Part) : SyntaxNode;

/// <summary><c>amend NAME</c> with attributes alone.</summary>
internal sealed record RewordSyntax(TargetSyntax Target, AttributeSyntax[] Attributes) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Target, .. Attributes];
}

internal sealed record RepealSyntax(TargetSyntax[] Targets) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => Targets;
}

/// <summary>Each entry rewords the clause of its target.</summary>
internal sealed record RenumberSyntax(RewordSyntax[] Entries) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => Entries;
}

/// <summary>Lifts marks of one kind from the targets or, with no target, the marks that quote the note <see cref="What"/>.</summary>
internal sealed record LiftSyntax(SyntaxToken What, TargetSyntax[] Targets) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => Targets;
}
