using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Interpreter;

/// <summary>What a state knows besides its kind.</summary>
internal abstract record StateDetail;

/// <summary>Why a result refers or fails, and the place in the rules that says so.</summary>
internal record Reason(LocalText Text, Location Where) : StateDetail;

/// <summary>A text key that matches no row of a table, or several. It is a mistake of the case, at <see cref="Input"/>.</summary>
internal sealed record KeyMismatch(LocalText Text, Location Where, ValueKey? Input, bool IsAmbiguous) : Reason(Text, Where);

/// <summary>An input that is not given. <see cref="Instead"/> is the state of its default, where it has one.</summary>
internal sealed record LacksInput(ValueKey Key, double? Instead) : StateDetail;

internal sealed record LacksList(ListSymbol List) : StateDetail;

/// <summary>Two undetermined states that met.</summary>
internal sealed record LacksBoth(double Left, double Right) : StateDetail;
