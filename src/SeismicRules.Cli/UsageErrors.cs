using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli;

internal static class UsageErrors
{
    public static Location CommandLine { get; } = new("seismic");

    public static Diagnostic UnknownWord(string word, string? meant, string help) => Diagnostic.Error(
        "SR1401", CommandLine,
        en: $"'{Words.Clip(word)}' is no command or option here.",
        es: $"'{Words.Clip(word)}' no es aquí una orden ni una opción.").Suggesting(meant, en: $"See '{help}'.", es: $"Consulte '{help}'.");

    public static Diagnostic BadArguments(string detail, string help) => Diagnostic.Error(
        "SR1402", CommandLine,
        en: $"{detail.ReplaceLineEndings(" ").Replace("\t", "").TrimEnd('.')}. See '{help}'.",
        es: $"Falta un argumento o tiene un valor no admitido. Consulte '{help}'.");

    public static Diagnostic NoSuchFormat(string command, string format, string[] formats) => Diagnostic.Error(
        "SR1403", CommandLine,
        en: $"'{command}' does not write {Words.Clip(format)}. Choose {Words.Or(formats, Lang.En)} with --format.",
        es: $"'{command}' no escribe {Words.Clip(format)}. Elija {Words.Or(formats, Lang.Es)} con --format.");

    public static Diagnostic NeedsFile(string format) => Diagnostic.Error(
        "SR1404", CommandLine,
        en: $"A terminal cannot show {format}. Name a file with -o.",
        es: $"Un terminal no puede mostrar {format}. Indique un archivo con -o.");

    public static Diagnostic OverwritesInput(string path) => Diagnostic.Error(
        "SR1405", new Location(path),
        en: "The output would overwrite this input. Name another file with -o.",
        es: "La salida sobrescribiría este archivo de entrada. Indique otro archivo con -o.");

    public static Diagnostic NoRuleFiles(string path) => Diagnostic.Error(
        "SR1406", new Location(path),
        en: "There is no rule file (.srl) here. Name the folder that holds them.",
        es: "Aquí no hay ningún archivo de reglas (.srl). Indique la carpeta que los contiene.");

    public static Diagnostic SystemRefused(string detail) => Diagnostic.Error(
        "SR1407", CommandLine,
        en: $"The system refused to go on: {detail}",
        es: $"El sistema no permitió continuar: {detail}");

    public static Diagnostic NoCase() => Diagnostic.Error(
        "SR1408", CommandLine,
        en: "No case is given. Name a case file, or give its inputs with --set.",
        es: "No se indicó ningún caso. Nombre un archivo de caso o dé sus datos con --set.");

    public static Diagnostic InternalFault(string detail) => Diagnostic.Error(
        "SR1410", CommandLine,
        en: $"The program met a fault of its own ({detail}). Please report it with the files that you used; SEISMIC_DEBUG=1 shows where it happened.",
        es: $"El programa encontró un fallo propio ({detail}). Comuníquelo con los archivos que usó; SEISMIC_DEBUG=1 muestra dónde ocurrió.");

    public static Diagnostic TooFewSets() => Diagnostic.Error(
        "SR1409", CommandLine,
        en: "A comparison needs two or more rule sets, each written id@edition, and then the case. 'seismic list' names them.",
        es: "Una comparación necesita dos o más conjuntos de reglas, cada uno escrito id@edición, y luego el caso. 'seismic list' los nombra.");
}
