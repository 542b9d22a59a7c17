using System.Diagnostics;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Binding;

// Functions of the rule set, built-in functions and aggregates.
internal sealed partial class ExpressionBinder
{
    private BoundExpression BindCall(CallSyntax call, RuleType? expected)
    {
        var name = call.Callee.Last;
        var scope = call.Callee is MemberSyntax member ? binder.Types.FindUse(member.Owner)?.Used : call.Callee is NameSyntax ? Scope : null;
        if (scope?.Names.GetValueOrDefault(name.Text) is FunctionSymbol function)
            return BindFunction(call, binder.Model.Used(name, function));
        if (call.Callee is NameSyntax && BuiltIns.Forms.TryGetValue(name.Text, out var form))
            return (call.Ranges.Length > 0 ? BindAggregate(call, expected) : BindBuiltIn(call, expected)) ?? Fail(call, TypeErrors.Arguments(call.Location, form));
        var known = BuiltIns.Forms.Keys.Concat(Scope.Names.Values.OfType<FunctionSymbol>().Select(declared => declared.Name));
        return Missing(call, name, () => NameErrors.UnknownFunction(call.Callee.Location, call.Callee.ToString(), Spelling.Closest(name.Text, known)));
    }

    private BoundExpression BindFunction(CallSyntax call, FunctionSymbol function)
    {
        if (call.Arguments.Length != function.Parameters.Length || call.Ranges.Length > 0)
            return Fail(call, TypeErrors.Arguments(call.Location, $"{function.Name}({string.Join(", ", function.Parameters.Select(parameter => parameter.Name))})"));
        evaluated.Add(function);
        binder.NeedType(function);
        return new BoundCall(call, function, [.. call.Arguments.Zip(function.Parameters, (argument, parameter) => BindAs(argument, parameter.Type))]);
    }

    private BoundExpression? BindBuiltIn(CallSyntax call, RuleType? expected) => (call.Callee.Last.Text, call.Arguments) switch
    {
        ("min" or "max", [_, _, ..]) => BindExtreme(call, expected),
        ("clamp", [_, _, _]) or ("abs", [_]) or ("round" or "round_up" or "round_down", [_, _]) => BindQuantities(call, OperationOf(call), call.Arguments),
        ("round" or "round_up" or "round_down", [var x]) => new BoundOperation(call, RuleType.Integer, OperationOf(call), BindAs(x, RuleType.Number)),
        ("ln" or "log10" or "exp", [var x]) => new BoundOperation(call, RuleType.Number, OperationOf(call), BindAs(x, RuleType.Number)),
        ("sin" or "cos" or "tan", [var x]) => new BoundOperation(call, RuleType.Number, OperationOf(call), BindAs(x, new NumberType(Dimension.Base("angle")))),
        ("sqrt", [var x]) => BindRoot(call, BindQuantity(x)),
        ("number", [var x, UnitSyntax unit]) => BindPlainNumber(call, x, unit),
        ("position", [var x]) => BindOrdinal(call, Operation.Position, Bind(x, null)),
        ("above" or "next", [var x]) => BindOrdinal(call, Operation.Next, Bind(x, expected)),
        ("below" or "previous", [var x]) => BindOrdinal(call, Operation.Previous, Bind(x, expected)),
        ("first" or "last" or "count" or "given", [var x]) when FindRange(x) is RowType row => BindListQuery(call, row),
        ("first" or "last", [var x]) => binder.Types.Over(x) is ErrorType ? new BoundError(call) : null,
        ("count", [var x]) => Bind(x, null) is { Type: SetType or ErrorType } set ? new BoundOperation(call, RuleType.Integer, Operation.SetSize, set) : null,
        ("given", [var x]) => BindGiven(call, x),
        ("known", [var x]) => new BoundOperation(call, RuleType.Boolean, Operation.Known, Bind(x, null)),
        ("holds", [var x]) => new BoundOperation(call, RuleType.Boolean, Operation.Holds, BindAs(x, RuleType.Boolean)),
        _ => null,
    };

    private static Operation OperationOf(CallSyntax call) => call.Callee.Last.Text switch
    {
        "min" => Operation.Min,
        "max" => Operation.Max,
        "clamp" => Operation.Clamp,
        "abs" => Operation.Abs,
        "round" => Operation.Round,
        "round_up" => Operation.RoundUp,
        "round_down" => Operation.RoundDown,
        "ln" => Operation.Ln,
        "log10" => Operation.Log10,
        "exp" => Operation.Exp,
        "sin" => Operation.Sin,
        "cos" => Operation.Cos,
        "tan" => Operation.Tan,
        var other => throw new UnreachableException($"{other} is no operation."),
    };

    private static Aggregation? AggregationOf(CallSyntax call) => call.Callee.Last.Text switch
    {
        "sum" => Aggregation.Sum,
        "product" => Aggregation.Product,
        "min" => Aggregation.Min,
        "max" => Aggregation.Max,
        "mean" => Aggregation.Mean,
        "count" => Aggregation.Count,
        "any" => Aggregation.Any,
        "all" => Aggregation.All,
        _ => null,
    };

