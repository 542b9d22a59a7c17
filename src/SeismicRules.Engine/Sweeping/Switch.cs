using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Sweeping;

/// <summary>A part of a definition that can go more than one way, and the way that it goes in one evaluation.</summary>
/// <param name="In">The value or function whose definition holds it.</param>
/// <param name="At">A comparison, a least or greatest, a rounding, an absolute value or a table look-up.</param>
/// <param name="Threshold">The side of a comparison that the varied input does not move, such as a corner period.</param>
internal readonly record struct Switch(DefinedSymbol In, BoundExpression At, BoundExpression? Threshold, double Way);
