namespace SeismicRules.Language.Syntax;

/// <summary>One top-level piece of a rule file.</summary>
internal abstract record StatementSyntax : SyntaxNode;

/// <summary>The tokens of a statement that could not be parsed, and the names that it may have meant to declare.</summary>
internal sealed record BrokenSyntax(string[] Names) : StatementSyntax;

/// <summary>An id or an edition, which may span several tokens: <c>paho-hospital</c>.</summary>
internal sealed record IdSyntax : SyntaxNode;

/// <summary>Heads an edition or, with no edition, a module.</summary>
internal sealed record HeaderSyntax(IdSyntax Id, IdSyntax? Edition, IdSyntax? Amends, AttributeSyntax[] Attributes) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Id, Edition, Amends, .. Attributes];
}

internal sealed record ImportSyntax(IdSyntax Module) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Module];
}

internal sealed record ChapterSyntax(SyntaxToken Name, WordingSyntax? Title) : StatementSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Title];
}

/// <summary>Something with a name and attributes: a top-level declaration, or a field, column or option inside one.</summary>
internal abstract record DeclarationSyntax(SyntaxToken Name) : StatementSyntax
{
    public AttributeSyntax[] Attributes { get; init; } = [];

    /// <summary>The keyword that introduces this kind of declaration.</summary>
    public abstract string Kind { get; }

    public sealed override IEnumerable<SyntaxNode?> Children => [.. Parts, .. Attributes];

    protected virtual IEnumerable<SyntaxNode?> Parts => [];
}

/// <summary><c>length > 0 m</c>, <c>Soil</c>, or with a form, <c>set of Soil</c> and <c>row of storeys</c>.</summary>
internal sealed record TypeSyntax(SyntaxToken? Form, ExpressionSyntax Body, BoundSyntax[] Range) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [Body, .. Range];
}

internal sealed record ChoiceSyntax(SyntaxToken Name, OptionSyntax[] Options) : DeclarationSyntax(Name)
{
    public override string Kind => "choice";

    protected override IEnumerable<SyntaxNode?> Parts => Options;
}

internal sealed record OptionSyntax(SyntaxToken Name, WordingSyntax? Label) : DeclarationSyntax(Name)
{
    public override string Kind => "option";

    protected override IEnumerable<SyntaxNode?> Parts => [Label];
}

/// <summary>An input other than a list, or a field of a list.</summary>
internal sealed record InputSyntax(SyntaxToken Name, RangeSyntax[] Indices, TypeSyntax Type, bool IsOptional, ExpressionSyntax? Default) : DeclarationSyntax(Name)
{
    public override string Kind => "input";

    protected override IEnumerable<SyntaxNode?> Parts => [.. Indices, Type, Default];
}

internal sealed record ListSyntax(SyntaxToken Name, InputSyntax[] Fields, bool IsOptional, EmptyListSyntax? Default) : DeclarationSyntax(Name)
{
    public override string Kind => "input";

    protected override IEnumerable<SyntaxNode?> Parts => [.. Fields, Default];
}

/// <summary>A <c>let</c> or a <c>check</c>.</summary>
internal sealed record FormulaSyntax(SyntaxToken Name, bool IsCheck, RangeSyntax[] Indices, TypeSyntax? Type, ExpressionSyntax Body) : DeclarationSyntax(Name)
{
    public override string Kind => IsCheck ? "check" : "let";

    protected override IEnumerable<SyntaxNode?> Parts => [.. Indices, Type, Body];
}

internal sealed record FunctionSyntax(SyntaxToken Name, ParameterSyntax[] Parameters, TypeSyntax? Type, ExpressionSyntax Body) : DeclarationSyntax(Name)
{
    public override string Kind => "function";

    protected override IEnumerable<SyntaxNode?> Parts => [.. Parameters, Type, Body];
}

internal sealed record ParameterSyntax(SyntaxToken Name, TypeSyntax Type) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [Type];
}

internal sealed record UseSyntax(SyntaxToken Name, IdSyntax Id, IdSyntax Edition, UseBindingSyntax[] Bindings) : DeclarationSyntax(Name)
{
    public override string Kind => "use";

    protected override IEnumerable<SyntaxNode?> Parts => [Id, Edition, .. Bindings];
}

internal sealed record UseBindingSyntax(SyntaxToken Input, SyntaxToken[] Variables, ExpressionSyntax Value) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [Value];
}

internal sealed record NoteSyntax(SyntaxToken Name, WordingSyntax Wording) : DeclarationSyntax(Name)
{
    public override string Kind => "note";

    protected override IEnumerable<SyntaxNode?> Parts => [Wording];
}

/// <summary>A base dimension or, with a definition, a derived one.</summary>
internal sealed record DimensionSyntax(SyntaxToken Name, ExpressionSyntax? Definition) : DeclarationSyntax(Name)
{
    public override string Kind => "dimension";

    protected override IEnumerable<SyntaxNode?> Parts => [Definition];
}

/// <summary><c>unit m: length</c> for the base unit of a dimension, <c>unit cm = 0.01 m</c> for any other.</summary>
internal sealed record UnitDeclarationSyntax(SyntaxToken Name, SyntaxToken? BaseOf, NumberSyntax? Size) : DeclarationSyntax(Name)
{
    public override string Kind => "unit";

    protected override IEnumerable<SyntaxNode?> Parts => [Size];
}
