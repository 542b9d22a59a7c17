using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Files;

/// <summary>Finds files in depth, in a fixed order. Hidden folders, build output and links to folders are passed over.</summary>
internal static class FolderSearch
{
    private static readonly EnumerationOptions Visible = new() { AttributesToSkip = FileAttributes.Hidden | FileAttributes.System };

    /// <summary>The path itself if it is a file, and otherwise the files under it that have one of the extensions.</summary>
    public static IEnumerable<string> Files(string path, params string[] extensions) =>
        File.Exists(path) ? [path] : Directory.Exists(path) ? Under(path, extensions) : throw new DiagnosticException(FileErrors.NotFound(path));

    public static IEnumerable<string> In(string folder, params string[] extensions) =>
        Sorted([.. Directory.EnumerateFiles(folder, "*", Visible).Where(file => extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase)).Select(Tidy)]);

    public static string[] Sorted(string[] paths)
    {
        Array.Sort(paths, string.CompareOrdinal);
        return paths;
    }

    public static string FolderOf(string file) => Path.GetDirectoryName(file) is [_, ..] folder ? folder : ".";

    /// <summary>The path without detours, and relative if it was.</summary>
    public static string Tidy(string path) => Path.IsPathRooted(path) ? Path.GetFullPath(path) : Path.GetRelativePath(".", path);

    private static IEnumerable<string> Under(string folder, string[] extensions) => In(folder, extensions).Concat(
        Directory.EnumerateDirectories(folder, "*", Visible)
            .Where(inner => Path.GetFileName(inner) is not ("bin" or "obj" or "node_modules") && new DirectoryInfo(inner).LinkTarget is null)
            .Order(StringComparer.Ordinal)
            .SelectMany(inner => Under(inner, extensions)));
}
