using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Binding;

/// <summary>Chooses the unit that a value is shown in: the stated one, else that of its range, else that of the figures it is made from.</summary>
internal static class DisplayUnits
{
    public static Unit Choose(DefinedSymbol symbol)
    {
        if (symbol.Unit != Unit.One || symbol.Type is not NumberType { Dimension: var dimension })
            return symbol.Unit;
        var units = symbol.Scope.Units;
        var written = StatedType(symbol)?.DescendantsAndSelf().OfType<UnitSyntax>().Select(unit => units.Parse(unit.ToString(), out _));
        return written?.FirstOrDefault(unit => dimension.Equals(unit?.Dimension))
            ?? (symbol.Definition is { } definition && symbol.Type.Accepts(definition.Type) ? Find(definition, dimension) : null)
            ?? units.BaseUnit(dimension);
    }

    /// <summary>The unit in which to show a part of a formula.</summary>
    public static Unit Of(BoundExpression expression, UnitSystem units) => expression switch
    {
        BoundRead read when read.Value.Type is NumberType number && number.Dimension.Equals(read.Value.Unit.Dimension) => read.Value.Unit,
        { Type: NumberType number } => Find(expression, number.Dimension) ?? units.BaseUnit(number.Dimension),
        _ => Unit.One,
    };

    // A plain number is shown in % only where the author says so.
    private static Unit? Find(BoundExpression expression, Dimension dimension) => dimension.IsNone ? null
        : (expression is BoundLookup lookup ? lookup.Cells : [expression]).SelectMany(root => root.DescendantsAndSelf())
        .Select(part => (part as BoundLiteral)?.Unit ?? (part as BoundRead)?.Value.Unit ?? (part as BoundCall)?.Function.Unit)
        .FirstOrDefault(unit => dimension.Equals(unit?.Dimension));

    private static TypeSyntax? StatedType(DefinedSymbol symbol) => symbol.Provision.Syntax switch
    {
        InputSyntax input => input.Type,
        ListSyntax list => Array.Find(list.Fields, field => field.Name.Is(symbol.Name))?.Type,
        FormulaSyntax formula => formula.Type,
        TableSyntax table => table.Column(symbol.Name)?.Type ?? table.Type,
        _ => null,
    };
}
