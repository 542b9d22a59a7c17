using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Interpreter;

internal sealed record SignedTerm(BoundExpression Term, double Sign);

/// <summary>Turns bound expressions into nodes. Every choice that the types settle is made here, once.</summary>
internal sealed class Lowerer(Executable executable)
{
    public Node Lower(BoundExpression expression) => !StackGuard.HasRoom ? OnFreshStack(expression) : expression switch
    {
        BoundLiteral literal => new ConstantNode(literal.Value),
        BoundText text => new TextNode(text.Text),
        BoundState { Reason: { } reason } => new ReferNode(new Reason(reason, expression.Syntax.Location)),
        BoundState => new ConstantNode(States.Na),
        BoundLocal local => new LocalNode(local.Local.Slot),
        BoundRead read => LowerRead(read),
        BoundMarked marked => new MarkedNode(Lower(marked.Inner), marked.Marks),
        BoundListQuery query => new ListQueryNode(query.Query, query.List),
        BoundCall call => new CallNode(call.Function, LowerAll(call.Arguments), executable[call.Function.Definition!]),
        BoundAggregate aggregate => LowerAggregate(aggregate),
        BoundLookup lookup => LowerLookup(lookup, LowerAll(lookup.Table.Conditions), LowerAll(lookup.Cells)),
        BoundOperation { Operation: Operation.Add or Operation.Subtract } sum => LowerSum(sum, Terms(sum)),
        BoundOperation operation => LowerOperation(operation, LowerAll(operation.Operands)),
        _ => throw new InvalidOperationException("A rule set with errors is never evaluated."),
    };

    public static Node LowerValue(ValueSymbol value, Node? binding, Node? definition) =>
        value.IsInput ? new DerivationNode(value, binding, definition is null ? null : LowerDefinition(value, definition)) : LowerDefinition(value, definition!);

    public static Node LowerDefinition(ValueSymbol value, Node body) =>
        value.Marks.Length > 0 || value.Range is not null || value.Type is NumberType { IsInteger: true } || value.Unit.CanOverflow ? new DefinitionNode(value, body) : body;

    public static LookupNode LowerLookup(BoundLookup lookup, Node[] conditions, Node[] cells) =>
        lookup.Table.Keys is null ? new RangeLookupNode(lookup, conditions, cells) : new KeyLookupNode(lookup, conditions, cells);

    /// <summary>A chain is one sum, so that it cancels against the greatest of all its terms.</summary>
    public static List<SignedTerm> Terms(BoundOperation sum)
    {
        var terms = new List<SignedTerm>();
        BoundExpression rest = sum;
        for (; rest is BoundOperation { Operation: Operation.Add or Operation.Subtract } link; rest = link.Operands[0])
            terms.Add(new(link.Operands[1], link.Operation == Operation.Add ? 1 : -1));
        terms.Add(new(rest, 1));
        terms.Reverse();
        return terms;
    }

    public static Node LowerOperation(BoundOperation at, Node[] operands) => (at.Operation, operands) switch
    {
        (Operation.Multiply, [var a, var b]) => new MultiplyNode(at, a, b),
        (Operation.Divide or Operation.Number, [var a, var b]) => new DivideNode(at, a, b),
        (Operation.Power, [var a, var b]) => new PowerNode(at, a, b),
        (Operation.Equal or Operation.NotEqual, [var a, var b]) when at.Operands[0].Type is TextType => new SameTextNode(a, b, at.Operation == Operation.Equal),
        ( >= Operation.Equal and <= Operation.GreaterOrEqual, [var a, var b]) => new ComparisonNode(at.Operation, a, b, at.Operands[0].Type is NumberType),
        (Operation.In or Operation.NotIn, [var a, var b]) => new MembershipNode(a, b, at.Operation == Operation.In),
        (Operation.And or Operation.Or, [var a, var b]) => new JunctionNode(a, b, decisive: at.Operation == Operation.Or ? 1 : 0),
        (Operation.Otherwise, [var a, var b]) => new OtherwiseNode(a, b),
        (Operation.If, [var condition, var then, var otherwise]) => new IfNode(condition, then, otherwise),
        (Operation.Min or Operation.Max, _) => new ExtremeNode(operands, at.Operation == Operation.Max),
        (Operation.Clamp, [var x, var low, var high]) => new ExtremeNode([new ExtremeNode([x, low], isMax: true), high], isMax: false),
        (Operation.Round or Operation.RoundUp or Operation.RoundDown, _) => new RoundNode(at, operands[0], operands.Length > 1 ? operands[1] : new ConstantNode(1)),
        (Operation.Next or Operation.Previous, [var item]) => new NeighbourNode(item, at.Type, at.Operation == Operation.Next ? 1 : -1),
        (Operation.Given, [ReadNode read]) => new GivenNode(read),
        (Operation.Known or Operation.Holds, [var operand]) => new KnownNode(operand, mustHold: at.Operation == Operation.Holds),
        (Operation.SetOf, _) => new SetNode(operands),
        _ => new FunctionNode(at, operands[0]),
    };

    private Node OnFreshStack(BoundExpression expression) => StackGuard.OnFreshStack(() => Lower(expression));

    private Node[] LowerAll(BoundExpression[] expressions) => Array.ConvertAll(expressions, Lower);

    private SumNode LowerSum(BoundOperation sum, List<SignedTerm> terms) => new(sum, Array.ConvertAll(terms.ToArray(), term => (Lower(term.Term), term.Sign)));

    private ReadNode LowerRead(BoundRead read) => new(read.Value, LowerAll(read.Indices));

    private AggregateNode LowerAggregate(BoundAggregate aggregate) => new(
        aggregate,
        Lower(aggregate.Term),
        aggregate.Filter is null ? null : Lower(aggregate.Filter),
        Array.ConvertAll(aggregate.Ranges, range => range.Within is null ? null : Lower(range.Within)));
}
