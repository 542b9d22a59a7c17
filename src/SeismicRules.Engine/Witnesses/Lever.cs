using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;

namespace SeismicRules.Engine.Witnesses;

/// <summary>
/// One thing that a case can say, to every symbol of either edition that reads it: an input, a field, or the length of a
/// list. It takes only values that all of them accept. Options are counted among those that they share.
/// </summary>
internal sealed class Lever
{
    public const int MostRows = 500;

    public Lever(int index, DeclaredSymbol[] symbols)
    {
        (Index, Symbols, Inputs) = (index, symbols, [.. symbols.OfType<ValueSymbol>()]);
        Type = IsList ? RuleType.Integer : Inputs[^1].Type;
        Unit = IsList ? Unit.One : Inputs[^1].Unit;
        IsWhole = IsList || Type is RowType || Array.Exists(Inputs, input => input.Type is NumberType { IsInteger: true });
        Range = IsList ? new Interval(0, true, MostRows, true) : Inputs.Aggregate(Interval.All, (range, input) => range.Intersect(input.Range ?? Interval.All));
        var choices = Inputs.Select(input => ChoiceOf(input.Type)).OfType<ChoiceSymbol>().ToList();
        Options = choices is [var first, ..] ? [.. first.Options.Select(option => option.Name).Where(name => choices.TrueForAll(choice => choice.Find(name) is not null))] : [];
        IndexOptions = [.. Inputs.SelectMany(OptionsOf).Distinct()];
        HasDefault = !IsList && Array.TrueForAll(Inputs, input => input.Definition is not null);
        IsDerived = HasDefault && Array.Exists(Inputs, input => Mentions.In(input.Definition!).Any());
    }

    public int Index { get; }

    public DeclaredSymbol[] Symbols { get; }

    /// <summary>The symbols, unless the lever is the length of a list.</summary>
    public ValueSymbol[] Inputs { get; }

    public bool IsList => Inputs.Length == 0;

    public RuleType Type { get; }

    public Unit Unit { get; }

    public bool IsWhole { get; }

    public Interval Range { get; }

    public string[] Options { get; }

    /// <summary>Each combination of options that indexes it. With no such index there is one, which is empty.</summary>
    public string[] IndexOptions { get; }

    /// <summary>The list whose rows index it.</summary>
    public Lever? List { get; set; }

    public Habit Habit { get; set; } = null!;

    public bool IsNumber => Type is NumberType;

    public bool HasDefault { get; }

    /// <summary>Whether the rules can work it out from other inputs.</summary>
    public bool IsDerived { get; }

    /// <summary>The values of a lever that is no number and no text. For a set, those that are one step from its present value.</summary>
    public IEnumerable<double> Alternatives(double present) => Type switch
    {
        SetType => Enumerable.Range(0, Options.Length).Select(option => (double)((States.IsState(present) ? 0 : (long)present) ^ (1L << option))).Prepend(0),
        ChoiceType => Enumerable.Range(0, Options.Length).Select(option => (double)option),
        _ => [0, 1],
    };

    public bool Accepts(double value) => States.IsMissing(value) || Type switch
    {
        NumberType => double.IsFinite(value) && Range.Contains(value) && (!IsWhole || double.IsInteger(value)),
        ChoiceType => value < Options.Length,
        _ => true,
    };

    /// <summary>A number of its unit as a value, without the noise that would make a whole number miss.</summary>
    public double FromCount(double count) => Decimals.Tidy(count) * Unit.Factor;

    /// <summary>The options at the indices of each key of one row, in the order in which the keys are stored.</summary>
    public static IEnumerable<string> OptionsOf(ValueSymbol input) => input.Indices.Select(index => index.Type).OfType<ChoiceType>()
        .Aggregate((IEnumerable<string>)[""], (outer, type) => outer.SelectMany(before => type.Choice.Options.Select(option => $"{before},{option}")));

    private static ChoiceSymbol? ChoiceOf(RuleType type) => (type as ChoiceType)?.Choice ?? (type as SetType)?.Choice;
}
