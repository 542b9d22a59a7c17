namespace SeismicRules.Reports.Model;

/// <summary>A formula as it is typeset. Whoever builds one puts in the brackets that precedence needs.</summary>
internal abstract record MathNode;

/// <summary>A symbol such as T with the subscript P, or a name in words.</summary>
internal sealed record Identifier(string Name, string Subscript = "") : MathNode
{
    /// <summary>Reads a rule file's <c>symbol</c>, where <c>_</c> starts the subscript.</summary>
    public static Identifier FromSymbol(string symbol) => symbol.Split('_', 2) is [{ Length: > 0 } name, var subscript] ? new(name, subscript) : new(symbol);

    /// <summary>Adds indices to the subscript: F becomes F<sub>3,x</sub>.</summary>
    public Identifier At(params IEnumerable<string> indices) => this with { Subscript = string.Join(',', indices.Prepend(Subscript).Where(part => part.Length > 0)) };
}

/// <summary>A constant with the digits that its author typed.</summary>
internal sealed record Constant(string Digits, string Unit = "") : MathNode;

/// <summary>A number put in, or a result.</summary>
internal sealed record Amount(Figure Figure) : MathNode;

/// <summary>Upright text: an option, a state, a verdict.</summary>
internal sealed record Wording(string Text) : MathNode;

/// <summary>An operator between or before the items of a <see cref="Sequence"/>: <c>+ − · ≤ ∈ ,</c> or a word such as "and". Long formulas break here.</summary>
internal sealed record Sign(string Text) : MathNode;

internal sealed record Sequence(ImmutableArray<MathNode> Items) : MathNode
{
    public static Sequence Of(params ImmutableArray<MathNode> items) => new(items);

    public static Sequence Join(string sign, IEnumerable<MathNode> items) =>
        new([.. items.SelectMany((item, i) => i == 0 ? [item] : new[] { new Sign(sign), item })]);
}

internal sealed record Bracketed(MathNode Inner, string Open = "(", string Close = ")") : MathNode;

internal sealed record Fraction(MathNode Numerator, MathNode Denominator) : MathNode;

internal sealed record Power(MathNode Base, MathNode Exponent) : MathNode;

internal sealed record Root(MathNode Radicand) : MathNode;

/// <summary>∑, ∏, or a word such as max, with what it ranges over below it.</summary>
internal sealed record BigOperator(string Symbol, MathNode Range, MathNode Body) : MathNode;

internal sealed record Applied(Identifier Function, ImmutableArray<MathNode> Arguments) : MathNode;

internal sealed record Cases(ImmutableArray<Branch> Branches) : MathNode;

/// <param name="Condition">Null for the last branch, which holds otherwise.</param>
internal sealed record Branch(MathNode Value, MathNode? Condition, bool Taken);
