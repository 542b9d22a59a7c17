using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Tables;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Binding;

/// <summary>What an expression means. Brackets are gone; <see cref="Syntax"/> keeps what the author typed.</summary>
internal abstract class BoundExpression(SyntaxNode syntax, RuleType type)
{
    public SyntaxNode Syntax { get; } = syntax;

    public RuleType Type { get; } = type;

    public virtual IEnumerable<BoundExpression> Children => [];

    public IEnumerable<BoundExpression> DescendantsAndSelf() => Trees.Walk(this, expression => expression.Children);

    public override string ToString() => Syntax.ToString();
}

/// <summary>Stands in for a mistake, so that it is reported once.</summary>
internal sealed class BoundError(SyntaxNode syntax) : BoundExpression(syntax, RuleType.Error);

/// <summary>A number in base units, a boolean, an option, or the constant <c>pi</c> or <c>g</c>.</summary>
internal sealed class BoundLiteral(SyntaxNode syntax, RuleType type, double value, Unit? unit = null) : BoundExpression(syntax, type)
{
    public double Value { get; } = value;

    /// <summary>The unit that it was written in.</summary>
    public Unit? Unit { get; } = unit;
}

internal sealed class BoundText(SyntaxNode syntax, string text) : BoundExpression(syntax, RuleType.Text)
{
    public string Text { get; } = text;
}

/// <summary><c>refer</c> with its reason, or <c>na</c> with none.</summary>
internal sealed class BoundState(SyntaxNode syntax, LocalText? reason) : BoundExpression(syntax, RuleType.State)
{
    public LocalText? Reason { get; } = reason;
}

internal sealed class BoundLocal(SyntaxNode syntax, LocalSymbol local) : BoundExpression(syntax, local.Type)
{
    public LocalSymbol Local { get; } = local;
}

/// <summary>A value at its indices. For a field, the first is the row.</summary>
internal sealed class BoundRead(SyntaxNode syntax, ValueSymbol value, BoundExpression[] indices) : BoundExpression(syntax, value.Type)
{
    public ValueSymbol Value { get; } = value;

    public BoundExpression[] Indices { get; } = indices;

    public override IEnumerable<BoundExpression> Children => Indices;
}

/// <summary>Every operator and built-in function. Arithmetic, logic and functions differ only in how they are written.</summary>
internal enum Operation
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Negate,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    In,
    NotIn,
    And,
    Or,
    Not,
    Otherwise,

    /// <summary>Condition, then, else.</summary>
    If,
    Min,
    Max,
    Clamp,
    Sqrt,
    Abs,
    Ln,
    Log10,
    Exp,
    Sin,
    Cos,
    Tan,

    /// <summary>The value and, if it is not 1, the step. Likewise the next two.</summary>
    Round,
    RoundUp,
    RoundDown,

    /// <summary>The value, and a literal of one unit.</summary>
    Number,
    Position,
    Next,
    Previous,

    /// <summary>Its operand is a <see cref="BoundRead"/> of an input, which is not evaluated.</summary>
    Given,
    Known,
    Holds,
    SetOf,
    SetSize,
}

internal sealed class BoundOperation(SyntaxNode syntax, RuleType type, Operation operation, params BoundExpression[] operands) : BoundExpression(syntax, type)
{
    public Operation Operation { get; } = operation;

    public BoundExpression[] Operands { get; } = operands;

    public override IEnumerable<BoundExpression> Children => Operands;
}

internal enum ListQuery
{
    Count,
    First,
    Last,
    Given,
}

internal sealed class BoundListQuery(SyntaxNode syntax, RuleType type, ListQuery query, ListSymbol list) : BoundExpression(syntax, type)
{
    public ListQuery Query { get; } = query;

    public ListSymbol List { get; } = list;
}

internal enum Aggregation
{
    Sum,
    Product,
    Min,
    Max,
    Mean,
    Count,
    Any,
    All,
}

/// <summary>The variable runs over the rows or options of its type or, with <see cref="Within"/>, over the members of that set.</summary>
internal sealed record BoundRange(LocalSymbol Variable, BoundExpression? Within);

internal sealed class BoundAggregate(SyntaxNode syntax, RuleType type, Aggregation aggregation, BoundExpression term, BoundRange[] ranges, BoundExpression? filter)
    : BoundExpression(syntax, type)
{
    public Aggregation Aggregation { get; } = aggregation;

    public BoundExpression Term { get; } = term;

    public BoundRange[] Ranges { get; } = ranges;

    public BoundExpression? Filter { get; } = filter;

    public override IEnumerable<BoundExpression> Children => Ranges.Select(range => range.Within).Append(Filter).Prepend(Term).OfType<BoundExpression>();
}

internal sealed class BoundCall(SyntaxNode syntax, FunctionSymbol function, BoundExpression[] arguments) : BoundExpression(syntax, function.Type)
{
    public FunctionSymbol Function { get; } = function;

    public BoundExpression[] Arguments { get; } = arguments;

    public override IEnumerable<BoundExpression> Children => Arguments;
}

/// <summary>A part of a formula, or a cell, whose value takes marks.</summary>
internal sealed class BoundMarked(BoundExpression inner, Mark[] marks) : BoundExpression(inner.Syntax, inner.Type)
{
    public BoundExpression Inner { get; } = inner;

    public Mark[] Marks { get; } = marks;

    public override IEnumerable<BoundExpression> Children => [Inner];
}

/// <summary>One column of a table: a cell for each of <see cref="BoundTable.Rows"/>, with the marks of its row.</summary>
internal sealed class BoundLookup(SyntaxNode syntax, RuleType type, BoundTable table, BoundExpression[] cells) : BoundExpression(syntax, type)
{
    public BoundTable Table { get; } = table;

    public BoundExpression[] Cells { get; } = cells;

    private BoundExpression[] DistinctCells { get; } = [.. cells.Distinct()];

    public override IEnumerable<BoundExpression> Children => [.. Table.Conditions, .. DistinctCells];
}
