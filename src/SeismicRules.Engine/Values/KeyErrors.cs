using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Values;

internal static class KeyErrors
{
    public static Diagnostic UnknownResult(Location at, string name, SetId set, string? meant) => Diagnostic.Error(
        "SR1001", at,
        en: $"{set} has no value called '{Words.Clip(name)}'.",
        es: $"{set} no tiene ningún valor llamado '{Words.Clip(name)}'.").Suggesting(
        meant, en: $"'seismic show {set}' lists its provisions.", es: $"'seismic show {set}' lista sus disposiciones.");

    public static Diagnostic IndexCount(Location at, ValueSymbol value) => Diagnostic.Error(
        "SR1002", at,
        en: $"This key has the wrong number of indices. Write it as in '{new ValueKey(value).InCase}'.",
        es: $"Esta clave tiene un número equivocado de índices. Escríbala como en '{new ValueKey(value).InCase}'.");

    public static Diagnostic UnknownOption(Location at, string typed, ChoiceSymbol choice)
    {
        var names = choice.Options.ConvertAll(option => option.Name);
        var meant = Spelling.Closest(typed, names) ?? (Spelling.Closest(typed, choice.Spellings.Keys) is { } near ? choice.Spellings[near]?.Name : null);
        return Diagnostic.Error(
            "SR1003", at,
            en: $"'{Words.Clip(typed)}' is no option of {choice.Name} in {choice.Scope.Edition.Id}, which has: {Words.Some(names, 20)}.",
            es: $"'{Words.Clip(typed)}' no es una opción de {choice.Name} en {choice.Scope.Edition.Id}, que tiene: {Words.Some(names, 20)}.").Suggesting(meant);
    }

    public static Diagnostic NoRowNumber(Location at, string typed) => Diagnostic.Error(
        "SR1004", at,
        en: $"'{Words.Clip(typed)}' is no row number. Rows count from 1.",
        es: $"'{Words.Clip(typed)}' no es un número de fila. Las filas se cuentan desde 1.");

    public static Diagnostic NoSuchRow(Location at, string list, int row, int rows) => Diagnostic.Error(
        "SR1005", at,
        en: $"'{list}' has {rows} rows in this case, so there is no row {row}. Add it, or name another.",
        es: $"'{list}' tiene {rows} filas en este caso, así que no existe la fila {row}. Añádala o nombre otra.");

    public static Diagnostic TooManyValues(ValueSymbol value, int most) => Diagnostic.Error(
        "SR1006", value.Location,
        en: $"In this case '{value}' would have more than the limit of {most} values. Shorten the lists that index it.",
        es: $"En este caso '{value}' superaría el límite de {most} valores. Acorte las listas que lo indexan.");
}
