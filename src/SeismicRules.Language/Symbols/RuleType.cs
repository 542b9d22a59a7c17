using SeismicRules.Language.Units;

namespace SeismicRules.Language.Symbols;

/// <summary>The type of a value. At run time every value is one double; each type says what it holds.</summary>
internal abstract record RuleType
{
    public static readonly NumberType Number = new(Dimension.None);
    public static readonly NumberType Integer = new(Dimension.None, IsInteger: true);
    public static readonly RuleType Boolean = new BooleanType();
    public static readonly RuleType Text = new TextType();
    public static readonly RuleType State = new StateType();
    public static readonly RuleType Error = new ErrorType();

    /// <summary>Whether a value of the other type can stand where this one is needed.</summary>
    public bool Accepts(RuleType other) => (this, other) switch
    {
        (ErrorType or StateType, _) or (_, ErrorType or StateType) => true,
        (NumberType a, NumberType b) => a.Dimension.Equals(b.Dimension),
        (ChoiceType a, ChoiceType b) => a.Choice.IsSameAs(b.Choice),
        (SetType a, SetType b) => a.Choice.IsSameAs(b.Choice),
        _ => this == other,
    };
}

/// <summary>A quantity in base units.</summary>
internal sealed record NumberType(Dimension Dimension, bool IsInteger = false) : RuleType;

/// <summary>0 or 1.</summary>
internal sealed record BooleanType : RuleType;

/// <summary>The number of a text in the pool of the case.</summary>
internal sealed record TextType : RuleType;

/// <summary>The position of an option, from 0.</summary>
internal sealed record ChoiceType(ChoiceSymbol Choice) : RuleType;

/// <summary>One bit for each option.</summary>
internal sealed record SetType(ChoiceSymbol Choice) : RuleType;

/// <summary>The position of a row, from 0.</summary>
internal sealed record RowType(ListSymbol List) : RuleType;

/// <summary>The type of <c>na</c> and <c>refer</c>, which fit anywhere.</summary>
internal sealed record StateType : RuleType;

/// <summary>Stands in for a mistake that was reported already.</summary>
internal sealed record ErrorType : RuleType;
