using SeismicRules.Data.Files;
using SeismicRules.Data.Rules;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Editor.Documents;

/// <summary>The rule files on disk, each parsed once for as long as it does not change. Files may vanish at any moment.</summary>
internal sealed class DiskFiles
{
    private readonly Dictionary<string, (DateTime Written, long Length, SyntaxTree Tree)> known = new(Paths.Comparer);

    public static List<string> FoldersUnder(string root) => Listed(() => RuleLibrary.FoldersUnder(root));

    public static List<string> FilesIn(string folder) => Paths.IsOnDisk(folder) ? Listed(() => FolderSearch.In(folder, RuleLibrary.Extension)) : [];

    /// <summary>The folders next to this one, where the other editions of its rule set lie.</summary>
    public static List<string> FoldersBeside(string folder) =>
        Paths.IsOnDisk(folder) && Path.GetDirectoryName(folder) is { } parent ? Listed(() => Directory.EnumerateDirectories(parent).Order(StringComparer.Ordinal)) : [];

    public SyntaxTree? Read(string path, List<Diagnostic> diagnostics)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            return null;
        if (known.TryGetValue(path, out var read) && read.Written == file.LastWriteTimeUtc && read.Length == file.Length)
            return read.Tree;
        try
        {
            return (known[path] = (file.LastWriteTimeUtc, file.Length, SyntaxTree.Parse(TextFile.Read(path)))).Tree;
        }
        catch (DiagnosticException unreadable)
        {
            diagnostics.AddRange(unreadable.Diagnostics);
            return null;
        }
    }

    private static List<string> Listed(Func<IEnumerable<string>> list)
    {
        try
        {
            return [.. list()];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or DiagnosticException)
        {
            return [];
        }
    }
}
