using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

internal static class EditionErrors
{
    public static Diagnostic NoHeader(Location at) => Diagnostic.Error(
        "SR0501", at,
        en: "No file in this folder says which edition it is. Start one with 'ruleset NAME edition E'.",
        es: "Ningún archivo de esta carpeta dice qué edición es. Empiece uno con 'ruleset NOMBRE edition E'.");

    public static Diagnostic SecondHeader(Location at, Location first) => Diagnostic.Error(
        "SR0502", at,
        en: $"This folder has a header already, at {Words.Place(first)}. Give each edition a folder of its own.",
        es: $"Esta carpeta ya tiene un encabezado, en {Words.Place(first)}. Dé a cada edición su propia carpeta.");

    public static Diagnostic UnknownSet(Location at, SetId id, IEnumerable<SetId> known)
    {
        var editions = Words.Some(known.Where(other => other.Id == id.Id).Select(other => other.ToString()));
        var remedy = editions.Length > 0
            ? new LocalText($"There are {editions}.", $"Existen {editions}.")
            : new LocalText("Check its name, or add its folder with --rules.", "Revise su nombre o añada su carpeta con --rules.");
        return Diagnostic.Error("SR0503", at, en: $"There is no '{Words.Clip(id.ToString())}'.", es: $"No existe '{Words.Clip(id.ToString())}'.")
            .Suggesting(editions.Length > 0 ? null : Spelling.Closest(id.Id, known.Select(other => other.Id)), remedy.En, remedy.In(Lang.Es));
    }

    public static Diagnostic BuildsOnItself(Location at, SetId id) => Diagnostic.Error(
        "SR0504", at,
        en: $"'{id}' builds on itself, directly or through other editions. Name an earlier one.",
        es: $"'{id}' se basa en sí misma, directamente o a través de otras ediciones. Indique una anterior.");

    public static Diagnostic NoVerb(Location at, string keyword) => Diagnostic.Error(
        "SR0505", at,
        en: "An amendment says how it differs: with 'add', 'replace', 'amend', 'repeal' or 'renumber'.",
        es: "Una enmienda dice en qué difiere: con 'add', 'replace', 'amend', 'repeal' o 'renumber'.").Suggesting($"add {keyword}");

    public static Diagnostic ExistsAlready(Location at, string name, SetId since) => Diagnostic.Error(
        "SR0506", at,
        en: $"'{name}' exists already, in {since}. Change it with 'replace', or choose another name.",
        es: $"'{name}' ya existe, en {since}. Cámbielo con 'replace' o elija otro nombre.");

    public static Diagnostic NothingToChange(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0507", at,
        en: $"There is no '{name}' to change in what this edition inherits.",
        es: $"No hay ningún '{name}' que cambiar en lo que hereda esta edición.").Suggesting(
        meant, en: "What is new is declared with 'add'.", es: "Lo nuevo se declara con 'add'.");

    public static Diagnostic StillUsed(Location at, string name, Location use) => Diagnostic.Error(
        "SR0508", at,
        en: $"'{name}' is repealed here, but is still used at {Words.Place(use)}. Replace or repeal that too.",
        es: $"'{name}' se deroga aquí, pero aún se usa en {Words.Place(use)}. Reemplace o derogue también aquello.");

    public static Diagnostic IsAColumn(Location at, string name, string table) => Diagnostic.Error(
        "SR0509", at,
        en: $"'{name}' is one of several columns of '{table}'. Use 'amend table {table}', or 'repeal {name}' and then 'add' it.",
        es: $"'{name}' es una de varias columnas de '{table}'. Use 'amend table {table}', o 'repeal {name}' y luego 'add'.");

    public static Diagnostic OtherKind(Location at, string name) => Diagnostic.Error(
        "SR0510", at,
        en: $"'{name}' is another kind of declaration, so it cannot be amended this way. Use 'replace'.",
        es: $"'{name}' es otra clase de declaración y no se puede enmendar así. Use 'replace'.");

    public static Diagnostic OtherConditions(Location at, string table, string conditions) => Diagnostic.Error(
        "SR0511", at,
        en: $"The conditions of '{table}' are '{conditions}'. Repeat them as they are, or use 'replace table'.",
        es: $"Las condiciones de '{table}' son '{conditions}'. Repítalas tal cual o use 'replace table'.");

    public static Diagnostic NewRowIncomplete(Location at, string column) => Diagnostic.Error(
        "SR0512", at,
        en: $"No row of the table has these conditions, and as a new row it lacks '{column}'. Copy the conditions of the row to change, or give every column.",
        es: $"Ninguna fila de la tabla tiene estas condiciones, y como fila nueva le falta '{column}'. Copie las condiciones de la fila que cambia o dé todas las columnas.");

    public static Diagnostic NewColumnIncomplete(Location at, string column, string? meant) => Diagnostic.Error(
        "SR0513", at,
        en: $"The table has no column '{column}', and a new column needs a cell in every row.",
        es: $"La tabla no tiene la columna '{column}', y una columna nueva necesita una celda en cada fila.").Suggesting(meant);

    public static Diagnostic NothingToLift(Location at, string name) => Diagnostic.Error(
        "SR0514", at,
        en: $"No inherited mark goes with '{name}'. Check the name, or remove this 'lift'.",
        es: $"Ninguna marca heredada corresponde a '{name}'. Revise el nombre o quite este 'lift'.");

    public static Diagnostic UntitledChapter(Location at, string name, string? meant) => Diagnostic.Error(
        "SR0515", at,
        en: $"The chapter '{name}' has no title.",
        es: $"El capítulo '{name}' no tiene título.").Suggesting(meant, en: "Write one after its name.", es: "Escríbalo después de su nombre.");

    public static Diagnostic TooManyUses(Location at) => Diagnostic.Error(
        "SR0516", at,
        en: $"An edition reaches at most {Limits.UsedSets} rule sets through 'use'. Use each one once.",
        es: $"Una edición alcanza como máximo {Limits.UsedSets} conjuntos de reglas mediante 'use'. Use cada uno una sola vez.");

    public static Diagnostic SameEditionTwice(Location at, SetId id, string otherFolder) => Diagnostic.Error(
        "SR0517", at,
        en: $"'{id}' is also declared in the folder {otherFolder}. Rename one edition, or remove one folder.",
        es: $"'{id}' también se declara en la carpeta {otherFolder}. Cambie el nombre de una edición o quite una carpeta.");

    public static Diagnostic StandsIn(Location at, string ids) => Diagnostic.Notice(
        "SR0518", at,
        en: $"What is found here stands in for the shipped {ids}.",
        es: $"Lo que hay aquí sustituye a lo incluido en la herramienta: {ids}.");
}
