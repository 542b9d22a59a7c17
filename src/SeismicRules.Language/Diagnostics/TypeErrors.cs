using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

internal static class TypeErrors
{
    public static Diagnostic Mismatch(Location at, LocalText expected, LocalText found) => Diagnostic.Error(
        "SR0301", at,
        en: $"This is {found.En}, but {expected.En} is needed here.",
        es: $"Esto es {found.Es}, pero aquí se necesita {expected.Es}.");

    public static Diagnostic Dimensions(Location at, LocalText expected, LocalText found, LocalText remedy) => Diagnostic.Error(
        "SR0302", at,
        en: $"The units do not agree: this is {found.En}, but {expected.En} is needed here. {remedy.En}",
        es: $"Las unidades no concuerdan: esto es {found.Es}, pero aquí se necesita {expected.Es}. {remedy.Es}");

    public static LocalText WriteUnit(string unit) => new(
        $"A bare number adopts no unit: write one, such as '{unit}'.", $"Un número solo no adopta ninguna unidad: escriba una, como '{unit}'.");

    public static LocalText LeaveUnits(string unit) => new(
        $"Divide by a quantity, or take its number with number(..., {unit}).", $"Divida entre una magnitud o tome su número con number(..., {unit}).");

    public static LocalText LacksFactor(string dimension) => new($"A factor of {dimension} is missing.", $"Falta un factor de {Words.DimensionInSpanish(dimension)}.");

    public static Diagnostic UnknownUnit(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0303", at,
        en: $"'{Words.Clip(name)}' is no unit.",
        es: $"'{Words.Clip(name)}' no es una unidad.").Suggesting(
        meant,
        en: "To multiply by a value, write ' * ' with spaces around it.",
        es: "Para multiplicar por un valor, escriba ' * ' con espacios a los lados.");

    public static Diagnostic ExponentLimit(Location at) => Diagnostic.Error(
        "SR0304", at,
        en: $"The exponent of a unit must be a fraction within the limit of {Limits.UnitExponent}, in size and in its denominator. Take plain numbers with number(x, unit) first.",
        es: $"El exponente de una unidad debe ser una fracción dentro del límite de {Limits.UnitExponent}, en valor y en denominador. Tome antes números sin unidad con number(x, unidad).");

    public static Diagnostic ComputedExponent(Location at, LocalText found) => Diagnostic.Error(
        "SR0305", at,
        en: $"Only a plain number takes a computed exponent, and the base is {found.En}. Write number(x, unit) ^ ... instead.",
        es: $"Solo un número sin unidad admite un exponente calculado, y la base es {found.Es}. Escriba number(x, unidad) ^ ... en su lugar.");

    public static Diagnostic IndexCount(Location at, string name, IReadOnlyList<string> indices) => Diagnostic.Error(
        "SR0306", at,
        en: indices.Count == 0 ? $"'{name}' has no index. Remove the brackets." : $"'{name}' needs its indices: write {name}[{string.Join(", ", indices)}].",
        es: indices.Count == 0 ? $"'{name}' no tiene índices. Quite los corchetes." : $"'{name}' necesita sus índices: escriba {name}[{string.Join(", ", indices)}].");

    public static Diagnostic Arguments(Location at, string form) => Diagnostic.Error(
        "SR0307", at,
        en: $"This function is written {form}.",
        es: $"Esta función se escribe {form}.");

    public static Diagnostic NotConstant(Location at) => Diagnostic.Error(
        "SR0308", at,
        en: "A constant is needed here. Write the figure itself, or move the formula to the head of the column.",
        es: "Aquí se necesita una constante. Escriba la cifra misma o lleve la fórmula al encabezado de la columna.");

    public static Diagnostic EmptyRange(Location at) => Diagnostic.Error(
        "SR0309", at,
        en: "No value lies in this range. Put the lower end first, and check the signs.",
        es: "Ningún valor cae en este rango. Ponga primero el extremo inferior y revise los signos.");

    public static Diagnostic TooManyIndices(Location at) => Diagnostic.Error(
        "SR0310", at,
        en: $"A value has at most {Limits.Indices} indices, a field's row among them, and an aggregate at most 2 ranges. Split it in two.",
        es: $"Un valor tiene como máximo {Limits.Indices} índices, contando la fila de un campo, y un agregado como máximo 2 rangos. Divídalo en dos.");

    public static Diagnostic InputOverList(Location at, string list) => Diagnostic.Error(
        "SR0311", at,
        en: $"An input is indexed by choices alone. Make it a field of '{list}'.",
        es: $"Un dato solo se indexa con opciones. Conviértalo en un campo de '{list}'.");

    public static Diagnostic SetTooLarge(Location at, string choice) => Diagnostic.Error(
        "SR0312", at,
        en: $"'{choice}' has more than the {Limits.SetOptions} options that a set can hold. Use a table with a boolean column.",
        es: $"'{choice}' tiene más de las {Limits.SetOptions} opciones que caben en un conjunto. Use una tabla con una columna booleana.");

    public static Diagnostic NumberTooLarge(Location at) => Diagnostic.Error(
        "SR0313", at,
        en: "This number is too large to compute with. Check its exponent.",
        es: "Este número es demasiado grande para calcular con él. Revise su exponente.");

    public static Diagnostic UnitWithoutSize(Location at, string name) => Diagnostic.Error(
        "SR0314", at,
        en: $"Give '{name}' a size above zero in another unit, as in 'unit yd = 3 ft'.",
        es: $"Dé a '{name}' un tamaño mayor que cero en otra unidad, como en 'unit yd = 3 ft'.");

    public static Diagnostic NotAnInput(Location at, string name) => Diagnostic.Error(
        "SR0315", at,
        en: $"'{Words.Clip(name)}' is no input, so a case cannot give it. Use known(...) to ask whether it has a value.",
        es: $"'{Words.Clip(name)}' no es un dato, así que un caso no puede darlo. Use known(...) para saber si tiene valor.");

    public static Diagnostic ShownUnit(Location at, string name, string unit, LocalText measures, LocalText found) => Diagnostic.Error(
        "SR0316", at,
        en: $"'{name}' is {found.En}, but its unit '{unit}' is for {measures.En}. Check the formula, or change the unit.",
        es: $"'{name}' es {found.Es}, pero su unidad '{unit}' es para {measures.Es}. Revise la fórmula o cambie la unidad.");

    public static Diagnostic MisplacedRange(Location at) => Diagnostic.Error(
        "SR0317", at,
        en: "Only a number that is an input, a formula or a column takes a range. Remove it.",
        es: "Solo lleva rango un número que sea un dato, una fórmula o una columna. Quítelo.");
}
