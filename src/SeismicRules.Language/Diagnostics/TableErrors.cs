using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

internal static class TableErrors
{
    public static Diagnostic Gap(Location at, string table, string value) => Diagnostic.Error(
        "SR0401", at,
        en: $"No row of '{table}' covers {value}. Add a row or widen one.",
        es: $"Ninguna fila de '{table}' cubre {value}. Añada una fila o amplíe otra.");

    public static Diagnostic Overlap(Location at, string table, string value, Location other) => Diagnostic.Error(
        "SR0402", at,
        en: $"This row of '{table}' and the one at {Words.Place(other)} both cover {value}. Narrow one of them.",
        es: $"Esta fila de '{table}' y la de {Words.Place(other)} cubren ambas {value}. Restrinja una de las dos.");

    public static Diagnostic CannotMatch(Location at, string condition, string head) => Diagnostic.Error(
        "SR0403", at,
        en: $"No value that '{head}' can take is '{condition}', so this row cannot match. Correct the condition, or remove the row.",
        es: $"Ningún valor posible de '{head}' es '{condition}', así que esta fila nunca se aplica. Corrija la condición o quite la fila.");

    public static Diagnostic RowWidth(Location at, int conditions, int results, int headConditions, int headResults) => Diagnostic.Error(
        "SR0404", at,
        en: $"This row has {conditions} and {results} cells on the two sides of '||', and the head has {headConditions} and {headResults}. Give it one cell for each column.",
        es: $"Esta fila tiene {conditions} y {results} celdas a los lados de '||', y el encabezado tiene {headConditions} y {headResults}. Dele una celda por columna.");

    public static Diagnostic NoSuchColumn(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0405", at,
        en: $"The table has no result column '{name}'.",
        es: $"La tabla no tiene la columna de resultados '{name}'.").Suggesting(meant, en: "Name one of those right of '||'.", es: "Nombre una de las que siguen a '||'.");

    public static Diagnostic NoFile(Location at, string name) => Diagnostic.Error(
        "SR0406", at,
        en: $"There is no file '{name}' in the edition's folder or in the one above it. Put it there.",
        es: $"No hay un archivo '{name}' en la carpeta de la edición ni en la superior. Póngalo ahí.");

    public static Diagnostic NoColumnInFile(Location at, string head, string file, string[] heads) => Diagnostic.Error(
        "SR0407", at,
        en: $"{file} has no column '{head}'. Its heads are: {Words.Some(heads)}. Rename one, or write 'column NAME from \"head\"'.",
        es: $"{file} no tiene la columna '{head}'. Sus encabezados son: {Words.Some(heads)}. Cambie uno o escriba 'column NOMBRE from \"encabezado\"'.");

    public static Diagnostic EmptyCell(Location at) => Diagnostic.Error(
        "SR0408", at,
        en: "A cell of this row is empty. Write a value, 'na' or 'refer'.",
        es: "Una celda de esta fila está vacía. Escriba un valor, 'na' o 'refer'.");

    public static Diagnostic NoPoint(Location at) => Diagnostic.Error(
        "SR0409", at,
        en: "An interpolated table has single numbers in its last condition, and numbers as results. Write one number here, or remove 'interpolated'.",
        es: "Una tabla interpolada lleva números sueltos en su última condición y números como resultados. Escriba aquí un número o quite 'interpolated'.");

    public static Diagnostic TooLarge(Location at, string table) => Diagnostic.Error(
        "SR0410", at,
        en: $"'{table}' is too large to check: the limits are {Limits.ConditionColumns} conditions and {Limits.TableRows} rows, and fewer where many conditions combine freely. Split it.",
        es: $"'{table}' es demasiado grande para verificarla: los límites son {Limits.ConditionColumns} condiciones y {Limits.TableRows} filas, y menos si muchas condiciones se combinan libremente. Divídala.");

    public static Diagnostic BadCondition(Location at, LocalText type) => Diagnostic.Error(
        "SR0411", at,
        en: $"A table cannot choose its row by {type.En} here. Its conditions are numbers, options and booleans, or else all texts.",
        es: $"Aquí una tabla no puede elegir su fila según {type.Es}. Sus condiciones son números, opciones y booleanos, o bien todas textos.");

    public static Diagnostic NoKey(Location at) => Diagnostic.Error(
        "SR0412", at,
        en: "A table with text keys has a text in quotes in every condition. Write the key, with other spellings after 'or'.",
        es: "Una tabla con claves de texto lleva un texto entre comillas en cada condición. Escriba la clave, con otras grafías después de 'or'.");
}
