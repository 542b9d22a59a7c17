using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules;

/// <summary>One result of a case: a value, or the state that says why there is none.</summary>
public sealed class ResultValue
{
    private readonly Result result;

    internal ResultValue(Result result) => this.result = result;

    /// <summary>The name with its indices, as in <c>V[x]</c>.</summary>
    public string Key => result.Key.ToString();

    /// <summary>The name in reports.</summary>
    public LocalText Label => result.Symbol.Label;

    /// <summary>The clause that its provision cites.</summary>
    public LocalText? Clause => result.Symbol.Cite;

    /// <summary>Why it has no value, or <see cref="State.None"/> if it has one.</summary>
    public State State => result.State;

    /// <summary>The unrounded number in <see cref="Unit"/>. Null for a state, and for a value that is no number.</summary>
    public double? Number => result.Number;

    /// <summary>The unit, as rule files spell it. Empty if there is none.</summary>
    public string Unit => result.Unit.Name;

    /// <summary>The value of a boolean, or whether a check passes. Null for a state, and for any other value.</summary>
    public bool? IsTrue => result is { HasValue: true, Symbol.Type: BooleanType } ? result.Raw == 1 : null;

    /// <summary>Demand over capacity, for a check that compares two numbers.</summary>
    public double? Ratio => result.Comparison?.Ratio;

    /// <summary>The value or state as a case file writes it, in any language: <c>344.375 tonf</c>, <c>S1</c>, <c>pass</c>, <c>na</c>.</summary>
    public string Text => result.Text;

    /// <summary>The keys of the inputs that an undetermined result lacks, and of those that could stand in for them.</summary>
    public IReadOnlyList<string> Needs => [.. Need.Names(result.Needs)];

    /// <summary>Why it refers or is an error.</summary>
    public LocalText? Reason => result.Reason?.Text;

    /// <summary>The readings and unverified figures that it rests on in this case.</summary>
    public IReadOnlyList<RuleMark> Marks => [.. result.Marks.Select(mark => new RuleMark(mark))];

    /// <summary>The key and the text, as in <c>V[x] = 344.375 tonf</c>.</summary>
    public override string ToString() => result.ToString();
}
