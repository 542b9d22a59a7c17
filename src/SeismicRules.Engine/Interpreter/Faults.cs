using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Interpreter;

internal enum Fault
{
    DivisionByZero,
    Undefined,
    NoRow,
}

/// <summary>The reasons of the state <c>error</c>.</summary>
internal static class Faults
{
    public static LocalText Describe(Fault fault, BoundExpression at) => fault switch
    {
        Fault.DivisionByZero => new($"Division by zero in {Quote(at)}.", $"División entre cero en {Quote(at)}."),
        Fault.NoRow => new($"No row of '{((BoundLookup)at).Table.Name}' matches.", $"Ninguna fila de '{((BoundLookup)at).Table.Name}' corresponde."),
        _ => new($"{Quote(at)} has no finite value for these numbers.", $"{Quote(at)} no tiene un valor finito con estos números."),
    };

    public static LocalText Misfit(DefinedSymbol symbol, double value, bool isWhole) =>
        !symbol.Unit.CanCount(value) ? new($"'{symbol}' is too large to write in {symbol.Unit}.", $"'{symbol}' es demasiado grande para escribirse en {symbol.Unit}.")
        : isWhole ? new(
            $"'{symbol}' comes out as {symbol.Unit.Show(value)}, outside its range {symbol.Range!.Show(symbol.Unit)}.",
            $"'{symbol}' resulta {symbol.Unit.Show(value)}, fuera de su rango {symbol.Range.Show(symbol.Unit, "y")}.")
        : new($"'{symbol}' comes out as {symbol.Unit.Show(value)}, which is no whole number.", $"'{symbol}' resulta {symbol.Unit.Show(value)}, que no es un número entero.");

    public static LocalText UnknownKey(string head, string key, IReadOnlyList<string> near) => near.Count == 0
        ? new($"No {head} is called '{Words.Clip(key)}'. Check its spelling.", $"Ningún valor de '{head}' se llama '{Words.Clip(key)}'. Revise cómo se escribe.")
        : new(
            $"No {head} is called '{Words.Clip(key)}'. Did you mean {Words.Or(near, Lang.En)}?",
            $"Ningún valor de '{head}' se llama '{Words.Clip(key)}'. ¿Quiso decir {Words.Or(near, Lang.Es)}?");

    public static LocalText UnknownCombination(string key, string rows) => new(
        $"There is no '{Words.Clip(key)}'. Did you mean one of these: {rows}?",
        $"No existe '{Words.Clip(key)}'. ¿Quiso decir alguno de estos: {rows}?");

    public static LocalText AmbiguousKey(string key, string rows, string others) => new(
        $"'{Words.Clip(key)}' fits several rows: {rows}. Give {others} too.",
        $"'{Words.Clip(key)}' corresponde a varias filas: {rows}. Indique también {others}.");

    private static string Quote(BoundExpression at) => $"'{Words.Clip(at is BoundLookup lookup ? lookup.Table.Name : at.ToString())}'";
}
