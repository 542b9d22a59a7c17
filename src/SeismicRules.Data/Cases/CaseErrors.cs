using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

internal static class CaseErrors
{
    public const string UnusedCode = "SR1035";

    public static Diagnostic NotYaml(Location at, string? detail) => Diagnostic.Error(
        "SR1010", at,
        en: $"This is not valid YAML or JSON{(detail is null ? "" : $" ({detail.TrimEnd('.')})")}. Indent with spaces, close each bracket and quote, and put quotes around a key such as \"V[x]\" inside braces.",
        es: "Esto no es YAML ni JSON válido. Sangre con espacios, cierre cada llave, corchete y comilla, y ponga entre comillas una clave como \"V[x]\" si va entre llaves.");

    public static Diagnostic TooDeep(Location at, int most) => Diagnostic.Error(
        "SR1011", at,
        en: $"The case is nested deeper than the limit of {most} levels. Check its brackets and indentation.",
        es: $"El caso se anida más allá del límite de {most} niveles. Revise sus corchetes y su sangría.");

    public static Diagnostic TooManyValues(Location at, int most) => Diagnostic.Error(
        "SR1012", at,
        en: $"With its aliases expanded, the case has more than the limit of {most} values. Use fewer aliases, or put long lists in CSV files.",
        es: $"Con sus alias expandidos, el caso supera el límite de {most} valores. Use menos alias o ponga las listas largas en archivos CSV.");

    public static Diagnostic UnknownAnchor(Location at, string name) => Diagnostic.Error(
        "SR1013", at,
        en: $"No finished value above has the anchor '&{Words.Clip(name)}'. Add it, or put this text in quotes.",
        es: $"Ningún valor completo anterior tiene el ancla '&{Words.Clip(name)}'. Añádala o ponga este texto entre comillas.");

    public static Diagnostic SecondDocument(Location at) => Diagnostic.Error(
        "SR1014", at,
        en: "A file holds one case, and a second starts here. Move it to a file of its own.",
        es: "Un archivo contiene un solo caso, y aquí empieza otro. Páselo a su propio archivo.");

    public static Diagnostic NoCase(Location at) => Diagnostic.Error(
        "SR1015", at,
        en: "This file holds no case. A case has a line 'inputs:' with its values indented below; 'seismic template' writes a blank one.",
        es: "Este archivo no contiene un caso. Un caso tiene una línea 'inputs:' con sus valores sangrados debajo; 'seismic template' escribe uno en blanco.");

    public static Diagnostic UnknownSection(Location at, string name, string? meant) => Diagnostic.Error(
        "SR1016", at,
        en: $"'{Words.Clip(name)}' is no part of a case, which has title, source, inputs, for and expect.",
        es: $"'{Words.Clip(name)}' no es parte de un caso, que tiene title, source, inputs, for y expect.").Suggesting(
        meant, en: "Indent an input under 'inputs:'.", es: "Sangre los datos debajo de 'inputs:'.");

    public static Diagnostic Repeated(Location at, string name, Location first) => Diagnostic.Error(
        "SR1017", at,
        en: $"'{Words.Clip(name)}' is given twice, here and {(first.Line > 0 ? $"on line {first.Line}" : $"at {first}")}. Keep one.",
        es: $"'{Words.Clip(name)}' aparece dos veces, aquí y en {(first.Line > 0 ? $"la línea {first.Line}" : $"{first}")}. Deje una sola.");

    public static Diagnostic NeedsOneValue(Location at) => Diagnostic.Error(
        "SR1018", at,
        en: "One value is needed here, not several. Remove the brackets or braces, or put the text in quotes.",
        es: "Aquí se necesita un solo valor, no varios. Quite los corchetes o las llaves, o ponga el texto entre comillas.");

