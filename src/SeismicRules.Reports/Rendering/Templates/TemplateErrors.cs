using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>Scriban words its own findings in English only, so the Spanish messages quote them as they are.</summary>
internal static class TemplateErrors
{
    public static Diagnostic Syntax(Location at, string detail) => Diagnostic.Error(
        "SR1301", at,
        en: $"The template cannot be parsed: {Sentence(detail)} Check that each '{{{{' has its '}}}}' and each 'if' or 'for' its 'end'.",
        es: $"La plantilla tiene un error de sintaxis. Compruebe que cada '{{{{' tiene su '}}}}' y cada 'if' o 'for' su 'end'. Scriban indica: {Sentence(detail)}");

    public static Diagnostic UnknownName(Location at, string name, IReadOnlyCollection<string> known) => Diagnostic.Error(
        "SR1302", at,
        en: $"The template has no '{name}' here.",
        es: $"La plantilla no dispone aquí de '{name}'.")
        .Suggesting(Spelling.Closest(name, known), $"It has: {string.Join(", ", known)}.", $"Dispone de: {string.Join(", ", known)}.");

    public static Diagnostic Failed(Location at, string detail) => Diagnostic.Error(
        "SR1303", at,
        en: $"The template fails here: {Sentence(detail)} Compare it with the built-in one, which 'seismic templates' writes out.",
        es: $"La plantilla falla aquí. Compárela con la original, que se obtiene con 'seismic templates'. Scriban indica: {Sentence(detail)}");

    public static Diagnostic Runaway(Location at) => Diagnostic.Error(
        "SR1304", at,
        en: "The template was stopped here, past its limit of steps, depth, time or memory. Look for a loop or an include that never ends.",
        es: "La plantilla se detuvo aquí al superar su límite de pasos, profundidad, tiempo o memoria. Busque un bucle o un include que no termine.");

    public static Diagnostic OutsideFolder(Location at, string name) => Diagnostic.Error(
        "SR1305", at,
        en: $"'{name}' lies outside the template's folder, or behind a link. Copy the file into that folder.",
        es: $"'{name}' está fuera de la carpeta de la plantilla o tras un enlace. Copie el archivo en esa carpeta.");

    public static Diagnostic NoSuchInclude(Location at, string name) => Diagnostic.Error(
        "SR1306", at,
        en: $"There is no file '{name}' in the template's folder. Check its name.",
        es: $"No hay ningún archivo '{name}' en la carpeta de la plantilla. Revise su nombre.");

    public static Diagnostic EmptyFolder(string path, string entry) => Diagnostic.Error(
        "SR1307", new Location(path),
        en: $"This folder has no '{entry}'. Name the template's file, or start from the copies that 'seismic templates' writes.",
        es: $"Esta carpeta no tiene '{entry}'. Indique el archivo de la plantilla o parta de las copias que escribe 'seismic templates'.");

    private static string Sentence(string detail) => PlainText.Clean(detail).TrimEnd('.', ' ') + ".";
}
