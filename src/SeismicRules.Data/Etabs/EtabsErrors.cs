using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using static SeismicRules.Data.Tables.CellText;

namespace SeismicRules.Data.Etabs;

internal static class EtabsErrors
{
    private const int MostListed = 400;

    public static Diagnostic NotAnExport(string path) => Diagnostic.Error(
        "SR1201", new Location(path),
        en: "Only exported tables are read, from .xlsx, .csv or .txt files. In ETABS choose File, Export, ETABS Database Tables to Excel; save an old .xls as .xlsx.",
        es: "Solo se leen tablas exportadas, de archivos .xlsx, .csv o .txt. En ETABS elija File, Export, ETABS Database Tables to Excel; guarde un .xls antiguo como .xlsx.");

    public static Diagnostic NoTables(string path) => Diagnostic.Error(
        "SR1202", new Location(path),
        en: $"No usable ETABS table is in this file. Export any of these with its title and heads: {List(Layouts.Known.Tables.Select(table => table.Name))}.",
        es: $"El archivo no tiene ninguna tabla útil de ETABS. Exporte alguna de estas con su título y sus encabezados: {List(Layouts.Known.Tables.Select(table => table.Name))}.");

    public static Diagnostic UnknownUnit(Location at, string head, string unit, Measure measure)
    {
        var example = measure switch { Measure.Length => "m", Measure.Time => "sec", Measure.Force => "tonf", Measure.Stiffness => "tonf/m", Measure.Mass => "tonf-s²/m", _ => "" };
        return Diagnostic.Error(
            "SR1203", at,
            en: $"'{Shown(unit)}' is not a known unit for {head}. " + (example == "" ? "It is a ratio and has none: check the table's title." : $"The row under the heads must give one, such as {example}."),
            es: $"'{Shown(unit)}' no es una unidad conocida para {head}. " + (example == "" ? "Es un cociente y no lleva unidad: revise el título de la tabla." : $"La fila bajo los encabezados debe indicar una, como {example}."));
    }

    public static Diagnostic NoUnits(Location at, string table) => Diagnostic.Error(
        "SR1204", at,
        en: $"{table} has no row of units. Give the force and length that it was exported in, such as --units tonf,m.",
        es: $"{table} no tiene fila de unidades. Indique la fuerza y la longitud con que se exportó, como --units tonf,m.");

    public static Diagnostic BadUnits(string text) => Diagnostic.Error(
        "SR1205", new Location("--units"),
        en: $"'{Shown(text)}' is not a force and a length. Write them as tonf,m or kN,mm.",
        es: $"'{Shown(text)}' no es una fuerza y una longitud. Escríbalas como tonf,m o kN,mm.");

    public static Diagnostic NotANumber(Location at, string head, string text) => Diagnostic.Error(
        "SR1206", at,
        en: $"'{Shown(text)}' under {head} is not a number. Mend the cell, or export the table again.",
        es: $"'{Shown(text)}' en {head} no es un número. Corrija la celda o exporte la tabla de nuevo.");

    public static Diagnostic SeveralTowers(Location at, string first, string second) => Diagnostic.Error(
        "SR1207", at,
        en: $"The model has more than one tower: '{Shown(first)}' and '{Shown(second)}'. Export the tables of one tower.",
        es: $"El modelo tiene más de una torre: '{Shown(first)}' y '{Shown(second)}'. Exporte las tablas de una sola torre.");

    public static Diagnostic UnlistedStorey(Location at, string storey, string table) => Diagnostic.Error(
        "SR1208", at,
        en: $"Storey '{Shown(storey)}' is not in {table}. Export all the tables from the same model.",
        es: $"El piso '{Shown(storey)}' no figura en {table}. Exporte todas las tablas del mismo modelo.");

    public static Diagnostic RepeatedStorey(Location at, string storey) => Diagnostic.Error(
        "SR1209", at,
        en: $"Storey '{Shown(storey)}' is listed twice. Remove one of its rows.",
        es: $"El piso '{Shown(storey)}' figura dos veces. Quite una de sus filas.");

    public static Diagnostic UnknownBase(Location at, string storey, List<string> storeys) => Diagnostic.Error(
        "SR1210", at,
        en: $"--base names '{Shown(storey)}', which is no storey of these tables. From the lowest they are: {List(storeys)}.",
        es: $"--base indica '{Shown(storey)}', que no es un piso de estas tablas. Desde el más bajo son: {List(storeys)}.");