    private BoundOperation BindExtreme(CallSyntax call, RuleType? expected)
    {
        var (operands, type) = BindAlike(call.Arguments, expected);
        return new BoundOperation(call, RequireOrder(call.Arguments[0], type), OperationOf(call), operands);
    }

    private BoundExpression BindRoot(CallSyntax call, BoundExpression square) => square.Type is NumberType number
        ? Measured(call, number.Dimension.Power(0.5), false, Operation.Sqrt, square)
        : new BoundOperation(call, square.Type, Operation.Sqrt, square);

    private BoundExpression BindPlainNumber(CallSyntax call, ExpressionSyntax quantity, UnitSyntax syntax)
    {
        if (Scope.Units.Bind(syntax, binder.Diagnostics) is not { } unit)
            return new BoundError(call);
        var type = new NumberType(unit.Dimension);
        return new BoundOperation(call, RuleType.Number, Operation.Number, BindAs(quantity, type), new BoundLiteral(syntax, type, unit.Factor, unit));
    }

    private static BoundOperation? BindOrdinal(CallSyntax call, Operation operation, BoundExpression item) => item.Type is RowType or ChoiceType or ErrorType
        ? new BoundOperation(call, operation == Operation.Position ? RuleType.Integer : item.Type, operation, item)
        : null;

    private static BoundListQuery BindListQuery(CallSyntax call, RowType row)
    {
        var query = call.Callee.Last.Text switch { "count" => ListQuery.Count, "first" => ListQuery.First, "last" => ListQuery.Last, _ => ListQuery.Given };
        return new BoundListQuery(call, query switch { ListQuery.Count => RuleType.Integer, ListQuery.Given => RuleType.Boolean, _ => row }, query, row.List);
    }

    private BoundExpression BindGiven(CallSyntax call, ExpressionSyntax argument)
    {
        var position = evaluated.Count;
        var bound = Bind(argument, null);
        if (((bound as BoundMarked)?.Inner ?? bound) is not BoundRead { Value.IsInput: true } read)
            return bound.Type is ErrorType ? bound : Fail(call, TypeErrors.NotAnInput(argument.Location, argument.ToString()));

        // Asking whether an input is given does not evaluate its default, so it closes no cycle. That of a used set may be bound, though.
        if (read.Value.Scope.IsRoot)
            evaluated.RemoveAt(evaluated.IndexOf(read.Value, position));
        return new BoundOperation(call, RuleType.Boolean, Operation.Given, read);
    }

    private BoundExpression? BindAggregate(CallSyntax call, RuleType? expected)
    {
        if (call.Arguments is not [var termSyntax] || AggregationOf(call) is not { } aggregation)
            return null;
        if (call.Ranges.Length > 2)
            return Fail(call, TypeErrors.TooManyIndices(call.Ranges[2].Location));

        var ranges = Array.ConvertAll(call.Ranges, BindRange);
        var filter = call.Filter is null ? null : BindAs(call.Filter, RuleType.Boolean);
        var term = aggregation switch
        {
            Aggregation.Any or Aggregation.All => BindAs(termSyntax, RuleType.Boolean),
            Aggregation.Product => BindAs(termSyntax, RuleType.Number),
            Aggregation.Sum or Aggregation.Mean => BindQuantity(termSyntax),
            Aggregation.Count => Bind(termSyntax, null),
            _ => Bind(termSyntax, expected),
        };
        locals.RemoveRange(locals.Count - ranges.Length, ranges.Length);
        var type = (aggregation, term.Type) switch
        {
            (Aggregation.Count, _) => RuleType.Integer,
            (Aggregation.Any or Aggregation.All, _) => RuleType.Boolean,
            (Aggregation.Mean, NumberType number) => number with { IsInteger = false },
            _ => RequireOrder(termSyntax, term.Type),
        };
        return new BoundAggregate(call, type, aggregation, term, ranges, filter);
    }

    private BoundRange BindRange(RangeSyntax syntax)
    {
        var type = FindRange(syntax.Over);
        BoundExpression? set = null;
        if (type is null && (syntax.Over is not NameSyntax name || FindLocal(name.Name) is not null || Scope.Names.ContainsKey(name.Name)))
        {
            set = syntax.Over is SetSyntax options ? BindSet(options, null) : Bind(syntax.Over, null);
            type = set.Type is SetType members ? new ChoiceType(members.Choice) : set.Type as ErrorType;
        }

        locals.Add(binder.Types.Variable(syntax.Variable!, type ?? binder.Types.Over(syntax.Over)));
        return new BoundRange(locals[^1], set);
    }

    private RuleType? FindRange(ExpressionSyntax syntax) => FindLocal(syntax.First.Text) is null ? binder.Types.TryOver(syntax) : null;
}