    public static Diagnostic NeedsMapping(Location at) => Diagnostic.Error(
        "SR1019", at,
        en: "Names with their values are needed here. Write 'name: value' on indented lines, with a space after the colon.",
        es: "Aquí se necesitan nombres con sus valores. Escriba 'nombre: valor' en líneas sangradas, con un espacio tras los dos puntos.");

    public static Diagnostic NeedsRows(Location at, ListSymbol list) => Diagnostic.Error(
        "SR1020", at,
        en: $"'{list.Name}' is a list. Write each row as '- {{{list.Fields[0].Name}: ...}}', name a CSV file that has the rows, or write [] for none.",
        es: $"'{list.Name}' es una lista. Escriba cada fila como '- {{{list.Fields[0].Name}: ...}}', indique un archivo CSV con las filas o escriba [] si no hay ninguna.");

    public static Diagnostic UnknownInput(Location at, string name, string? meant) => Diagnostic.Error(
        "SR1021", at,
        en: $"No rule set has an input called '{Words.Clip(name)}'.",
        es: $"Ningún conjunto de reglas tiene un dato llamado '{Words.Clip(name)}'.").Suggesting(
        meant, en: "'seismic template' lists the inputs.", es: "'seismic template' lista los datos.");

    public static Diagnostic UnknownField(Location at, string name, ListSymbol list) => Diagnostic.Error(
        "SR1022", at,
        en: $"'{list.Name}' has no field '{Words.Clip(name)}'.",
        es: $"'{list.Name}' no tiene el campo '{Words.Clip(name)}'.").Suggesting(
        Spelling.Closest(name, list.Fields.Select(field => field.Name)),
        en: name is [>= '0' and <= '9', ..] ? "Inside braces a comma parts values: write decimals with a point." : $"It has: {Words.Some(list.Fields.Select(field => field.Name), 20)}.",
        es: name is [>= '0' and <= '9', ..] ? "Entre llaves la coma separa valores: escriba los decimales con punto." : $"Tiene: {Words.Some(list.Fields.Select(field => field.Name), 20)}.");

    public static Diagnostic BadKey(Location at, string key, string example) => Diagnostic.Error(
        "SR1023", at,
        en: $"'{Words.Clip(key)}' names no single input. Write it as in '{example}'.",
        es: $"'{Words.Clip(key)}' no nombra un dato concreto. Escríbalo como en '{example}'.");

    public static Diagnostic NoSetting(Location at, string text) => Diagnostic.Error(
        "SR1024", at,
        en: $"'{Words.Clip(text)}' is not KEY=VALUE. Write it as in --set \"height=23 m\".",
        es: $"'{Words.Clip(text)}' no tiene la forma CLAVE=VALOR. Escríbalo como en --set \"height=23 m\".");

    public static Diagnostic NoNumber(Location at, string text) => Diagnostic.Error(
        "SR1025", at,
        en: $"'{Words.Clip(text)}' is no number that can be computed with. Write digits, then the unit if it has one.",
        es: $"'{Words.Clip(text)}' no es un número con el que se pueda calcular. Escriba las cifras y luego la unidad, si la tiene.");

    public static Diagnostic AmbiguousNumber(Location at, string text) => Diagnostic.Error(
        "SR1026", at,
        en: $"The comma in '{text}' may be a decimal mark or part thousands. Write {text.Replace(',', '.')} or {text.Replace(",", "")}.",
        es: $"La coma de '{text}' puede ser decimal o separar miles. Escriba {text.Replace(',', '.')} o {text.Replace(",", "")}.");

    public static Diagnostic NoUnit(Location at, string name, string example) => Diagnostic.Error(
        "SR1027", at,
        en: $"'{name}' needs a unit, and none is guessed. Write it, as in '{Words.Clip(example)}'.",
        es: $"'{name}' necesita una unidad, y no se supone ninguna. Escríbala, como en '{Words.Clip(example)}'.");

