using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>How tightly a typeset formula holds together. It gets brackets where it stands in a tighter one.</summary>
internal enum Tightness
{
    Alternative,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    BigSum,
    Product,
    Power,
    Atom,
}

internal readonly record struct Term(MathNode Math, Tightness Tightness = Tightness.Atom)
{
    public MathNode Within(Tightness outer) => Tightness < outer ? new Bracketed(Math) : Math;
}

/// <summary>Typesets an expression in symbols. <see cref="Substituter"/> does the same with the numbers put in.</summary>
/// <param name="at">The place in a case, which fixes the indices and the branches taken. Null typesets the rule alone.</param>
internal class Typesetter(ReportKit kit, Inspection? at)
{
    // The variables of the aggregates that are being typeset, which have no one value.
    private readonly HashSet<LocalSymbol> running = [];

    protected ReportKit Kit => kit;

    public static string SignOf(Operation operation) => operation switch
    {
        Operation.Equal => "=",
        Operation.NotEqual => "≠",
        Operation.Less => "<",
        Operation.LessOrEqual => "≤",
        Operation.Greater => ">",
        Operation.GreaterOrEqual => "≥",
        Operation.In => "∈",
        _ => "∉",
    };

    /// <summary>The conditions and values of an <c>if</c> and of each <c>else if</c>. The last has no condition.</summary>
    public static IEnumerable<(BoundExpression? Condition, BoundExpression Value)> Branches(BoundExpression expression)
    {
        for (; Thresholds.Unmarked(expression) is BoundOperation { Operation: Operation.If, Operands: [var condition, var then, var rest] }; expression = rest)
            yield return (condition, then);
        yield return (null, expression);
    }

    public MathNode Math(BoundExpression expression) => Of(expression).Math;

    public Term Of(BoundExpression expression) => StackGuard.HasRoom ? Typeset(expression) : StackGuard.OnFreshStack(() => Typeset(expression));

    protected virtual Term Typeset(BoundExpression expression) => expression switch
    {
        BoundMarked marked => Of(marked.Inner),
        BoundLiteral literal => Of(literal),
        BoundText text => Word(text.Text),
        BoundState state => Word(kit.Values.Of(state.Reason is null ? State.Na : State.Refer)),
        BoundLocal local => local.Type is RowType or ChoiceType && Known(local) is { } position ? Word(kit.Labels.Subscript(local.Type, (int)position)) : new(Variable(local.Local)),
        BoundRead read => new(kit.Labels.InFormula(read.Value, read.Indices.Select(Subscript))),
        BoundCall call => new(new Applied(kit.Labels.InFormula(call.Function, []), [.. call.Arguments.Select(Math)])),
        BoundListQuery query => Apply(Name(query.Query), new Wording(kit.Labels.Of(query.List))),
        BoundAggregate aggregate => Of(aggregate),
        BoundOperation operation => Of(operation),
        _ => Word("…"),
    };

    protected static Term Word(string text) => new(new Wording(text));

    protected static Term Apply(string function, params IEnumerable<MathNode> arguments) => new(new Applied(new Identifier(function), [.. arguments]));

    // In a formula, "yes" and "no" would run into the words for "if" and "not".
    protected Term Truth(double value) => Word(value == 1 ? kit.Words("true", "verdadero") : kit.Words("false", "falso"));

    protected string Name(Aggregation aggregation) => aggregation switch
    {
        Aggregation.Sum => "∑",
        Aggregation.Product => "∏",
        Aggregation.Min => kit.Words("min", "mín"),
        Aggregation.Max => kit.Words("max", "máx"),
        Aggregation.Mean => kit.Words("mean", "promedio"),
        Aggregation.Count => kit.Words("count", "cantidad"),
        Aggregation.Any => kit.Words("any", "alguno"),
        _ => kit.Words("all", "todos"),
    };

    private static Identifier Variable(LocalSymbol local) => new(local.Name.Length <= 2 ? local.Name : local.Name == "row" ? "i" : local.Name[..1]);

    private string Name(ListQuery query) => query switch
    {
        ListQuery.Count => Name(Aggregation.Count),
        ListQuery.First => kit.Words("first", "primero"),
        ListQuery.Last => kit.Words("last", "último"),
        _ => kit.Words("given", "dado"),
    };

    private double? Known(BoundExpression expression) =>
        at is not null && !expression.DescendantsAndSelf().Any(part => part is BoundLocal local && running.Contains(local.Local))
        && at.ValueOf(expression) is var value && !States.IsState(value) ? value : null;

    private string Subscript(BoundExpression index) => index switch
    {
        BoundLocal when Known(index) is { } own => kit.Labels.OwnSubscript(index.Type, (int)own),
        _ when Known(index) is { } position => kit.Labels.Subscript(index.Type, (int)position),
        BoundOperation { Operation: Operation.Next, Operands: [var inner] } => Subscript(inner) + "+1",
        BoundOperation { Operation: Operation.Previous, Operands: [var inner] } => Subscript(inner) + "−1",
        _ => new InlineMath(Math(index)).ToString(),
    };

    private Term Of(BoundLiteral literal) => literal switch
    {
        { Syntax: NumberSyntax number } => new(new Constant(number.Digits.Text, number.Unit?.ToString() ?? ""), number.Unit is null ? Tightness.Atom : Tightness.Power),
        { Type: ChoiceType type } => Word(kit.Labels.Short(type.Choice.Options[(int)literal.Value])),
        { Type: BooleanType } => Truth(literal.Value),
        _ => new(new Identifier(literal.Value == System.Math.PI ? "π" : literal.Syntax.ToString())),
    };

