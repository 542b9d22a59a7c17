using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

internal static class NameErrors
{
    public const string TooDeepCode = "SR0208";

    public static Diagnostic Unknown(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0201", at,
        en: $"Nothing is called '{Words.Clip(name)}'.",
        es: $"Nada se llama '{Words.Clip(name)}'.").Suggesting(meant, en: "Declare it with 'input' or 'let'.", es: "Declárelo con 'input' o 'let'.");

    public static Diagnostic Repeated(Location at, string name, Location first) => Diagnostic.Error(
        "SR0202", at,
        en: $"'{name}' is declared already, at {Words.Place(first)}. Remove or rename one of the two.",
        es: $"'{name}' ya está declarado, en {Words.Place(first)}. Quite uno de los dos o cámbiele el nombre.");

    public static Diagnostic UnknownType(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0203", at,
        en: $"'{Words.Clip(name)}' is no type.",
        es: $"'{Words.Clip(name)}' no es un tipo.").Suggesting(
        meant,
        en: "Write a choice, a dimension such as 'length', or 'number', 'integer', 'boolean' or 'text'.",
        es: "Escriba un 'choice', una dimensión como 'length', o 'number', 'integer', 'boolean' o 'text'.");

    public static Diagnostic UnknownOption(Location at, string name, string choice, IEnumerable<string> options) => Diagnostic.Error(
        "SR0204", at,
        en: $"'{name}' is no option of {choice}.",
        es: $"'{name}' no es una opción de {choice}.").Suggesting(
        Spelling.Closest(name, options), en: $"Write one of: {Words.Some(options)}.", es: $"Escriba una de estas: {Words.Some(options)}.");

    public static Diagnostic UnknownMember(Location at, string name, string owner, IEnumerable<string> members) => Diagnostic.Error(
        "SR0205", at,
        en: $"'{owner}' has no '{name}'.",
        es: $"'{owner}' no tiene '{name}'.").Suggesting(
        Spelling.Closest(name, members), en: $"It has: {Words.Some(members)}.", es: $"Tiene: {Words.Some(members)}.");

    public static Diagnostic AmbiguousOption(Location at, string name, IReadOnlyList<string> choices) => Diagnostic.Error(
        "SR0206", at,
        en: $"'{name}' is an option of several choices. Write {Words.Or([.. choices.Select(choice => $"'{choice}.{name}'")], Lang.En)}.",
        es: $"'{name}' es una opción de varias listas de opciones. Escriba {Words.Or([.. choices.Select(choice => $"'{choice}.{name}'")], Lang.Es)}.");

    public static Diagnostic Cycle(Location at, IEnumerable<string> path) => Diagnostic.Error(
        "SR0207", at,
        en: $"A value depends on itself: {Words.Some(path, 30, " -> ")}. Break the cycle, for example by making one of them an input with no default.",
        es: $"Un valor depende de sí mismo: {Words.Some(path, 30, " -> ")}. Rompa el ciclo, por ejemplo haciendo de uno de ellos un dato sin valor por defecto.");

    public static Diagnostic TooDeep(Location at, string name) => Diagnostic.Error(
        TooDeepCode, at,
        en: $"'{name}' lies more than the limit of {Limits.EvaluationDepth} steps from the inputs. Shorten the chain of definitions.",
        es: $"'{name}' está a más del límite de {Limits.EvaluationDepth} pasos de los datos. Acorte la cadena de definiciones.");

    public static Diagnostic NoValue(Location at, string name) => Diagnostic.Error(
        "SR0209", at,
        en: $"'{name}' is not a value. Name a column of a table, call a function, or range over a list or a choice with 'for'.",
        es: $"'{name}' no es un valor. Nombre una columna de la tabla, llame a la función, o recorra la lista o las opciones con 'for'.");

    public static Diagnostic NoRange(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0210", at,
        en: $"'{Words.Clip(name)}' is no list or choice.",
        es: $"'{Words.Clip(name)}' no es una lista ni un 'choice'.").Suggesting(meant, en: "Declare it, or name one.", es: "Declárelo o nombre uno.");

    public static Diagnostic UnknownFunction(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0211", at,
        en: $"'{Words.Clip(name)}' is no function.",
        es: $"'{Words.Clip(name)}' no es una función.").Suggesting(
        meant, en: "Indices go in square brackets, and a product needs its '*'.", es: "Los índices van entre corchetes y un producto lleva su '*'.");

    public static Diagnostic UnknownNote(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0212", at,
        en: $"There is no note '{name}'.",
        es: $"No existe la nota '{name}'.").Suggesting(meant, en: "Declare it with 'note', or write the text in quotes.", es: "Declárela con 'note' o escriba el texto entre comillas.");

    public static Diagnostic InPrelude(Location at, string name) => Diagnostic.Error(
        "SR0213", at,
        en: $"'{name}' is declared in the prelude. Remove this declaration, or choose another name.",
        es: $"'{name}' ya está declarado en el preludio. Quite esta declaración o elija otro nombre.");

    public static Diagnostic NoOptions(Location at, string name) => Diagnostic.Error(
        "SR0214", at,
        en: $"'{name}' is empty. List at least one option or field between its braces.",
        es: $"'{name}' está vacío. Escriba al menos una opción o un campo entre sus llaves.");

    public static Diagnostic NotShowable(Location at, string item) => Diagnostic.Error(
        "SR0215", at,
        en: $"'{Words.Clip(item)}' cannot be shown here. Name a value or a field, with options for indices; the items of a chart or an exhibit must share the index that it runs along.",
        es: $"'{Words.Clip(item)}' no se puede mostrar aquí. Nombre un valor o un campo, con opciones como índices; los elementos de un gráfico o cuadro deben compartir el índice que este recorre.");

    public static Diagnostic NotBindable(Location at, string name, string set, string? meant) => Diagnostic.Error(
        "SR0216", at,
        en: $"'{name}' is no input of {set} that can be bound.",
        es: $"'{name}' no es un dato de {set} que se pueda enlazar.").Suggesting(meant, en: "Bind an input other than a list.", es: "Enlace un dato que no sea una lista.");
}
