using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using static SeismicRules.Data.Tables.CellText;

namespace SeismicRules.Data.Inventories;

internal static class InventoryErrors
{
    public static Diagnostic NoResults(Location at) => Diagnostic.Error(
        "SR1160", at,
        en: "No result is named, and there is no headline result to take. Name some with --results.",
        es: "No se indicó ningún resultado, y no hay resultados principales que tomar. Indique algunos con --results.");

    public static Diagnostic NoSuchRows(Location at, string result, string list) => Diagnostic.Error(
        "SR1161", at,
        en: $"'{Shown(result)}' needs rows of '{list}' that are not given. Give the list with --case, or with --set \"{list}=[{{}}, {{}}]\" for two blank rows.",
        es: $"'{Shown(result)}' necesita filas de '{list}' que no se han dado. Dé la lista con --case, o con --set \"{list}=[{{}}, {{}}]\" para dos filas en blanco.");

    public static Diagnostic NotInSet(Location at, string result, SetId set) => Diagnostic.Notice(
        "SR1162", at,
        en: $"{set} has no '{Shown(result)}' here, so it gets no column for it.",
        es: $"{set} no tiene aquí '{Shown(result)}', así que no lleva esa columna.");

    public static Diagnostic NoInputs(Location at, SetId set) => Diagnostic.Error(
        "SR1163", at,
        en: $"No column is headed by an input of {set}. Rename the heads, or map them with --column \"HEAD=INPUT\". 'seismic template {set}' lists the inputs.",
        es: $"Ninguna columna tiene por encabezado un dato de {set}. Cambie los encabezados o asócielos con --column \"ENCABEZADO=DATO\". 'seismic template {set}' lista los datos.");

    public static Diagnostic Overridden(Location at, string head) => Diagnostic.Notice(
        "SR1164", at,
        en: $"--set takes the place of the column '{Shown(head)}'. To fill only its empty cells, give the value with --case.",
        es: $"--set reemplaza a la columna '{Shown(head)}'. Para llenar solo sus celdas vacías, dé el valor con --case.");

    public static Diagnostic ChangedMeaning(Location at, ValueSymbol input, LocalText meaning) => Diagnostic.Warning(
        "SR1165", at,
        en: $"One column gives '{input.Name}' to editions in which it means different things. {meaning.In(Lang.En)} Give each its own column, as in '{input.Name}@{input.Scope.Edition.Id.Edition}'.",
        es: $"Una sola columna da '{input.Name}' a ediciones en las que significa cosas distintas. {meaning.In(Lang.Es)} Dé a cada una su columna, como en '{input.Name}@{input.Scope.Edition.Id.Edition}'.");

    public static Diagnostic TooLargeForExcel(Location at, int rows, int columns) => Diagnostic.Error(
        "SR1166", at,
        en: $"The output is more than an Excel sheet holds: {rows} rows with the heads, and {columns} columns. Write it as CSV, or split the inventory.",
        es: $"La salida supera lo que cabe en una hoja de Excel: {rows} filas con los encabezados y {columns} columnas. Escríbala como CSV o divida el inventario.");

    public static Diagnostic Rejected(Location at, long rejected, long rows) => Diagnostic.Error(
        "SR1167", at,
        en: $"{rejected} of {rows} rows could not be read. The column 'problem' says why for each.",
        es: $"No se pudieron leer {rejected} de {rows} filas. La columna 'problem' da el motivo de cada una.");

    public static Diagnostic AlwaysUndetermined(Location at, IEnumerable<string> results, IEnumerable<string> needs) => Diagnostic.Notice(
        "SR1168", at,
        en: $"Undetermined in every row: {Words.Some(results, 6)}. The first row lacks: {Words.Some(needs, 10)}. Add columns, or give what all rows share with --case.",
        es: $"Indeterminado en todas las filas: {Words.Some(results, 6)}. A la primera le falta: {Words.Some(needs, 10)}. Añada columnas o dé lo común a todas con --case.");

    public static Diagnostic RepeatedHead(Location at, string head) => Diagnostic.Warning(
        "SR1169", at,
        en: $"The inventory already has a column '{Shown(head)}', which is passed through. The new one is the later of the two.",
        es: $"El inventario ya tiene una columna '{Shown(head)}', que solo se copia. La nueva es la última de las dos.");

    public static Diagnostic TotalRead(Location at) => Diagnostic.Warning(
        "SR1171", at,
        en: "This row looks like a total, and was read as one more building. If it is not one, delete it, and any other total below it.",
        es: "Esta fila parece un total, y se leyó como un edificio más. Si no lo es, elimínela, al igual que los demás totales que la sigan.");

    public static Diagnostic EditionNotice(SetId set, LocalText notice) => Diagnostic.Notice("SR1170", new Location(set.ToString()), notice.In(Lang.En), notice.In(Lang.Es));
}
