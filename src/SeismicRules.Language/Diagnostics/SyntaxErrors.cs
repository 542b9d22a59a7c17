using SeismicRules.Language.Parsing;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

internal static class SyntaxErrors
{
    public const string TooDeepCode = "SR0110";
    public const string TooLongCode = "SR0111";

    public static Diagnostic Missing(Location at, string after, string[] expected) => Diagnostic.Error(
        "SR0101", at,
        en: $"Something is missing after '{Words.Clip(after)}'. Write {Either(expected, Lang.En)} there.",
        es: $"Falta algo después de '{Words.Clip(after)}'. Escriba ahí {Either(expected, Lang.Es)}.");

    public static Diagnostic Wrong(Location at, string found, string[] expected) => Diagnostic.Error(
        "SR0102", at,
        en: $"Expected {Either(expected, Lang.En)} here, but found '{Words.Clip(found)}'.",
        es: $"Aquí se esperaba {Either(expected, Lang.Es)}, pero se encontró '{Words.Clip(found)}'.");

    public static Diagnostic Unexpected(Location at, string found, string? meant) => Diagnostic.Error(
        "SR0103", at,
        en: $"'{Words.Clip(found)}' does not belong here.",
        es: $"'{Words.Clip(found)}' no corresponde aquí.").Suggesting(
        meant,
        en: "Remove it, or add the operator that is missing before it. A declaration starts on a line of its own.",
        es: "Quítelo o añada el operador que falta antes. Cada declaración empieza en su propia línea.");

    public static Diagnostic NoDeclaration(Location at, string found, string? meant) => Diagnostic.Error(
        "SR0104", at,
        en: $"'{Words.Clip(found)}' starts no declaration.",
        es: $"'{Words.Clip(found)}' no inicia ninguna declaración.").Suggesting(
        meant,
        en: "Start with a keyword such as 'input', 'let', 'table' or 'check', or with '//' for a comment.",
        es: "Empiece con una palabra clave como 'input', 'let', 'table' o 'check', o con '//' si es un comentario.");

    public static Diagnostic UnclosedText(Location at) => Diagnostic.Error(
        "SR0105", at,
        en: "This text has no closing quote. End it with \" on the same line; a long text may go on in a second pair of quotes.",
        es: "A este texto le faltan las comillas de cierre. Termínelo con \" en la misma línea; un texto largo puede seguir entre otras comillas.");

    public static Diagnostic UnknownCharacter(Location at, string character)
    {
        var shown = char.IsControl(character[0]) ? $"U+{(int)character[0]:X4}" : $"'{character}'";
        var plain = character switch
        {
            "“" or "”" or "'" or "‘" or "’" or "«" or "»" => "\"",
            "×" or "·" => "*",
            "÷" => "/",
            "−" or "–" or "—" => "-",
            "≤" => "<=",
            "≥" => ">=",
            "≠" => "!=",
            "²" => "^2",
            "³" => "^3",
            "#" => "//",
            "&" => "and",
            "!" => "not",
            _ => null,
        };
        return Diagnostic.Error(
            "SR0106", at,
            en: $"The character {shown} is no part of the language.",
            es: $"El carácter {shown} no forma parte del lenguaje.").Suggesting(plain, en: "Remove it.", es: "Quítelo.");
    }

    public static Diagnostic DecimalComma(Location at) => Diagnostic.Error(
        "SR0107", at,
        en: "Rule files write decimals with a point and no thousands separator, as in 1250.5.",
        es: "En los archivos de reglas los decimales llevan punto y no hay separador de miles, como en 1250.5.");

    public static Diagnostic DoubleEquals(Location at) => Diagnostic.Error(
        "SR0108", at,
        en: "Equality is written with one sign.",
        es: "La igualdad se escribe con un solo signo.").Suggesting("=");

    public static Diagnostic ChainedComparison(Location at) => Diagnostic.Error(
        "SR0109", at,
        en: "Comparisons do not chain. Write 'a < b and b < c'.",
        es: "Las comparaciones no se encadenan. Escriba 'a < b and b < c'.");

    public static Diagnostic TooDeep(Location at) => Diagnostic.Error(
        TooDeepCode, at,
        en: $"Brackets are nested deeper than the limit of {Limits.Nesting}. Name the inner parts with 'let'.",
        es: $"Los paréntesis se anidan más allá del límite de {Limits.Nesting}. Dé nombre a las partes interiores con 'let'.");

    public static Diagnostic TooLong(Location at) => Diagnostic.Error(
        TooLongCode, at,
        en: $"This expression has more than the limit of {Limits.Operators} operators. Split it with 'let', or sum over a list.",
        es: $"Esta expresión supera el límite de {Limits.Operators} operadores. Divídala con 'let' o sume sobre una lista.");

    public static Diagnostic MisplacedAttribute(Location at, string attribute, string kind) => Diagnostic.Error(
        "SR0112", at,
        en: $"'{attribute}' does not apply to this {kind}. Remove it.",
        es: $"'{attribute}' no se aplica a este '{kind}'. Quítelo.");

    public static Diagnostic RepeatedAttribute(Location at, string attribute) => Diagnostic.Error(
        "SR0113", at,
        en: $"'{attribute}' is stated twice. Keep one.",
        es: $"'{attribute}' aparece dos veces. Deje uno solo.");

    public static Diagnostic BadDecimals(Location at) => Diagnostic.Error(
        "SR0114", at,
        en: "'decimals' takes a whole number from 0 to 12.",
        es: "'decimals' lleva un número entero de 0 a 12.");

    private static string Either(string[] expected, Lang lang)
    {
        var items = expected.SelectMany(item => item.Split(", ")).Distinct().Select(item => lang == Lang.En ? item : InSpanish(item)).ToList();
        return items.Count == 0 ? Either([Expected.Value], lang) : Words.Or(items, lang);
    }

    private static string InSpanish(string expectation) => expectation switch
    {
        Expected.Name => "un nombre",
        Expected.Number => "un número",
        Expected.Text => "un texto entre comillas",
        Expected.Unit => "una unidad",
        Expected.Value => "un valor",
        Expected.Type => "un tipo",
        Expected.Condition => "una condición",
        Expected.Declaration => "una declaración",
        _ => expectation,
    };
}
