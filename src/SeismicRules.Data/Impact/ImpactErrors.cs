using SeismicRules.Engine.Impact;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using static SeismicRules.Data.Tables.CellText;

namespace SeismicRules.Data.Impact;

internal static class ImpactErrors
{
    private static readonly Location Results = new("--results");

    public static Diagnostic TwoSets(Location at) => Diagnostic.Error(
        "SR1560", at,
        en: "An impact is that of one rule set against another. Name two different ones, the baseline first, and then the inventory.",
        es: "El impacto es el de una norma frente a otra. Indique dos distintas, primero la de referencia, y luego el inventario.");

    public static Diagnostic NoSuchColumn(Location at, string name, IEnumerable<string> heads) => Diagnostic.Error(
        "SR1561", at,
        en: $"The inventory has no column '{Shown(name)}'. Its columns are: {Words.Some(heads.Select(head => Shown(head)), 20)}.",
        es: $"El inventario no tiene la columna '{Shown(name)}'. Sus columnas son: {Words.Some(heads.Select(head => Shown(head)), 20)}.")
        .Suggesting(Spelling.Closest(name, heads) is { } meant ? Shown(meant) : null);

    public static Diagnostic NotInBoth(IEnumerable<string> keys, SetId before, SetId after) => Diagnostic.Warning(
        "SR1562", Results,
        en: $"{before} and {after} cannot be compared in {Words.Some(keys)}. Name results that both have, of one kind and, in different codes, declared comparable.",
        es: $"{before} y {after} no pueden compararse en {Words.Some(keys)}. Indique resultados que ambas tengan, del mismo tipo y, en normas distintas, declarados comparables.");

    public static Diagnostic Unread(Location at, long unread, long rows, UnreadRow first) => Diagnostic.Error(
        "SR1563", at,
        en: $"{unread} of {rows} rows could not be read, and are counted apart. 'seismic batch' gives the problem of each. In line {first.Line}: {first.Problem.In(Lang.En)}",
        es: $"No se pudieron leer {unread} de {rows} filas, que se cuentan aparte. 'seismic batch' da el problema de cada una. En la línea {first.Line}: {first.Problem.In(Lang.Es)}");

    public static Diagnostic Weightless(Location at, string head, long rows) => Diagnostic.Warning(
        "SR1564", at,
        en: $"'{Shown(head)}' is empty, negative or no plain number in {rows} of the rows, which weigh nothing. Mend those cells for them to count.",
        es: $"'{Shown(head)}' está vacío, es negativo o no es un número simple en {rows} de las filas, que no pesan nada. Corrija esas celdas para que cuenten.");
}
