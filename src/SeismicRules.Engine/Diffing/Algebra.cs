using SeismicRules.Language.Binding;

namespace SeismicRules.Engine.Diffing;

/// <summary>
/// The identities that prove two formulas equivalent. None drops or cancels an operand, since an operand that has
/// no value passes its state on even beside a zero.
/// </summary>
internal sealed class Algebra(TermPool pool)
{
    private const string Sum = "+";
    private const string Product = "*";
    private const string Inverse = "1/";

    /// <summary>The normal form of an operation on operands that are in normal form.</summary>
    public Term Apply(Operation operation, params Term[] operands) => (operation, operands) switch
    {
        (Operation.Add, _) => Add(operands),
        (Operation.Subtract, [var a, var b]) => Add(a, Negated(b)),
        (Operation.Negate, [var a]) => Negated(a),
        (Operation.Multiply, _) => Multiply(operands),
        (Operation.Divide or Operation.Number, [var a, var b]) => Multiply([a, .. Flat(Product, b).Select(Inverted)]),
        (Operation.Power, [var a, { Number: 2 }]) => Multiply(a, a),
        (Operation.Greater, [var a, var b]) => Apply(Operation.Less, b, a),
        (Operation.GreaterOrEqual, [var a, var b]) => Apply(Operation.LessOrEqual, b, a),
        (Operation.Equal or Operation.NotEqual, _) => pool.Unordered($"{operation}", operands),
        (Operation.And or Operation.Or or Operation.Min or Operation.Max, _) => Gathered(operation, operands),
        (Operation.Clamp, [var x, var low, var high]) => Apply(Operation.Min, Apply(Operation.Max, x, low), high),
        (Operation.In, [var item, { Head: nameof(Operation.SetOf), Parts: [_, ..] members }]) when Array.TrueForAll(members, member => member.Head.StartsWith('#')) =>
            Gathered(Operation.Or, [.. members.Select(member => Apply(Operation.Equal, item, member))]),
        (Operation.NotIn, _) => Not(Apply(Operation.In, operands)),
        (Operation.Not, [var a]) => Not(a),
        (Operation.If, [var condition, var then, var otherwise]) => Choose(condition, then, otherwise),
        (Operation.SetOf, _) => pool.Unordered($"{operation}", operands.Distinct()),
        _ => pool.Of($"{operation}", operands),
    };

    private static Term[] Flat(string head, params Term[] terms) => [.. terms.SelectMany(term => term.Head == head ? term.Parts : [term])];

    private Term Add(params Term[] terms) => Folded(Sum, Flat(Sum, terms), 0, (a, b) => a + b);

    private Term Multiply(params Term[] factors) => Folded(Product, Flat(Product, factors), 1, (a, b) => a * b);

    private Term Negated(Term term) => Add([.. Flat(Sum, term).Select(part => Multiply(pool.Number(-1), part))]);

    // The inverse of an inverse stays, as it fails at zero.
    private Term Inverted(Term term) => term.Number is { } number and not 0 ? pool.Number(1 / number) : pool.Of(Inverse, term);

    private Term Folded(string head, Term[] operands, double neutral, Func<double, double, double> fold)
    {
        var constant = pool.Number(operands.Select(operand => operand.Number).OfType<double>().Aggregate(neutral, fold));
        List<Term> parts = [.. operands.Where(operand => operand.Number is null)];
        if (parts.Count == 0 || constant != pool.Number(neutral))
            parts.Add(constant);
        return parts is [var only] ? only : pool.Unordered(head, parts);
    }

    private Term Gathered(Operation operation, Term[] operands) =>
        Flat($"{operation}", operands).Distinct().ToArray() is var parts && parts is [var only] ? only : pool.Unordered($"{operation}", parts);

    private Term Choose(Term condition, Term then, Term otherwise) => Not(condition) is var opposite && opposite.Id < condition.Id
        ? pool.Of(nameof(Operation.If), opposite, otherwise, then)
        : pool.Of(nameof(Operation.If), condition, then, otherwise);

    private Term Not(Term term) => (term.Head, term.Parts) switch
    {
        (nameof(Operation.Not), [var inner]) => inner,
        (nameof(Operation.Less), [var a, var b]) => Apply(Operation.LessOrEqual, b, a),
        (nameof(Operation.LessOrEqual), [var a, var b]) => Apply(Operation.Less, b, a),
        (nameof(Operation.Equal), var sides) => Apply(Operation.NotEqual, sides),
        (nameof(Operation.NotEqual), var sides) => Apply(Operation.Equal, sides),
        (nameof(Operation.And), var parts) => Gathered(Operation.Or, Array.ConvertAll(parts, Not)),
        (nameof(Operation.Or), var parts) => Gathered(Operation.And, Array.ConvertAll(parts, Not)),
        _ => pool.Of(nameof(Operation.Not), term),
    };
}
