using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli;

internal static class InventoryUsageErrors
{
    public static Diagnostic NoInventory(string command) => Diagnostic.Error(
        "SR1460", UsageErrors.CommandLine,
        en: $"Name the rule sets and then the inventory, before --results. See 'seismic {command} --help'.",
        es: $"Indique los conjuntos de reglas y luego el inventario, antes de --results. Consulte 'seismic {command} --help'.");

    public static Diagnostic Interrupted() => Diagnostic.Error(
        "SR1461", UsageErrors.CommandLine,
        en: "Interrupted. No file was changed.",
        es: "Interrumpido. No se modificó ningún archivo.");
}
