using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Comparing;

/// <summary>One result under the baseline and under another rule set.</summary>
internal sealed record Change(Result From, Result To)
{
    public bool IsReal => !From.Agrees(To);

    /// <summary>The difference in base units, where both are numbers of one dimension.</summary>
    public double? Amount => From is { HasValue: true, Symbol.Type: NumberType } && To.HasValue && From.Symbol.Type.Accepts(To.Symbol.Type)
        ? (IsReal ? To.Raw - From.Raw : 0)
        : null;

    /// <summary>The difference as a share of the baseline's size. A step on a closed scale, such as a grade from 1 to 5, has none.</summary>
    public double? Relative => From.Raw != 0 && From.Symbol is not { Type: NumberType { IsInteger: true }, Range: { HasLow: true, HasHigh: true } } && Amount / Math.Abs(From.Raw) is { } share && double.IsFinite(share) ? share : null;

    /// <summary>A check that passes on one side and fails on the other.</summary>
    public bool Flips => From.IsCheck && From.HasValue && To.HasValue && IsReal;
}
