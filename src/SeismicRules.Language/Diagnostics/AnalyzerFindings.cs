using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

internal static class AnalyzerFindings
{
    public static Diagnostic NoClause(Location at, string name) => Diagnostic.Warning(
        "SR0601", at,
        en: $"'{name}' cites no clause. Add a line such as: cite \"Art. 1\".",
        es: $"'{name}' no cita ningún artículo. Añada una línea como: cite \"Art. 1\".");

    public static Diagnostic NoSpanishLabel(Location at, string name) => Diagnostic.Warning(
        "SR0602", at,
        en: $"'{name}' has no Spanish label. Write: label \"English\" es \"Español\".",
        es: $"'{name}' no tiene etiqueta en español. Escriba: label \"English\" es \"Español\".");

    public static Diagnostic UnusedInput(Location at, string name) => Diagnostic.Warning(
        "SR0603", at,
        en: $"The input '{name}' is unused: no rule reads it. Remove or repeal it, or mark it 'informative' if it is only shown.",
        es: $"Ninguna regla usa el dato '{name}'. Quítelo o deróguelo, o márquelo 'informative' si solo se muestra.");

    public static Diagnostic UnusedChoice(Location at, string name) => Diagnostic.Warning(
        "SR0604", at,
        en: $"The choice '{name}' is unused. Remove or repeal it.",
        es: $"Las opciones '{name}' no se usan. Quítelas o deróguelas.");

    public static Diagnostic ChangesNothing(Location at, string name) => Diagnostic.Warning(
        "SR0605", at,
        en: $"This changes nothing: '{name}' reads the same in the edition that is amended. Make the change, or remove the statement.",
        es: $"Esto no cambia nada: '{name}' dice lo mismo en la edición que se enmienda. Haga el cambio o quite la instrucción.");

    public static Diagnostic InheritedClause(Location at, string name, string clause) => Diagnostic.Error(
        "SR0606", at,
        en: $"This edition renumbers the norm, but '{name}' still cites the inherited \"{clause}\". Give its new clause in 'renumber'.",
        es: $"Esta edición renumera la norma, pero '{name}' aún cita el \"{clause}\" heredado. Dé su nuevo artículo en 'renumber'.");

    public static Diagnostic CannotHold(Location at, string condition) => Diagnostic.Warning(
        "SR0607", at,
        en: $"'{Words.Clip(condition)}' cannot hold here, given the range of the value and the conditions around it. Check the sign and the figure.",
        es: $"'{Words.Clip(condition)}' nunca se cumple aquí, dados el rango del valor y las condiciones que la rodean. Revise el signo y la cifra.");
}
