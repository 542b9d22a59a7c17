using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using static SeismicRules.Data.Tables.CellText;

namespace SeismicRules.Data.Columns;

internal static class ColumnErrors
{
    public static Diagnostic NoUnit(Location at, string head, string usual) => Diagnostic.Error(
        "SR1120", at,
        en: $"'{Shown(head)}' needs a unit, and none is guessed. Write it in the head, as in '{Shown(head)} ({usual})', or in each cell.",
        es: $"'{Shown(head)}' necesita una unidad, y no se supone ninguna. Escríbala en el encabezado, como en '{Shown(head)} ({usual})', o en cada celda.");

    public static Diagnostic FailedFormula(Location at, string text) => Diagnostic.Error(
        "SR1121", at,
        en: $"The cell shows {Shown(text)}. Mend its formula, or leave it empty.",
        es: $"La celda muestra {Shown(text)}. Corrija su fórmula o déjela vacía.");

    public static Diagnostic Repeated(Location at, string first, string second) => Diagnostic.Error(
        "SR1122", at,
        en: $"The columns '{Shown(first)}' and '{Shown(second)}' give the same input. Remove or rename one.",
        es: $"Las columnas '{Shown(first)}' y '{Shown(second)}' dan el mismo dato. Quite una o cámbiele el nombre.");

    public static Diagnostic BadRename(string text) => Diagnostic.Error(
        "SR1123", new Location("--column"),
        en: $"'{Shown(text)}' is not HEAD=INPUT. Write it as in --column \"Altura=height (m)\".",
        es: $"'{Shown(text)}' no tiene la forma ENCABEZADO=DATO. Escríbalo como en --column \"Altura=height (m)\".");

    public static Diagnostic NoSuchColumn(Location at, string head, IEnumerable<string> heads) => Diagnostic.Error(
        "SR1124", at,
        en: $"--column names '{Shown(head)}', and the table has no such head. It has: {Words.Some(heads.Select(known => Shown(known)), 30)}.",
        es: $"--column indica '{Shown(head)}', y la tabla no tiene ese encabezado. Tiene: {Words.Some(heads.Select(known => Shown(known)), 30)}.");

    public static Diagnostic RenamedToNothing(Location at, string head, string? meant) => Diagnostic.Error(
        "SR1125", at,
        en: $"--column renames this column to '{Shown(head)}', which is no input.",
        es: $"--column llama a esta columna '{Shown(head)}', que no es ningún dato.").Suggesting(
        meant, en: "'seismic template' lists the inputs.", es: "'seismic template' lista los datos.");

    public static Diagnostic PassedThrough(Location at, string head, string meant) => Diagnostic.Warning(
        "SR1126", at,
        en: $"'{Shown(head)}' is no input, so its column is only passed through.",
        es: $"'{Shown(head)}' no es ningún dato, así que su columna solo se copia.").Suggesting(meant);

    public static Diagnostic UnknownEdition(Location at, string head) => Diagnostic.Warning(
        "SR1127", at,
        en: $"'{Shown(head)}' is for an edition that is not loaded, so its column is not read. 'seismic list' shows the editions.",
        es: $"'{Shown(head)}' es para una edición que no está cargada, así que su columna no se lee. 'seismic list' muestra las ediciones.");

    public static Diagnostic NoRows(Location at, string list) => Diagnostic.Warning(
        "SR1128", at,
        en: $"The table has no rows, so '{list}' is not given. Write [] in the case for a list that is truly empty.",
        es: $"La tabla no tiene filas, así que '{list}' queda sin dar. Escriba [] en el caso si la lista está realmente vacía.");

    public static Diagnostic TooManyRows(Location at, int most) => Diagnostic.Error(
        "SR1129", at,
        en: $"The list has more than the limit of {most} rows. Split the case, or use 'seismic batch' if each row is a building.",
        es: $"La lista supera el límite de {most} filas. Divida el caso o use 'seismic batch' si cada fila es una edificación.");

    public static Diagnostic UnknownField(Location at, string head, string list, IEnumerable<string> fields, string? meant) => Diagnostic.Error(
        "SR1130", at,
        en: $"'{list}' has no field '{Shown(head)}'. Rename the column, or set it aside with --column \"{Shown(head)}=\".",
        es: $"'{list}' no tiene el campo '{Shown(head)}'. Cambie el nombre de la columna o descártela con --column \"{Shown(head)}=\".").Suggesting(
        meant, en: $"Its fields are: {Words.Some(fields, 20)}.", es: $"Sus campos son: {Words.Some(fields, 20)}.");

    public static Diagnostic NoListFile(Location at, string path) => Diagnostic.Error(
        "SR1131", at,
        en: $"There is no file '{path}'. The file of a list is looked for beside its case.",
        es: $"No existe el archivo '{path}'. El archivo de una lista se busca junto a su caso.");

    public static Diagnostic NoInputs(Location at, IEnumerable<string> heads) => Diagnostic.Warning(
        "SR1133", at,
        en: $"None of these heads is an input: {Words.Some(heads.Select(known => Shown(known)))}. Rename them, or say what they are with --column HEAD=INPUT.",
        es: $"Ninguno de estos encabezados es un dato: {Words.Some(heads.Select(known => Shown(known)))}. Cámbielos o indique qué son con --column ENCABEZADO=DATO.");

    public static Diagnostic ColumnNotRead(Location at, string head, string list, IEnumerable<string> fields) => Diagnostic.Warning(
        "SR1134", at,
        en: $"The column '{Shown(head)}' is not read. If it is a field of '{list}', rename it to one of: {Words.Some(fields, 20)}.",
        es: $"La columna '{Shown(head)}' no se lee. Si es un campo de '{list}', llámela con uno de estos nombres: {Words.Some(fields, 20)}.");

    public static Diagnostic TotalLeftOut(Location at) => Diagnostic.Warning(
        "SR1135", at,
        en: "This row is a total, so it is left out of the list. If it is an item, give it another name.",
        es: "Esta fila es un total, así que no forma parte de la lista. Si es un elemento, póngale otro nombre.");

    public static Diagnostic OddLastRow(Location at) => Diagnostic.Warning(
        "SR1136", at,
        en: "The last row looks like a sum or a footnote, and was read as one more item. If it is not one, delete it.",
        es: "La última fila parece una suma o una nota al pie, y se leyó como un elemento más. Si no lo es, elimínela.");

    public static Diagnostic NoFiles(Location at) => Diagnostic.Error(
        "SR1132", at,
        en: "This case was not read from a folder, so its lists cannot be files. Write the rows in the case, or use a workbook with a sheet for each list.",
        es: "Este caso no se leyó de una carpeta, así que sus listas no pueden ser archivos. Escriba las filas en el caso o use un libro con una hoja por lista.");
}