    public static Diagnostic NothingAboveBase(Location at, string storey) => Diagnostic.Error(
        "SR1211", at,
        en: $"'{Shown(storey)}' is the top storey, so none is left above it. Give --base the storey whose slab is the ground level.",
        es: $"'{Shown(storey)}' es el último piso y no queda ninguno encima. Indique en --base el piso cuya losa está al nivel del terreno.");

    public static Diagnostic UnknownCase(Location at, string name, List<string> cases) => Diagnostic.Error(
        "SR1212", at,
        en: $"The tables have no load case '{Shown(name)}'. Their cases are: {List(cases)}.",
        es: $"Las tablas no tienen el caso de carga '{Shown(name)}'. Sus casos son: {List(cases)}.").Suggesting(Spelling.Closest(name, cases.Select(known => Shown(known))));

    public static Diagnostic NoCaseTypes(Location at, List<string> cases) => Diagnostic.Error(
        "SR1213", at,
        en: $"The tables do not say which cases are spectrum cases. Name the elastic, unscaled ones with --x and --y, from: {List(cases)}.",
        es: $"Las tablas no indican qué casos son espectrales. Elija con --x y --y los elásticos y sin escalar, entre: {List(cases)}.");

    public static Diagnostic SeveralSpectra(Location at, string axis, List<string> spectra, List<string> cases) => Diagnostic.Error(
        "SR1214", at,
        en: $"Several spectrum cases act along {axis}: {List(spectra)}. Name the elastic, unscaled ones with --x and --y, from: {List(cases)}.",
        es: $"Varios casos espectrales actúan en {axis}: {List(spectra)}. Elija con --x y --y los elásticos y sin escalar, entre: {List(cases)}.");

    public static Diagnostic TooManyRows(Location at, int limit) => Diagnostic.Error(
        "SR1215", at,
        en: $"The table has more than {limit} rows. Export it for the seismic cases alone.",
        es: $"La tabla tiene más de {limit} filas. Expórtela solo para los casos sísmicos.");

    public static Diagnostic TooManyStoreys(Location at, int limit) => Diagnostic.Error(
        "SR1216", at,
        en: $"The tables name more than {limit} storeys. Check that this column holds the storeys.",
        es: $"Las tablas nombran más de {limit} pisos. Compruebe que esta columna contiene los pisos.");

    public static Diagnostic BadMap(Location at) => Diagnostic.Error(
        "SR1217", at,
        en: "This is not a valid map of ETABS tables to inputs. Check its keys and indentation against the ETABS page of the manual.",
        es: "No es una correspondencia válida entre tablas de ETABS y datos. Compare sus claves y su sangría con la página de ETABS del manual.");

    public static Diagnostic BadFeed(Location at, string input) => Diagnostic.Error(
        "SR1218", at,
        en: $"A source of '{Shown(input)}' names an unknown table or column, or does not suit its unit or its directions. Check it against the ETABS page of the manual.",
        es: $"Una fuente de '{Shown(input)}' nombra una tabla o columna desconocida, o no concuerda con su unidad o sus direcciones. Compárela con la página de ETABS del manual.");

    public static Diagnostic Combination(Location at, string name) => Diagnostic.Warning(
        "SR1230", at,
        en: $"'{Shown(name)}' is a combination or an envelope. If it already amplifies or scales the results, that factor will count twice: name the elastic, unscaled case instead.",
        es: $"'{Shown(name)}' es una combinación o una envolvente. Si ya amplifica o escala los resultados, ese factor contará dos veces: indique el caso elástico y sin escalar.");

    public static Diagnostic AcrossItsAxis(Location at, string name, string axis) => Diagnostic.Warning(
        "SR1231", at,
        en: $"The shear of '{Shown(name)}' lies mostly along {axis}, and it was named for the other direction. Check --x and --y.",
        es: $"El cortante de '{Shown(name)}' actúa sobre todo en {axis} y se indicó para la otra dirección. Revise --x y --y.");

    public static Diagnostic NoSpectrum(Location at, string axis, List<string> cases) => Diagnostic.Warning(
        "SR1232", at,
        en: $"No spectrum case acts along {axis}, so only what needs no case was imported for it. To use another, name it with --x or --y: {List(cases)}.",
        es: $"Ningún caso espectral actúa en {axis}; en esa dirección solo se importó lo que no depende de un caso. Para usar otro, indíquelo con --x o --y: {List(cases)}.");

