using SeismicRules.Data.Files;
using SeismicRules.Language;
using SeismicRules.Language.Editions;

namespace SeismicRules.Data.Rules;

/// <summary>The rule sets beside the program. Their folders are named after them, so listing them reads no file.</summary>
internal static class ShippedRules
{
    private const string ModulesFolder = "modules";

    public static string Root { get; } = Path.Combine(AppContext.BaseDirectory, "rules");

    public static IReadOnlyList<RuleFolder> Folders { get; } = Directory.Exists(Root) ? [.. Find()] : [];

    public static bool Has(SetId id) => Folders.Any(folder => folder.Id == id);

    private static IEnumerable<RuleFolder> Find() =>
        from set in Directory.EnumerateDirectories(Root).Order(StringComparer.Ordinal)
        from folder in Directory.EnumerateDirectories(set).Order(StringComparer.Ordinal)
        where FolderSearch.In(folder, RuleLibrary.Extension).Any()
        let id = Path.GetFileName(set) == ModulesFolder ? new SetId(Path.GetFileName(folder), "") : new SetId(Path.GetFileName(set), Path.GetFileName(folder))
        select new RuleFolder(id, folder, isShipped: true, () => RuleLibrary.Parse(folder));
}
