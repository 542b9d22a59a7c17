using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using static SeismicRules.Data.Tables.CellText;

namespace SeismicRules.Data.Sweeps;

internal static class SweepErrors
{
    public static Location At { get; } = new("--vary");

    private static Location Format { get; } = new("--format etabs");

    public static Diagnostic InputCount() => Diagnostic.Error(
        "SR1540", At,
        en: "A sweep varies one input, or two different ones. Give each its own --vary NAME=FROM..TO.",
        es: "Un barrido varía un dato, o dos distintos. Indique cada uno con su propio --vary NOMBRE=DESDE..HASTA.");

    public static Diagnostic NoInput(ValueSymbol value, SetId set, IEnumerable<string> inputs) => Diagnostic.Error(
        "SR1541", At,
        en: $"{set} computes '{value}', so it cannot be varied. Vary an input, such as: {Words.Some(inputs, 8)}.",
        es: $"{set} calcula '{value}', así que no puede variarse. Varíe un dato, como: {Words.Some(inputs, 8)}.");

    public static Diagnostic NoRows(string name) => Diagnostic.Error(
        "SR1542", At,
        en: $"The case has no row for '{Shown(name)}'. Give the row in the case, or name another.",
        es: $"El caso no tiene la fila de '{Shown(name)}'. Añádala al caso o indique otra.");

    public static Diagnostic NoValues(string text, ValueSymbol input) => Diagnostic.Error(
        "SR1543", At,
        en: $"'{Shown(text)}' is no range or list for '{input}'. Write FROM..TO, then 'step SIZE' or 'points COUNT' if you wish; or list values with commas.",
        es: $"'{Shown(text)}' no es un intervalo ni una lista para '{input}'. Escriba DESDE..HASTA y, si quiere, 'step PASO' o 'points CANTIDAD'; o liste valores con comas.");

    public static Diagnostic Backwards(string text) => Diagnostic.Error(
        "SR1544", At,
        en: $"The range '{Shown(text)}' does not rise. Put the lesser end first.",
        es: $"El intervalo '{Shown(text)}' no es creciente. Ponga primero el extremo menor.");

    public static Diagnostic BadStep(string text) => Diagnostic.Error(
        "SR1545", At,
        en: $"'{Shown(text)}' gives no steps. Write a step greater than zero, or a whole number of points from 2 up.",
        es: $"'{Shown(text)}' no define pasos. Escriba un paso mayor que cero o un número entero de puntos desde 2.");

    public static Diagnostic TooLarge(int points, int cells) => Diagnostic.Error(
        "SR1546", At,
        en: $"The sweep is past the limit of {points} points over all rule sets, or of {cells} results. Take longer steps, or ask for fewer results.",
        es: $"El barrido supera el límite de {points} puntos entre todas las normas, o de {cells} resultados. Use pasos mayores o pida menos resultados.");

    public static Diagnostic LeftOut(SetId set, string input, IEnumerable<string> values) => Diagnostic.Notice(
        "SR1547", At,
        en: $"In {set}, '{input}' cannot be {Words.Some(values.Select(value => Shown(value)), 5)}, so it has no results there.",
        es: $"En {set}, '{input}' no puede ser {Words.Some(values.Select(value => Shown(value)), 5)}, así que ahí no hay resultados.");

    public static Diagnostic NoSpectrum() => Diagnostic.Error(
        "SR1548", Format,
        en: "A spectrum file holds one plain number or acceleration, under one rule set, against a period that runs from 0 s. Name one of each.",
        es: "Un archivo de espectro contiene un solo número o aceleración, según una sola norma, frente a un período que parte de 0 s. Indique uno de cada.");

    public static Diagnostic SeveralSpectra(IEnumerable<string> keys) => Diagnostic.Error(
        "SR1549", Format,
        en: $"These results differ, so each needs its own file: {Words.Some(keys, 6)}. Name one with --results.",
        es: $"Estos resultados difieren, así que cada uno necesita su archivo: {Words.Some(keys, 6)}. Indique uno con --results.");

    public static Diagnostic SpectrumGap(string key, string period, LocalText why) => Diagnostic.Error(
        "SR1550", Format,
        en: $"'{key}' has no value at {period}, and a spectrum file can have no gap. {why.In(Lang.En)}",
        es: $"'{key}' no tiene valor en {period}, y un archivo de espectro no admite vacíos. {why.In(Lang.Es)}");

    public static Diagnostic ScaleFactor(string key) => Diagnostic.Notice(
        "SR1551", Format,
        en: $"The file holds {key} as a fraction of g. Read it as 'Period vs Value' with no header lines, and give the load case g as its scale factor.",
        es: $"El archivo contiene {key} como fracción de g. Léalo como 'Period vs Value', sin líneas de encabezado, y use g como factor de escala del caso de carga.");

    public static Diagnostic UnknownScale(string key) => Diagnostic.Warning(
        "SR1552", Format,
        en: $"The rule set does not chart {key} as its spectrum, and it is written as it is. The scale factor is g only if it is a fraction of g.",
        es: $"La norma no grafica {key} como su espectro, y se escribe tal cual. El factor de escala es g solo si es una fracción de g.");

    public static Diagnostic FlatSpectrum(string key, string input) => Diagnostic.Warning(
        "SR1553", Format,
        en: $"{key} is the same at every value of {input}. See that both are of the same direction.",
        es: $"{key} es igual para todo valor de {input}. Compruebe que ambos sean de la misma dirección.");

    public static Diagnostic RestsOn(string key, Mark mark) => Diagnostic.Notice(
        "SR1554", Format,
        en: $"{key} rests on {(mark.Kind == MarkKind.Reading ? "a reading of the text" : "an unverified figure")}: {mark.Text.In(Lang.En)}",
        es: $"{key} depende de {(mark.Kind == MarkKind.Reading ? "una interpretación del texto" : "una cifra no verificada")}: {mark.Text.In(Lang.Es)}");
}