    public static Diagnostic UnknownUnit(Location at, string text, string name, string usual) => Diagnostic.Error(
        "SR1028", at,
        en: $"'{Words.Clip(text)}' is no unit. {Give(name, usual).En}",
        es: $"'{Words.Clip(text)}' no es una unidad. {Give(name, usual).Es}");

    public static Diagnostic WrongDimension(Location at, string name, string unit, string found, string expected, string usual) => Diagnostic.Error(
        "SR1029", at,
        en: $"'{unit}' measures {(found.Length == 0 ? "a plain number" : found)}, but '{name}' is {(expected.Length == 0 ? "a plain number" : $"a quantity of {expected}")}. {Give(name, usual).En}",
        es: $"'{unit}' mide {(found.Length == 0 ? "un número sin unidad" : Words.DimensionInSpanish(found))}, pero '{name}' es {(expected.Length == 0 ? "un número sin unidad" : $"una magnitud de {Words.DimensionInSpanish(expected)}")}. {Give(name, usual).Es}");

    public static Diagnostic NoInteger(Location at, string name, string written) => Diagnostic.Error(
        "SR1030", at,
        en: $"'{name}' is a whole number, and {Words.Clip(written)} is not. Correct it.",
        es: $"'{name}' es un número entero, y {Words.Clip(written)} no lo es. Corríjalo.");

    public static Diagnostic OutOfRange(Location at, ValueSymbol input, string written) => Diagnostic.Error(
        "SR1031", at,
        en: $"{Words.Clip(written)} is out of the range of '{input.Name}' in {input.Scope.Edition.Id}, which is {input.Range!.Show(input.Unit)}. Correct it, or give each edition its own value under 'for'.",
        es: $"{Words.Clip(written)} está fuera del rango de '{input.Name}' en {input.Scope.Edition.Id}, que es {input.Range.Show(input.Unit, "y")}. Corríjalo o dé a cada edición su propio valor bajo 'for'.");

    public static Diagnostic NoBoolean(Location at, string text) => Diagnostic.Error(
        "SR1032", at,
        en: $"'{Words.Clip(text)}' is neither yes nor no. Write true or false.",
        es: $"'{Words.Clip(text)}' no es ni sí ni no. Escriba true o false.");

    public static Diagnostic KeyMismatch(Location at, LocalText why) => Diagnostic.Error("SR1033", at, why.En, why.In(Lang.Es));

    public static Diagnostic Computed(Location at, string name, SetId set) => Diagnostic.Warning(
        "SR1034", at,
        en: $"{set} computes '{name}', so the value given here is ignored. Give the inputs that it comes from.",
        es: $"{set} calcula '{name}', así que se ignora el valor dado aquí. Dé los datos de los que se obtiene.");

    public static Diagnostic Unused(Location at, IReadOnlyList<(SetId Set, IEnumerable<string> Names)> unused)
    {
        var lists = string.Join("; ", unused.Select(entry => $"{entry.Set}: {Words.Some(entry.Names, 30)}"));
        return Diagnostic.Notice(
            UnusedCode, at,
            en: $"Meant for another edition or code, and unused by {lists}.",
            es: $"Datos de otra edición o norma, sin uso en {lists}.");
    }

    public static Diagnostic BlockSkipped(Location at, SetId set, string? meant) => Diagnostic.Notice(
        "SR1036", at,
        en: $"'{Words.Clip(set.ToString())}' is not loaded, so this block is skipped.",
        es: $"'{Words.Clip(set.ToString())}' no está cargado, así que se omite este bloque.").Suggesting(
        meant, en: "--rules loads your own rule sets.", es: "--rules carga sus propios conjuntos de reglas.");

    private static LocalText Give(string name, string usual) => usual.Length == 0
        ? new($"Give '{name}' as a plain number.", $"Dé '{name}' como un número sin unidad.")
        : new($"Give '{name}' in a unit such as {usual}.", $"Dé '{name}' en una unidad como {usual}.");
}
