using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;

namespace SeismicRules.Data.Cases;

/// <summary>Reads a written value by the type of its input, never by its look. A wrong one throws <see cref="DiagnosticException"/>.</summary>
internal static class ValueReader
{
    public static double Read(ValueSymbol input, CaseNode node, Facts facts) => (input.Type, node) switch
    {
        (_, CaseValue read) => read.Value,
        (SetType set, CaseSequence items) => items.Items.Aggregate(0.0, (members, item) => Sets.With(members, Option(set.Choice, TextOf(item), item.Location))),
        (SetType set, _) => Set(set.Choice, TextOf(node), node.Location),
        (NumberType, _) => Checked(input, Quantity(input, TextOf(node), (node as CaseScalar)?.Cell, node.Location), TextOf(node), node.Location),
        (ChoiceType type, _) => Option(type.Choice, TextOf(node), node.Location),
        (BooleanType, _) => Boolean(TextOf(node)) ?? throw new DiagnosticException(CaseErrors.NoBoolean(node.Location, TextOf(node))),
        (RowType row, _) => Row(row.List, TextOf(node), node.Location, facts),
        _ => facts.Texts.Intern(TextOf(node)),
    };

    public static double? Boolean(string text) => Spelling.Fold(text) switch
    {
        "true" or "yes" or "y" or "si" or "verdadero" or "1" when text[0] is not ('-' or '.') => 1,
        "false" or "no" or "n" or "falso" or "0" => 0,
        _ => null,
    };

    public static bool IsNone(string text) => Spelling.Fold(text) is "none" or "ninguna" or "ninguno" or "[]";

    public static double Set(ChoiceSymbol choice, string text, Location at) =>
        choice.Match(text) is null && IsNone(text)
            ? 0
            : text.Split(choice.Match(text) is null ? ['+', ','] : ['\0'], StringSplitOptions.TrimEntries).Aggregate(0.0, (members, name) => Sets.With(members, Option(choice, name, at)));

    public static int Option(ChoiceSymbol choice, string text, Location at) => KeyText.Position(new ChoiceType(choice), text, at);

    /// <summary>The number that a text starts with. A point is a decimal mark, and a comma is one unless it could part thousands.</summary>
    public static Numeral Number(string text, Location at)
    {
        if (!Numeral.TryRead(text, out var numeral) || !double.IsFinite(numeral.Value))
            throw new DiagnosticException(CaseErrors.NoNumber(at, text));
        return numeral is { IsAmbiguous: true, Mark: DecimalMark.Comma } ? throw new DiagnosticException(CaseErrors.AmbiguousNumber(at, text[..numeral.Length])) : numeral;
    }

    /// <summary>The unit that a text names, which must be of the value's dimension. Only a plain number may have none.</summary>
    public static Unit UnitFor(ValueSymbol value, string text, Location at, string number = "")
    {
        var units = value.Scope.Units;
        var expected = ((NumberType)value.Type).Dimension;
        if (text.Length == 0)
            return expected.IsNone ? Unit.One : throw new DiagnosticException(CaseErrors.NoUnit(at, value.Name, $"{number} {value.Unit}".Trim()));
        if (text.Length > 100 || UnitText.Resolve(text, expected, units) is not { } unit)
            throw new DiagnosticException(CaseErrors.UnknownUnit(at, text, value.Name, value.Unit.Name));
        return unit.Dimension.Equals(expected)
            ? unit
            : throw new DiagnosticException(CaseErrors.WrongDimension(at, value.Name, text, units.Describe(unit.Dimension), units.Describe(expected), value.Unit.Name));
    }

    /// <summary>A number in base units, if it is whole where it must be and lies in the input's range.</summary>
    public static double Checked(ValueSymbol input, double value, string written, Location at) =>
        Admits(input, input.Type is NumberType { IsInteger: true }, ref value) ? value : throw new DiagnosticException(Refusal(input, value, written, at));

    /// <summary>The test of <see cref="Checked"/> alone. It makes a whole number exactly whole.</summary>
    public static bool Admits(ValueSymbol input, bool isInteger, ref double value)
    {
        if (!input.Unit.CanCount(value) || (isInteger && !Decimals.AreEqual(value, Math.Round(value))))
            return false;
        value = (isInteger ? Math.Round(value) : value) + 0.0;
        return input.Range is not { } range || range.Contains(value);
    }

    /// <summary>Why <see cref="Admits"/> failed.</summary>
    public static Diagnostic Refusal(ValueSymbol input, double value, string written, Location at) =>
        !input.Unit.CanCount(value) ? CaseErrors.NoNumber(at, written)
        : input.Type is NumberType { IsInteger: true } && !double.IsInteger(value) ? CaseErrors.NoInteger(at, input.Name, written)
        : CaseErrors.OutOfRange(at, input, written);

    private static double Quantity(ValueSymbol input, string text, CellContext? cell, Location at)
    {
        if (cell is { Kind: CellKind.Date })
            throw new DiagnosticException(SheetErrors.NotANumber(at, input.Name, text, cell.Kind, DecimalMark.Unknown));
        var numeral = cell is { Kind: CellKind.Text, Mark: not DecimalMark.Unknown } && Numeral.TryRead(text, out var typed) && typed.IsAmbiguous
            ? typed with { Value = typed.ValueWith(cell.Mark)!.Value }
            : Number(text, at);
        var unit = text[numeral.Length..].Trim() is [_, ..] own ? own : cell is { Unit: not "-" } ? cell.Unit : "";
        return numeral.Value * UnitFor(input, unit, at, text[..numeral.Length]).Factor;
    }

    private static double Row(ListSymbol list, string text, Location at, Facts facts)
    {
        var row = KeyText.Position(new RowType(list), text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text, at);
        var rows = facts.RowCount(list) ?? 0;
        return row < rows ? row : throw new DiagnosticException(KeyErrors.NoSuchRow(at, list.Name, row + 1, rows));
    }

    private static string TextOf(CaseNode node) => (node as CaseScalar)?.Text ?? throw new DiagnosticException(CaseErrors.NeedsOneValue(node.Location));
}
