using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Binding;

// Expressions that must have one type: branches, the cells of a column, the two sides of a comparison.
internal sealed partial class ExpressionBinder
{
    /// <summary>Those whose type is plain are bound first, and tell which choice the bare options among the others belong to.</summary>
    public (BoundExpression[] Items, RuleType Type) BindAlike(ExpressionSyntax[] items, RuleType? expected)
    {
        var bound = new BoundExpression[items.Length];
        for (var i = 0; i < items.Length; i++)
        {
            if (expected is null && WaitsForType(items[i]))
                continue;
            bound[i] = Bind(items[i], expected);
            expected ??= bound[i].Type is StateType ? null : bound[i].Type;
        }

        expected ??= LikelyChoice([.. items.SelectMany(Leaves).OfType<NameSyntax>().Select(name => name.Name).Distinct()]);
        for (var i = 0; i < items.Length; i++)
        {
            bound[i] ??= Bind(items[i], expected);
            expected ??= bound[i].Type is ErrorType ? RuleType.Error : null;
        }

        return (bound, Unify(bound, expected));
    }

    // The type that most of them have is taken as meant, so that the odd one is blamed. A bare number never outvotes a quantity on a tie.
    private RuleType Unify(BoundExpression[] items, RuleType? expected)
    {
        var types = items.Select(item => item.Type).Where(type => type is not (StateType or ErrorType)).ToList();
        var common = types.Count == 0 ? RuleType.State : types[0];
        if (!types.TrueForAll(common.Accepts))
        {
            var literals = items.Where(item => Constants.ValueOf(item) is not null && item.Type is NumberType { Dimension.IsNone: true }).Select(item => item.Type);
            common = types.Distinct().Take(8).MaxBy(type => (2 * types.Count(type.Accepts)) - (literals.Count(type.Accepts) == types.Count(type.Accepts) ? 1 : 0))!;
        }

        for (var i = 0; i < items.Length; i++)
            items[i] = Require(items[i], common);
        if (Array.Exists(items, item => item.Type is ErrorType) || (expected is ErrorType && common is not NumberType))
            return RuleType.Error;
        return common is NumberType number ? number with { IsInteger = types.TrueForAll(type => type is NumberType { IsInteger: true }) } : common;
    }

    private bool WaitsForType(ExpressionSyntax syntax) => Leaves(syntax).All(leaf => leaf switch
    {
        NameSyntax name => FindLocal(name.Name) is null && (binder.ChoicesWith.Contains(name.Name) || !Scope.Names.ContainsKey(name.Name) && name.Name is not ("pi" or "g")),
        SetSyntax or ReferSyntax => true,
        _ => leaf.First.Is("na"),
    });

    private ChoiceType? LikelyChoice(List<string> names)
    {
        var onlyOptions = names.FindAll(name => !Scope.Names.ContainsKey(name) && binder.ChoicesWith.Contains(name));
        if (onlyOptions.Count == 0)
            return null;
        ChoiceType? Sole(IEnumerable<string> options) =>
            binder.ChoicesWith[onlyOptions[0]].Where(choice => options.All(name => choice.Find(name) is not null)).ToList() is [var sole] ? new ChoiceType(sole) : null;
        return Sole(names) ?? names.Select(TypeOfValue).OfType<ChoiceType>().FirstOrDefault() ?? Sole(onlyOptions);
    }

    private RuleType? TypeOfValue(string name)
    {
        if (Scope.Names.GetValueOrDefault(name) is not ValueSymbol { Indices: [] } value || value == owner)
            return null;
        binder.NeedType(value);
        return value.Type;
    }

    // The expressions that an expression may take its value from.
    private static IEnumerable<ExpressionSyntax> Leaves(ExpressionSyntax syntax)
    {
        for (var pending = new Stack<ExpressionSyntax>([syntax]); pending.TryPop(out var next);)
        {
            ExpressionSyntax[] sources = next switch
            {
                ParenthesizedSyntax group => [group.Inner],
                IfSyntax conditional => [conditional.Else, conditional.Then],
                BinarySyntax { Operator.Text: "otherwise" } fallback => [fallback.Right, fallback.Left],
                CallSyntax { Callee: NameSyntax { Name: "min" or "max" or "next" or "previous" }, Ranges: [], Arguments: [_, ..] } call => call.Arguments,
                _ => [],
            };
            if (sources.Length == 0)
                yield return next;
            foreach (var source in sources)
                pending.Push(source);
        }
    }
}
