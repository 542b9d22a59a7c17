namespace SeismicRules.Language.Syntax;

internal sealed record TableSyntax(SyntaxToken Name, RangeSyntax[] Indices, TypeSyntax? Type, ColumnSyntax[] Columns, TableHeadSyntax Head, RowSyntax[] Rows) : DeclarationSyntax(Name)
{
    public override string Kind => "table";

    public bool IsGrid => Head.Across is not null;

    /// <summary>The names of the values that the table defines.</summary>
    public IEnumerable<SyntaxToken> Results => IsGrid ? [Name] : Head.Results.Select(result => result.First);

    protected override IEnumerable<SyntaxNode?> Parts => [.. Indices, Type, .. Columns, Head, .. Rows];

    public ColumnSyntax? Column(string name) => Array.Find(Columns, column => column.Name.Is(name));
}

/// <summary>The type and attributes of one result column.</summary>
internal sealed record ColumnSyntax(SyntaxToken Name, TypeSyntax? Type) : DeclarationSyntax(Name)
{
    public override string Kind => "column";

    protected override IEnumerable<SyntaxNode?> Parts => [Type];
}

/// <summary>The first row. <see cref="Results"/> are names or, in a grid, conditions on <see cref="Across"/>.</summary>
internal sealed record TableHeadSyntax(ExpressionSyntax[] Conditions, ExpressionSyntax? Across, SyntaxNode[] Results) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [.. Conditions, Across, .. Results];
}

internal sealed record RowSyntax(ConditionSyntax[] Conditions, CellSyntax[] Cells, MarkSyntax[] Marks) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [.. Conditions, .. Cells, .. Marks];
}

internal sealed record CellSyntax(ExpressionSyntax Value, MarkSyntax[] Marks) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [Value, .. Marks];
}

/// <summary>Alternatives, each a set of bounds that hold together. <c>any</c> has none.</summary>
internal sealed record ConditionSyntax(BoundSyntax[][] Alternatives) : SyntaxNode
{
    public bool IsAny => Alternatives.Length == 0;

    public override IEnumerable<SyntaxNode?> Children => Alternatives.SelectMany(bounds => bounds);
}

/// <summary>One comparison with a constant. A bare constant has the operator <c>=</c>, and <c>1..4</c> is two bounds.</summary>
internal sealed record BoundSyntax(string Operator, ExpressionSyntax Value) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [Value];

    public static BoundSyntax At(string comparison, ExpressionSyntax value) => new(comparison, value) { First = value.First, Last = value.Last };
}
