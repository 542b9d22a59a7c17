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
}
