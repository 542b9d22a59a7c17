using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using static SeismicRules.Data.Tables.CellText;

namespace SeismicRules.Data.Tables;

internal static class SheetErrors
{
    public static Diagnostic NotATable(string path) => Diagnostic.Error(
        "SR1101", new Location(path),
        en: "This is neither a text table nor a workbook. Save it as CSV or as .xlsx.",
        es: "No es una tabla de texto ni un libro de Excel. Guárdelo como CSV o como .xlsx.");

    public static Diagnostic OldOrLockedWorkbook(string path) => Diagnostic.Error(
        "SR1102", new Location(path),
        en: "This is an old .xls workbook, or one with a password. Open it in Excel and save it as .xlsx with no password.",
        es: "Es un libro .xls antiguo o tiene contraseña. Ábralo en Excel y guárdelo como .xlsx sin contraseña.");

    public static Diagnostic DamagedWorkbook(string path) => Diagnostic.Error(
        "SR1103", new Location(path),
        en: "The file is damaged or is not an Excel workbook. Open it in your spreadsheet program and save it as .xlsx.",
        es: "El archivo está dañado o no es un libro de Excel. Ábralo en su hoja de cálculo y guárdelo como .xlsx.");

    public static Diagnostic WorkbookTooLarge(string path) => Diagnostic.Error(
        "SR1104", new Location(path),
        en: "The workbook unpacks to more than can safely be read. Save the sheet that you need as CSV, which has no limit.",
        es: "El libro, descomprimido, ocupa más de lo que se puede leer con seguridad. Guarde la hoja que necesita como CSV, que no tiene límite.");

    public static Diagnostic SheetTooLarge(Location at) => Diagnostic.Error(
        "SR1105", at,
        en: $"The sheet spans more than {WorkbookSheet.MaxCells / 1_000_000} million cells. Delete the rows and columns beyond the table (Ctrl+End shows the last), or save it as CSV.",
        es: $"La hoja abarca más de {WorkbookSheet.MaxCells / 1_000_000} millones de celdas. Elimine las filas y columnas ajenas a la tabla (Ctrl+Fin muestra la última) o guárdela como CSV.");

    public static Diagnostic RowTooLong(Location at, int kilobytes) => Diagnostic.Error(
        "SR1106", at,
        en: $"The row is longer than the limit of {kilobytes} KB. Check that this is a table, and remove any column of very long texts.",
        es: $"La fila supera el límite de {kilobytes} KB. Compruebe que es una tabla y quite las columnas con textos muy largos.");

    public static Diagnostic Empty(string path) => Diagnostic.Error(
        "SR1107", new Location(path),
        en: "The table is empty. It needs a row of column heads, with its rows below.",
        es: "La tabla está vacía. Necesita una fila de encabezados y, debajo, sus filas.");

    public static Diagnostic UnknownSheet(string path, string name, IEnumerable<string> names) => Diagnostic.Error(
        "SR1108", new Location(path),
        en: $"The workbook has no sheet '{Shown(name)}'. Its sheets are: {string.Join(", ", names)}.",
        es: $"El libro no tiene la hoja '{Shown(name)}'. Sus hojas son: {string.Join(", ", names)}.");

    public static Diagnostic TooManyCells(Location at, int cells, int heads, char separator) => Diagnostic.Error(
        "SR1109", at,
        en: $"The row has {cells} cells under {heads} heads. Put quotes around any value that holds {(separator == '\t' ? "a tab" : $"'{separator}'")}, or add the missing head.",
        es: $"La fila tiene {cells} celdas bajo {heads} encabezados. Ponga entre comillas los valores que contengan {(separator == '\t' ? "una tabulación" : $"'{separator}'")} o añada el encabezado que falta.");

    public static Diagnostic AmbiguousNumber(Location at, string head, string text, Numeral numeral)
    {
        var (point, comma) = (numeral.ValueWith(DecimalMark.Point), numeral.ValueWith(DecimalMark.Comma));
        return Diagnostic.Error(
            "SR1110", at,
            en: $"'{text}' under '{Shown(head)}' is ambiguous: its mark may be a decimal mark or a thousands separator, and the other numbers do not say which. "
                + $"Add --input-decimal point to read it as {point}, or --input-decimal comma to read it as {comma}.",
            es: $"'{text}' en '{Shown(head)}' es ambiguo: su signo puede ser el separador decimal o el de miles, y los demás números no lo aclaran. "
                + $"Añada --input-decimal point para leerlo como {point} o --input-decimal comma para leerlo como {comma}.");
    }

    public static Diagnostic NotANumber(Location at, string head, string text, CellKind kind, DecimalMark stated)
    {
        var (en, es) = kind switch
        {
            CellKind.Date => ("Excel has made it a date: format the cell as a number and type it again.", "Excel lo convirtió en fecha: dé formato de número a la celda y escríbalo de nuevo."),
            CellKind.Error => ("Mend the cell's formula, or leave it empty.", "Corrija la fórmula de la celda o déjela vacía."),
            _ when stated == DecimalMark.Comma => ("Write it with the decimal comma that you chose, as 12,5.", "Escríbalo con la coma decimal que eligió, como 12,5."),
            _ when stated == DecimalMark.Point => ("Write it with the decimal point that you chose, as 12.5.", "Escríbalo con el punto decimal que eligió, como 12.5."),
            _ => ("Write a number such as 12.5, or leave the cell empty.", "Escriba un número, como 12.5, o deje la celda vacía."),
        };
        return Diagnostic.Error(
            "SR1111", at,
            en: $"'{Shown(text)}' under '{Shown(head)}' is not a number. {en}",
            es: $"'{Shown(text)}' en '{Shown(head)}' no es un número. {es}");
    }
}
