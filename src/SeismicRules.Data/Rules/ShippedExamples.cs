using SeismicRules.Data.Cases;

namespace SeismicRules.Data.Rules;

/// <summary>A case, a list of one, or an inventory. Its path is relative to the shipped rules: <c>id/cases/name.yaml</c>.</summary>
internal sealed record ShippedExample(string Id, string Path)
{
    public string Source => System.IO.Path.Combine(ShippedRules.Root, Path);

    /// <summary>The title of a case, and null for a table.</summary>
    public string? Title => Path.EndsWith(".yaml", StringComparison.Ordinal) ? CaseFile.Read(Source).Title : null;
}

internal static class ShippedExamples
{
    private static readonly string[] Folders = ["cases", "inventories"];

    public static IEnumerable<ShippedExample> All() =>
        from id in ShippedRules.Folders.Select(folder => folder.Id.Id).Distinct()
        from kind in Folders
        let folder = Path.Combine(ShippedRules.Root, id, kind)
        where Directory.Exists(folder)
        from file in Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)
        select new ShippedExample(id, Path.Combine(id, kind, Path.GetFileName(file)));
}
