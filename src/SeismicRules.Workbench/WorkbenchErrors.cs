using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Workbench;

internal static class WorkbenchErrors
{
    private static readonly Location Nowhere = new("");

    public static Diagnostic PortUnavailable(int port) => Diagnostic.Error(
        "SR1701", new Location("--port"),
        en: $"Port {port} is in use or reserved. If a workbench is running already, open http://127.0.0.1:{port}/; otherwise choose another port with --port.",
        es: $"El puerto {port} está en uso o reservado. Si ya hay una mesa de trabajo abierta, vaya a http://127.0.0.1:{port}/; si no, elija otro puerto con --port.");

    public static Diagnostic NoPort(int port) => Diagnostic.Error(
        "SR1702", new Location("--port"),
        en: $"{port} is no port. Give a number from 1 to 65535, or 0 for any free port.",
        es: $"{port} no es un puerto. Indique un número de 1 a 65535, o 0 para cualquier puerto libre.");

    public static Diagnostic NoFolder(string path) => Diagnostic.Error(
        "SR1703", new Location(path),
        en: "There is no such folder. Create it, or name the folder that holds your drafts and cases.",
        es: "La carpeta no existe. Créela o indique la carpeta de sus borradores y casos.");

    public static Diagnostic Foreign() => Diagnostic.Error(
        "SR1704", Nowhere,
        en: "The workbench answers only its own page. Open the address that 'seismic serve' printed.",
        es: "La mesa de trabajo solo responde a su propia página. Abra la dirección que mostró 'seismic serve'.");

    public static Diagnostic Outside(string path) => Diagnostic.Error(
        "SR1705", new Location(path),
        en: "This lies outside the workbench's folder, or a link leads it there. Copy it into the folder, or start the workbench in one that holds it.",
        es: "Queda fuera de la carpeta de trabajo, o un enlace lo lleva fuera. Cópielo a la carpeta o inicie la mesa de trabajo en una que lo contenga.");

    public static Diagnostic ChangedOnDisk(string path) => Diagnostic.Error(
        "SR1706", new Location(path),
        en: "The file has changed on disk since it was opened, so it was not overwritten. Load it again, or keep your version under another name.",
        es: "El archivo cambió en el disco desde que se abrió, así que no se sobrescribió. Cárguelo de nuevo o guarde su versión con otro nombre.");

    public static Diagnostic Exists(string path) => Diagnostic.Error(
        "SR1707", new Location(path),
        en: "There is a file of that name already, and it was left as it is. Choose another name.",
        es: "Ya existe un archivo con ese nombre y se dejó como está. Elija otro nombre.");

    public static Diagnostic BadFileName(string path, string extension) => Diagnostic.Error(
        "SR1708", new Location(path),
        en: $"The name must end in {extension}, have none of < > : \" | ? *, and have no part that starts with a full stop.",
        es: $"El nombre debe terminar en {extension}, no llevar < > : \" | ? * y no tener partes que empiecen por un punto.");

    public static Diagnostic TooLarge(string name, int megabytes) => Diagnostic.Error(
        "SR1709", new Location(name),
        en: $"The workbench takes up to {megabytes} MB at a time. Put a larger inventory in its folder and choose it there.",
        es: $"La mesa de trabajo admite hasta {megabytes} MB por vez. Ponga un inventario mayor en su carpeta y elíjalo allí.");

    public static Diagnostic UploadGone(string name) => Diagnostic.Error(
        "SR1710", new Location(name),
        en: "The workbench no longer holds this file. Upload it again.",
        es: "La mesa de trabajo ya no conserva este archivo. Súbalo de nuevo.");

    public static Diagnostic BadRequest() => Diagnostic.Error(
        "SR1711", Nowhere,
        en: "The request was not understood. Reload the page.",
        es: "No se entendió la solicitud. Vuelva a cargar la página.");

    public static Diagnostic Failed(string reason) => Diagnostic.Error(
        "SR1712", Nowhere,
        en: $"The workbench could not do this ({reason}). Your case and drafts are kept; try again.",
        es: $"La mesa de trabajo no pudo hacerlo ({reason}). Su caso y sus borradores se conservan; inténtelo de nuevo.");

    public static Diagnostic BadEditionName(string name) => Diagnostic.Error(
        "SR1713", Nowhere,
        en: $"'{name}' cannot name an edition. Use letters, digits and hyphens, as in draft-2028.",
        es: $"'{name}' no sirve como nombre de edición. Use letras, cifras y guiones, como en borrador-2028.");

    public static Diagnostic EditionExists(SetId id) => Diagnostic.Error(
        "SR1714", Nowhere,
        en: $"There is an edition {id} already. Choose another name.",
        es: $"Ya existe la edición {id}. Elija otro nombre.");

    public static Diagnostic NothingNamed(string name, SetId id) => Diagnostic.Error(
        "SR1715", Nowhere,
        en: $"{id} has no '{name}' to show here. Choose another.",
        es: $"{id} no tiene '{name}' que mostrar aquí. Elija otro.");

    public static Diagnostic NoRuleSet() => Diagnostic.Error(
        "SR1716", Nowhere,
        en: "No rule set is chosen. Add an edition or a code.",
        es: "No se ha elegido ninguna norma. Añada una edición o un código.");

    public static Diagnostic NoImportMap() => Diagnostic.Error(
        "SR1717", Nowhere,
        en: "None of the rule sets says how to read ETABS tables. Add an etabs.yaml beside the editions of one.",
        es: "Ninguna de las normas indica cómo leer las tablas de ETABS. Añada un etabs.yaml junto a las ediciones de alguna.");

    public static Diagnostic ListNotUploaded(Location at, string name) => Diagnostic.Error(
        "SR1718", at,
        en: $"The case takes a list from '{name}'. Choose that file together with the case.",
        es: $"El caso toma una lista de '{name}'. Elija ese archivo junto con el caso.");

    public static Diagnostic FolderTooLarge(string path, int entries) => Diagnostic.Warning(
        "SR1719", new Location(path),
        en: $"Only the first {entries} files and folders here are looked at. Start the workbench in the folder of your drafts and cases.",
        es: $"Solo se examinan los primeros {entries} archivos y carpetas. Inicie la mesa de trabajo en la carpeta de sus borradores y casos.");
}
