using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Binding;

/// <summary>Gives the expressions of one definition their meaning and type. The expected type flows down only to tell options from values.</summary>
internal sealed partial class ExpressionBinder(ScopeBinder binder, DeclaredSymbol? owner, IEnumerable<LocalSymbol> visible, List<DefinedSymbol> evaluated)
{
    private readonly List<LocalSymbol> locals = [.. visible];

    private Scope Scope => binder.Scope;

    /// <summary>Binds an expression that must have the type, if one is given.</summary>
    public BoundExpression BindAs(ExpressionSyntax syntax, RuleType? type) => type is null ? Bind(syntax, null) : Require(Bind(syntax, type), type);

    public BoundExpression Bind(ExpressionSyntax syntax, RuleType? expected)
    {
        if (binder.Shared.Depth > Limits.EvaluationDepth)
            return Fail(syntax, NameErrors.TooDeep(owner?.Location ?? syntax.Location, owner?.Name ?? ""));
        if (!StackGuard.HasRoom)
            return OnFreshStack(syntax, expected);
        binder.Shared.Depth++;
        var bound = syntax switch
        {
            NumberSyntax number => BindNumber(number),
            StringSyntax => new BoundText(syntax, syntax.First.Unquoted),
            KeywordSyntax when syntax.First.Is("na") => new BoundState(syntax, null),
            KeywordSyntax => new BoundLiteral(syntax, RuleType.Boolean, syntax.First.Is("true") ? 1 : 0),
            ReferSyntax refer => new BoundState(refer, binder.Wording(refer.Reason)),
            NameSyntax or MemberSyntax => BindReference(syntax, syntax, [], expected),
            SubscriptSyntax subscript => BindReference(subscript, subscript.Target, subscript.Indices, null),
            CallSyntax call => BindCall(call, expected),
            ParenthesizedSyntax group => WithMarks(Bind(group.Inner, expected), group.Marks),
            SetSyntax set => BindSet(set, expected),
            UnarySyntax unary => BindUnary(unary),
            BinarySyntax binary => BindBinary(binary, expected),
            IfSyntax conditional => BindIf(conditional, expected),
            _ => Fail(syntax, NameErrors.NoValue(syntax.Location, syntax.ToString())),
        };
        binder.Shared.Depth--;
        return bound;
    }

    public BoundExpression WithMarks(BoundExpression inner, MarkSyntax[] marks) =>
        marks.Length > 0 && owner is not null && binder.Marks(owner, marks) is [_, ..] standing ? new BoundMarked(inner, standing) : inner;

    /// <summary>The values that meet all of the bounds, or null after an error.</summary>
    public List<Interval>? BindBounds(BoundSyntax[] bounds, RuleType type)
    {
        List<Interval> intervals = [Interval.All];
        foreach (var bound in bounds)
        {
            var limit = BindAs(bound.Value, type);
            if (Constants.ValueOf(limit) is not { } value)
            {
                if (limit.Type is not ErrorType)
                    binder.Diagnostics.Add(TypeErrors.NotConstant(bound.Value.Location));
                return null;
            }

            Interval[] allowed = bound.Operator == "!=" ? [Interval.Where("<", value), Interval.Where(">", value)] : [Interval.Where(bound.Operator, value)];
            intervals = [.. intervals.SelectMany(interval => allowed.Select(interval.Intersect)).Where(interval => !interval.IsEmpty)];
        }

        return intervals;
    }

    private BoundExpression OnFreshStack(ExpressionSyntax syntax, RuleType? expected) => StackGuard.OnFreshStack(() => Bind(syntax, expected));

    private BoundExpression BindNumber(NumberSyntax number)
    {
        var unit = number.Unit is null ? Unit.One : Scope.Units.Bind(number.Unit, binder.Diagnostics);
        if (unit is null)
            return new BoundError(number);
        var value = number.Value * unit.Factor;
        if (!double.IsFinite(value))
            return Fail(number, TypeErrors.NumberTooLarge(number.Location));
        return number.Unit is null
            ? new BoundLiteral(number, double.IsInteger(value) ? RuleType.Integer : RuleType.Number, value)
            : new BoundLiteral(number, new NumberType(unit.Dimension), value, unit);
    }

    private BoundOperation BindIf(IfSyntax syntax, RuleType? expected)
    {
        var condition = BindAs(syntax.Condition, RuleType.Boolean);
        var (branches, type) = BindAlike([syntax.Then, syntax.Else], expected);
        return new BoundOperation(syntax, type, Operation.If, [condition, .. branches]);
    }

    private BoundExpression BindSet(SetSyntax syntax, RuleType? expected)
    {
        var (items, type) = BindAlike(syntax.Items, expected is SetType set ? new ChoiceType(set.Choice) : expected as ErrorType);
        return (type, expected) switch
        {
            (ChoiceType option, _) => new BoundOperation(syntax, binder.Types.SetOf(option.Choice, syntax), Operation.SetOf, items),
            (StateType, SetType) => new BoundOperation(syntax, expected, Operation.SetOf, items),
            (ErrorType, _) or (_, ErrorType) => new BoundError(syntax),
            _ => Fail(syntax, TypeErrors.Mismatch(syntax.Location, new("a set of options", "un conjunto de opciones"), new("something else in braces", "otra cosa entre llaves"))),
        };
    }

    private BoundExpression Require(BoundExpression bound, RuleType type)
    {
        if (type.Accepts(bound.Type))
            return bound;
        var (wanted, found) = (binder.Types.Describe(type), binder.Types.Describe(bound.Type));
        if (type is not NumberType { Dimension: var needed } || bound.Type is not NumberType { Dimension: var has })
            return Fail(bound.Syntax, TypeErrors.Mismatch(bound.Syntax.Location, wanted, found));
        var remedy = has.IsNone && Constants.ValueOf(bound) is not null ? TypeErrors.WriteUnit($"{bound} {Scope.Units.BaseUnit(needed)}")
            : needed.IsNone ? TypeErrors.LeaveUnits(DisplayUnits.Of(bound, Scope.Units).Name)
            : TypeErrors.LacksFactor(needed.Times(has, -1) is { } factor ? Scope.Units.Describe(factor) : "?");
        return Fail(bound.Syntax, TypeErrors.Dimensions(bound.Syntax.Location, wanted, found, remedy));
    }

    private BoundExpression BindQuantity(ExpressionSyntax syntax) => RequireQuantity(Bind(syntax, null));

    private BoundExpression RequireQuantity(BoundExpression bound) => bound.Type is NumberType ? bound : Require(bound, RuleType.Number);

    private BoundError Fail(SyntaxNode syntax, Diagnostic diagnostic)
    {
        binder.Diagnostics.Add(diagnostic);
        return new BoundError(syntax);
    }
}
