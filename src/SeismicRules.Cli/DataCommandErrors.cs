using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Cli;

/// <summary>What is wrong with the options of <c>template</c> and <c>import</c>.</summary>
internal static class DataCommandErrors
{
    public static Diagnostic UnknownList(string name, IEnumerable<string> lists) => Diagnostic.Error(
        "SR1430", UsageErrors.CommandLine,
        en: $"There is no list '{Words.Clip(name)}'. The lists are: {Words.Some(lists.DefaultIfEmpty("—"))}.",
        es: $"No existe la lista '{Words.Clip(name)}'. Las listas son: {Words.Some(lists.DefaultIfEmpty("—"))}.");

    public static Diagnostic NoSuchTemplate() => Diagnostic.Error(
        "SR1431", UsageErrors.CommandLine,
        en: "Ask for one thing: a case (yaml, json or xlsx), --inventory or --list (csv or xlsx), or --schema (json).",
        es: "Pida una sola cosa: un caso (yaml, json o xlsx), --inventory o --list (csv o xlsx), o --schema (json).");

    public static Diagnostic WouldBlank(string path) => Diagnostic.Error(
        "SR1432", new Location(path),
        en: "This file exists, and a blank template would wipe out what it holds. Choose another name, or add --force.",
        es: "Este archivo ya existe y una plantilla en blanco borraría su contenido. Elija otro nombre o añada --force.");

    public static Diagnostic OnlyLists(string sets, IEnumerable<string> lists) => Diagnostic.Error(
        "SR1434", UsageErrors.CommandLine,
        en: $"An inventory cannot hold lists, and nothing else is asked for by {sets}. Write a case, or use --list with one of: {Words.Some(lists.DefaultIfEmpty("—"))}.",
        es: $"Un inventario no puede contener listas, y no hay otros datos en {sets}. Escriba un caso o use --list con una de: {Words.Some(lists.DefaultIfEmpty("—"))}.");

    public static Diagnostic NoMap(IEnumerable<string> ids) => Diagnostic.Error(
        "SR1433", UsageErrors.CommandLine,
        en: $"Name with --for a rule set that has an etabs.yaml beside its editions: {Words.Some(ids.DefaultIfEmpty("—"))}.",
        es: $"Indique con --for un conjunto de reglas que tenga un etabs.yaml junto a sus ediciones: {Words.Some(ids.DefaultIfEmpty("—"))}.");
}
