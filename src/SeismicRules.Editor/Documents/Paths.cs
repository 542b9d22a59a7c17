using SeismicRules.Data.Rules;

namespace SeismicRules.Editor.Documents;

/// <summary>Documents are named by their full path. One that was never saved has a name that is no full path.</summary>
internal static class Paths
{
    private static readonly StringComparison Comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public static StringComparer Comparer { get; } = StringComparer.FromComparison(Comparison);

    public static bool IsOnDisk(string path) => Path.IsPathFullyQualified(path);

    public static bool IsShipped(string path) => path.StartsWith(ShippedRules.Root + Path.DirectorySeparatorChar, Comparison);

    public static bool IsRuleFile(string path) => !IsOnDisk(path) || path.EndsWith(RuleLibrary.Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>An unsaved document is a folder of its own.</summary>
    public static string FolderOf(string path) => IsOnDisk(path) ? Path.GetDirectoryName(path) ?? path : path;
}
