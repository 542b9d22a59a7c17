using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

internal static class WorkbookErrors
{
    public static Diagnostic TooManySheets(Location at, int most) => Diagnostic.Error(
        "SR1140", at,
        en: $"The workbook has more than the limit of {most} sheets. Copy those of the case to a workbook of their own.",
        es: $"El libro supera el límite de {most} hojas. Copie las del caso a un libro aparte.");

    public static Diagnostic NotInputs(Location at, int most) => Diagnostic.Error(
        "SR1141", at,
        en: $"The sheet of inputs has more than the limit of {most} rows. Name the right sheet 'inputs', or use 'seismic batch' if each row is a building.",
        es: $"La hoja de datos supera el límite de {most} filas. Llame 'datos' a la hoja correcta o use 'seismic batch' si cada fila es una edificación.");

    public static Diagnostic SheetNotRead(Location at, string? meant) => (Diagnostic.Warning(
        "SR1142", at,
        en: "This sheet is not read, as it is named after no list.",
        es: "Esta hoja no se lee, porque su nombre no es el de ninguna lista.") with
    { Severity = meant is null ? Severity.Notice : Severity.Warning }).Suggesting(meant);
}
