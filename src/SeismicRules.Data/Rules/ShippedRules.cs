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
        from folder in Within(Root).SelectMany(Within)
        where Directory.EnumerateFiles(folder, "*" + RuleLibrary.Extension).Any()
        select new RuleFolder(IdOf(folder), folder, isShipped: true, () => RuleLibrary.Parse(folder));

    private static SetId IdOf(string folder) => Path.GetFileName(FolderSearch.FolderOf(folder)) is var set and not ModulesFolder
        ? new SetId(set, Path.GetFileName(folder))
        : new SetId(Path.GetFileName(folder), "");

    private static string[] Within(string folder) => FolderSearch.Sorted(Directory.GetDirectories(folder));
}
