using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Files;

internal static class FileErrors
{
    public static Diagnostic NotFound(string path) => Diagnostic.Error(
        "SR0901", new Location(path),
        en: "There is no such file. Check its name and folder.",
        es: "El archivo no existe. Revise su nombre y su carpeta.");

    public static Diagnostic Unreadable(string path) => Diagnostic.Error(
        "SR0902", new Location(path),
        en: "The file cannot be read. Check that it is a file, that you may read it, and that no other program has locked it.",
        es: "No se puede leer el archivo. Compruebe que es un archivo, que tiene permiso de lectura y que ningún programa lo bloquea.");

    public static Diagnostic TooLarge(string path, int megabytes) => Diagnostic.Error(
        "SR0903", new Location(path),
        en: $"The file is larger than the limit of {megabytes} MB. Split it, or move its long tables to CSV files.",
        es: $"El archivo supera el límite de {megabytes} MB. Divídalo o pase sus tablas largas a archivos CSV.");

    public static Diagnostic NotText(string path) => Diagnostic.Error(
        "SR0904", new Location(path),
        en: "This is not a text file. Save it as plain text in UTF-8.",
        es: "No es un archivo de texto. Guárdelo como texto sin formato en UTF-8.");

    public static Diagnostic Unwritable(string path) => Diagnostic.Error(
        "SR0905", new Location(path),
        en: "The file cannot be written. Check its folder and the free space, and close it if another program has it open.",
        es: "No se puede escribir el archivo. Revise su carpeta y el espacio libre, y ciérrelo si otro programa lo tiene abierto.");

    public static Diagnostic ReadOnly(string path) => Diagnostic.Error(
        "SR0910", new Location(path),
        en: "The file is read-only, so it was left as it is. Allow writing to it, or work on a copy.",
        es: "El archivo es de solo lectura y se dejó como está. Permita escribir en él o trabaje sobre una copia.");

    public static Diagnostic MixedEncodings(string path) => Diagnostic.Error(
        "SR0911", new Location(path),
        en: "Some characters are not in the file's encoding and would be lost, so it was left as it is. Retype them and save it in UTF-8.",
        es: "Algunos caracteres no están en la codificación del archivo y se perderían, así que se dejó como está. Reescríbalos y guárdelo en UTF-8.");
}