    public static Diagnostic Chosen(Location at, string axis, string name) => Diagnostic.Notice(
        "SR1233", at,
        en: $"Along {axis} the spectrum case '{Shown(name)}' was used. It must not be scaled up to a minimum shear.",
        es: $"En {axis} se usó el caso espectral '{Shown(name)}'. No debe estar escalado al cortante mínimo.");

    public static Diagnostic ChosenBySway(Location at, string axis, string name) => Diagnostic.Warning(
        "SR1234", at,
        en: $"No table has shears, so '{Shown(name)}' was taken to act along {axis} because it moves the building most that way. Name the cases with --x and --y to be sure.",
        es: $"Ninguna tabla tiene cortantes; se supuso que '{Shown(name)}' actúa en {axis} porque desplaza más el edificio en esa dirección. Indique los casos con --x y --y para asegurarlo.");

    public static Diagnostic HeightFromZero(Location at, string storey) => Diagnostic.Warning(
        "SR1235", at,
        en: $"The height of '{Shown(storey)}' is its own Z, which is right only if the base is at Z = 0. Export Story Definitions to be sure.",
        es: $"La altura de '{Shown(storey)}' es su propia Z, lo que solo vale si la base está en Z = 0. Exporte Story Definitions para asegurarlo.");

    public static Diagnostic NotASpectrum(Location at, string input, string name) => Diagnostic.Notice(
        "SR1236", at,
        en: $"'{input}' was not taken from '{Shown(name)}', which is not a spectrum case.",
        es: $"'{input}' no se tomó de '{Shown(name)}', que no es un caso espectral.");

    public static Diagnostic BelowGround(Location at, string input, string table, string ground) => Diagnostic.Warning(
        "SR1237", at,
        en: $"'{input}' was left out: {table} is at the foot of the model, below '{Shown(ground)}'. Export Story Forces too.",
        es: $"Se omitió '{input}': {table} corresponde al pie del modelo, por debajo de '{Shown(ground)}'. Exporte también Story Forces.");

    public static Diagnostic GroundAtRest(Location at, string table, string ground) => Diagnostic.Warning(
        "SR1238", at,
        en: $"{table} has no row for '{Shown(ground)}', so that level was taken not to move.",
        es: $"{table} no tiene fila para '{Shown(ground)}'; se supuso que ese nivel no se desplaza.");

    public static Diagnostic Conflicting(Location at, string table, Location used) => Diagnostic.Warning(
        "SR1239", at,
        en: $"This {table} differs from the one at {used}, which was used. Import the tables of one run of one model.",
        es: $"Esta tabla {table} difiere de la de {used}, que es la que se usó. Importe las tablas de un solo análisis de un solo modelo.");

    public static Diagnostic RowsAfterGap(Location at, string table) => Diagnostic.Warning(
        "SR1240", at,
        en: $"{table} ends at the blank row above, so this row and those below were not read. If they belong to it, delete the blank row.",
        es: $"{table} termina en la fila en blanco anterior; no se leyeron esta fila ni las siguientes. Si son de la tabla, elimine la fila en blanco.");

    public static Diagnostic Untitled(Location at, IEnumerable<string> tables) => Diagnostic.Warning(
        "SR1241", at,
        en: $"This table was left out because it may be any of: {List(tables)}. Write 'TABLE:' and its name in the row above its heads.",
        es: $"Se omitió esta tabla porque puede ser cualquiera de estas: {List(tables)}. Escriba 'TABLE:' y su nombre en la fila sobre sus encabezados.");

    public static Diagnostic MissingHead(Location at, string table, string head) => Diagnostic.Warning(
        "SR1242", at,
        en: $"{table} was left out because it has no column {head}. Export it with all its columns.",
        es: $"Se omitió {table} porque no tiene la columna {head}. Expórtela con todas sus columnas.");

    public static Diagnostic Gaps(Location at, string field, List<string> storeys) => Diagnostic.Warning(
        "SR1243", at,
        en: $"The tables give no '{field}' for: {List(storeys)}. Add it to the case by hand, or use --base if these are basements.",
        es: $"Las tablas no dan '{field}' para: {List(storeys)}. Añádalo a mano al caso o use --base si son sótanos.");

    public static Diagnostic WarningOfTheMap(Location at, LocalText warning) => Diagnostic.Warning("SR1244", at, warning.En, warning.In(Lang.Es));

    private static string List(IEnumerable<string> names) =>
        string.Join(", ", names.Take(MostListed + 1).Select((name, i) => i < MostListed ? Shown(name) : "…").DefaultIfEmpty("—"));
}
