using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli;

internal static class DiffErrors
{
    public static Diagnostic UnknownProvision(string name, SetId set, string? meant) => Diagnostic.Error(
        "SR1450", UsageErrors.CommandLine,
        en: $"{set} has no provision called '{Words.Clip(name)}'.",
        es: $"{set} no tiene ninguna disposición llamada '{Words.Clip(name)}'.").Suggesting(
        meant, en: $"'seismic show {set}' prints them all.", es: $"'seismic show {set}' las muestra todas.");

    public static Diagnostic NoWitnessesAcrossCodes(SetId first, SetId second) => Diagnostic.Error(
        "SR1451", UsageErrors.CommandLine,
        en: $"{first} and {second} are different codes, which have no witnesses. Leave out --witnesses, or run a case under both with 'seismic compare'.",
        es: $"{first} y {second} son normas distintas, que no tienen casos testigo. Quite --witnesses o evalúe un caso con ambas mediante 'seismic compare'.");

    public static Diagnostic WouldReplaceCase(string path) => Diagnostic.Error(
        "SR1452", new Location(path),
        en: "A witness would replace this file, which is no witness. Name another folder with --witnesses.",
        es: "Un caso testigo reemplazaría este archivo, que no lo es. Indique otra carpeta con --witnesses.");

    public static Diagnostic WitnessesSaved(string folder, int count) => Diagnostic.Notice(
        "SR1453", new Location(folder),
        en: $"Witnesses saved: {count}.",
        es: $"Casos testigo guardados: {count}.");
}
