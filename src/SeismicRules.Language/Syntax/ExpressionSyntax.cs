using System.Globalization;

namespace SeismicRules.Language.Syntax;

internal abstract record ExpressionSyntax : SyntaxNode;

/// <summary>A number, with its unit if it has one: <c>210 kgf/cm^2</c>.</summary>
internal sealed record NumberSyntax(SyntaxToken Digits, UnitSyntax? Unit) : ExpressionSyntax
{
    public double Value => double.Parse(Digits.Text, CultureInfo.InvariantCulture);

    public override IEnumerable<SyntaxNode?> Children => [Unit];
}

/// <summary>A unit, which is also the second argument of <c>number</c>.</summary>
internal sealed record UnitSyntax : ExpressionSyntax;

internal sealed record StringSyntax : ExpressionSyntax;

/// <summary><c>true</c>, <c>false</c> or <c>na</c>.</summary>
internal sealed record KeywordSyntax : ExpressionSyntax;

internal sealed record ReferSyntax(WordingSyntax Reason) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Reason];
}

internal sealed record NameSyntax : ExpressionSyntax
{
    public string Name => First.Text;
}

/// <summary>A field of a row, an option of a choice, or a name of a used rule set.</summary>
internal sealed record MemberSyntax(ExpressionSyntax Owner, SyntaxToken Member) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Owner];
}

internal sealed record SubscriptSyntax(ExpressionSyntax Target, ExpressionSyntax[] Indices) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Target, .. Indices];
}

/// <summary>A call. With ranges it is an aggregate: <c>sum(s.weight for s in storeys where s > t)</c>.</summary>
internal sealed record CallSyntax(ExpressionSyntax Callee, ExpressionSyntax[] Arguments, RangeSyntax[] Ranges, ExpressionSyntax? Filter) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Callee, .. Arguments, .. Ranges, Filter];
}

/// <summary><c>s in storeys</c>, in an aggregate or as the index of a declaration, where the variable may be left out.</summary>
internal sealed record RangeSyntax(SyntaxToken? Variable, ExpressionSyntax Over) : SyntaxNode
{
    public override IEnumerable<SyntaxNode?> Children => [Over];
}

internal sealed record ParenthesizedSyntax(ExpressionSyntax Inner, MarkSyntax[] Marks) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Inner, .. Marks];
}

internal sealed record SetSyntax(ExpressionSyntax[] Items) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => Items;
}

/// <summary><c>[]</c>, the default of a list.</summary>
internal sealed record EmptyListSyntax : ExpressionSyntax;

internal sealed record UnarySyntax(SyntaxToken Operator, ExpressionSyntax Operand) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Operand];
}

/// <summary>Two operands and their operator. For <c>not in</c> the operator is the <c>not</c>.</summary>
internal sealed record BinarySyntax(ExpressionSyntax Left, SyntaxToken Operator, ExpressionSyntax Right) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Left, Right];
}

internal sealed record IfSyntax(ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax Else) : ExpressionSyntax
{
    public override IEnumerable<SyntaxNode?> Children => [Condition, Then, Else];
}
