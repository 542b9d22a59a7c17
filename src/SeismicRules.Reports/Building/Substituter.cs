using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Building;

/// <summary>Typesets an expression with the case's numbers put in, along the branches taken.</summary>
/// <param name="nested">Inside an item of an aggregate, a further aggregate shows only its value.</param>
internal sealed class Substituter(ReportKit kit, Inspection at, UnitSystem units, bool nested = false) : Typesetter(kit, at)
{
    private const int MostItems = 12;

    private readonly Inspection place = at;

    /// <summary>The calls whose values were put in, for the caller to work out below.</summary>
    public List<BoundCall> Calls { get; } = [];

    /// <summary>The value of an expression, with no working.</summary>
    public Term Value(BoundExpression expression)
    {
        var value = place.ValueOf(expression);
        return expression.Type switch
        {
            NumberType when !States.IsState(value) => Number(Figure(expression, value)),
            BooleanType when !States.IsState(value) => Truth(value),
            var type => Word(Kit.Values.Words(place.Evaluation, type, value)),
        };
    }

    /// <summary>The two sides of a comparison in one unit, with digits enough to show how it comes out. Null if a side has no value.</summary>
    public (Figure Left, Figure Right)? Sides(BoundOperation comparison)
    {
        var (left, right) = (comparison.Operands[0], comparison.Operands[1]);
        var (a, b) = (place.ValueOf(left), place.ValueOf(right));
        if (States.IsState(a) || States.IsState(b))
            return null;
        Calls.AddRange(comparison.Operands.Select(Thresholds.Unmarked).OfType<BoundCall>());
        var unit = UnitOf(Thresholds.Unmarked(left) is BoundLiteral ? right : left);
        return Model.Figure.Apart(Figure(left, a, unit), Figure(right, b, unit));
    }

    /// <summary>A comparison by the values of its sides. One that is false may be turned round, into what is true.</summary>
    public Term Compared(BoundOperation comparison, bool turnIfFalse = false)
    {
        var operation = !turnIfFalse || place.ValueOf(comparison) != 0 ? comparison.Operation : comparison.Operation switch
        {
            Operation.Equal => Operation.NotEqual,
            Operation.NotEqual => Operation.Equal,
            Operation.Less => Operation.GreaterOrEqual,
            Operation.LessOrEqual => Operation.Greater,
            Operation.Greater => Operation.LessOrEqual,
            _ => Operation.Less,
        };
        return Sides(comparison) is var (left, right) ? new(Sequence.Of(new Amount(left), new Sign(SignOf(operation)), new Amount(right)), Tightness.Comparison) : Value(comparison);
    }

    protected override Term Typeset(BoundExpression expression)
    {
        var taken = place.Taken(expression);
        if (taken is BoundCall call)
            Calls.Add(call);
        return taken switch
        {
            BoundRead or BoundLocal or BoundCall or BoundListQuery => Value(taken),
            BoundOperation { Operation: Operation.Not, Operands: [BoundRead] } => Value(taken),
            BoundAggregate aggregate => Items(aggregate),
            BoundOperation comparison when Thresholds.IsComparison(comparison) => Compared(comparison),
            BoundOperation { Operation: Operation.Number } plain when place.ValueOf(plain) is var value && !States.IsState(value) => Number(new(value, Digits.ForOperand(value))),
            BoundOperation { Operation: Operation.If or Operation.In or Operation.NotIn or (>= Operation.Position and <= Operation.Holds) or Operation.SetSize } => Value(taken),
            _ => base.Typeset(taken),
        };
    }

    private static Term Number(Figure figure) => new(new Amount(figure), figure.Value < 0 ? Tightness.Sum : figure.Unit.Length > 0 ? Tightness.Power : Tightness.Atom);

    private Unit UnitOf(BoundExpression expression) => Thresholds.Unmarked(expression) switch
    {
        BoundLiteral { Unit: { } written } => written,
        BoundCall call => call.Function.Unit,
        var other => DisplayUnits.Of(other, units),
    };

    private Figure Figure(BoundExpression expression, double value, Unit? unit = null)
    {
        var figure = Kit.Values.Figure(value, unit ?? UnitOf(expression));
        if (unit is null)
            figure = figure with { Decimals = Digits.ForOperand(figure.Value) };
        return Thresholds.Unmarked(expression) switch
        {
            BoundRead read when place.KeyOf(read) is { } key && Kit.Values.Figure(place.Evaluation[key], unit) is { } own => own with { Decimals = System.Math.Max(own.Decimals, figure.Decimals) },
            BoundLiteral { Syntax: Language.Syntax.NumberSyntax typed } when (typed.Unit?.ToString() ?? "") == figure.Unit =>
                figure with { Decimals = System.Math.Max(Digits.Needed(figure.Value, 12), Digits.Typed(typed.Digits.Text)) },
            _ => figure,
        };
    }

    // A long sum shows its first two terms and its last. A long maximum shows only its value, which may be none of those.
    private Term Items(BoundAggregate aggregate)
    {
        var items = nested || States.IsState(place.ValueOf(aggregate)) || aggregate.Aggregation >= Aggregation.Count ? [] : place.Items(aggregate).ToArray();
        var isChain = aggregate.Aggregation is Aggregation.Sum or Aggregation.Product;
        if (items.Length == 0 || (items.Length > MostItems && !isChain))
            return Value(aggregate);
        Term Item(Inspection item) => new Substituter(Kit, item, units, nested: true).Of(aggregate.Term);
        Term[] terms = items.Length <= MostItems ? [.. items.Select(Item)] : [Item(items[0]), Item(items[1]), Word("…"), Item(items[^1])];
        return terms is [var only] ? only : aggregate.Aggregation switch
        {
            Aggregation.Sum => new(Sequence.Join("+", terms.Select(term => term.Within(Tightness.BigSum))), Tightness.Sum),
            Aggregation.Product => new(Sequence.Join("·", terms.Select(term => term.Within(Tightness.Product))), Tightness.Product),
            _ => Apply(Name(aggregate.Aggregation), terms.Select(term => term.Math)),
        };
    }
}