    private Term Of(BoundAggregate aggregate)
    {
        var variables = aggregate.Ranges.Select(range => range.Variable).ToArray();
        running.UnionWith(variables);
        var over = Sequence.Join(",", variables.Select(Variable));
        MathNode[] conditions =
        [
            .. aggregate.Ranges.Where(range => range.Within is not null).Select(range => Sequence.Of(Variable(range.Variable), new Sign("∈"), Math(range.Within!))),
            .. aggregate.Filter is null ? [] : new[] { Math(aggregate.Filter) },
        ];
        var filter = conditions.Length == 0 ? null : Sequence.Join(",", conditions);

        // A short filter that starts with the variable says it all, as in t ≤ 3. A long one would not fit under the sign.
        var isShort = conditions.Length == 1 && aggregate.Filter is BoundOperation { Operands: [BoundLocal first, BoundLocal] } && variables is [var only] && first.Local == only;
        var term = Of(aggregate.Term);
        var body = filter is null || isShort
            ? term.Within(aggregate.Aggregation is Aggregation.Sum or Aggregation.Product ? Tightness.BigSum : Tightness.Power)
            : new Bracketed(Sequence.Of(term.Math, new Sign(kit.Words("where", "donde")), filter));
        running.ExceptWith(variables);
        return new(new BigOperator(Name(aggregate.Aggregation), isShort ? filter! : over, body), Tightness.BigSum);
    }

    private Term Infix(BoundOperation operation, string sign, Tightness tightness) => new(
        new Sequence([.. Spread(Of(operation.Operands[0]), tightness), new Sign(sign), Of(operation.Operands[1]).Within(tightness + 1)]), tightness);

    // a + b + c is one sequence, however its tree leans.
    private static ImmutableArray<MathNode> Spread(Term left, Tightness tightness) =>
        left.Tightness == tightness && left.Math is Sequence sequence && tightness != Tightness.Comparison ? sequence.Items : [left.Within(tightness == Tightness.Comparison ? Tightness.Sum : tightness)];

    private Term Of(BoundOperation operation)
    {
        var operands = operation.Operands;
        Term Call(string en, string? es = null) => Apply(kit.Words(en, es ?? en), operands.Select(Math));
        return operation.Operation switch
        {
            Operation.Add => Infix(operation, "+", Tightness.Sum),
            Operation.Subtract => Infix(operation, "−", Tightness.Sum),
            Operation.Multiply => Infix(operation, "·", Tightness.Product),
            Operation.Divide => new(new Fraction(Math(operands[0]), Math(operands[1])), Tightness.Power),
            Operation.Power => new(new Power(Of(operands[0]).Within(Tightness.Atom), Math(operands[1])), Tightness.Power),
            Operation.Negate => new(Sequence.Of(new Sign("−"), Of(operands[0]).Within(Tightness.Product)), Tightness.Sum),
            >= Operation.Equal and <= Operation.NotIn => Infix(operation, SignOf(operation.Operation), Tightness.Comparison),
            Operation.And => Infix(operation, kit.Words("and", "y"), Tightness.And),

            // Few readers know that "and" binds tighter than "or", so brackets say it.
            Operation.Or => new(Sequence.Join(kit.Words("or", "o"), operands.Select(Of).Select(side => side.Tightness == Tightness.Or ? side.Math : side.Within(Tightness.Not))), Tightness.Or),
            Operation.Not => new(Sequence.Of(new Sign(kit.Words("not", "no")), Of(operands[0]).Within(Tightness.Atom)), Tightness.Not),
            Operation.Otherwise => new(new Bracketed(Infix(operation, kit.Words("or, failing that,", "o, en su defecto,"), Tightness.Alternative).Math)),
            Operation.If => Cases(operation),
            Operation.Min => Call("min", "mín"),
            Operation.Max => Call("max", "máx"),
            Operation.Clamp => Apply(Name(Aggregation.Min), Apply(Name(Aggregation.Max), Math(operands[0]), Math(operands[1])).Math, Math(operands[2])),
            Operation.Sqrt => new(new Root(Math(operands[0])), Tightness.Power),
            Operation.Abs => new(new Bracketed(Math(operands[0]), "|", "|")),
            Operation.Log10 => new(new Applied(new("log", "10"), [Math(operands[0])])),
            Operation.Sin => Call("sin", "sen"),
            Operation.Round => Call("round", "redondeo"),
            Operation.RoundUp => Call("round up", "redondeo por exceso"),
            Operation.RoundDown => Call("round down", "redondeo por defecto"),
            Operation.Number => new(Sequence.Of(Of(operands[0]).Within(Tightness.Atom), new Wording($"\u00A0[{Rendering.PlainText.Unit(operands[1].ToString())}]")), Tightness.Power),
            Operation.Position when operands[0].Type is RowType => Of(operands[0]),
            Operation.Position => Call("position", "posición"),
            Operation.Next => Call("next", "siguiente"),
            Operation.Previous => Call("previous", "anterior"),
            Operation.Given => Call("given", "dado"),
            Operation.Known => Call("known", "conocido"),
            Operation.Holds => Call("known that", "consta que"),
            Operation.SetOf => new(operands.Length == 0 ? new Wording("∅") : new Bracketed(Sequence.Join(",", operands.Select(Math)), "{", "}")),
            Operation.SetSize => Call("count", "cantidad"),
            var other => Call(other.ToString().ToLowerInvariant()),
        };
    }

    private Term Cases(BoundOperation conditional)
    {
        List<Branch> branches = [];
        var reached = at is not null;
        foreach (var (condition, value) in Branches(conditional))
        {
            var holds = !reached ? null : condition is null ? 1 : Known(condition);
            branches.Add(new Branch(Math(value), condition is null ? null : Math(condition), holds == 1));
            reached = holds == 0;
        }

        return new(new Cases([.. branches]), Tightness.Alternative);
    }
}
