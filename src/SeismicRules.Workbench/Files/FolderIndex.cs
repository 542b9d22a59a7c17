using System.Security.Cryptography;
using System.Text;
using SeismicRules.Data.Rules;

namespace SeismicRules.Workbench.Files;

internal sealed record IndexedFile(string Path, DateTime Written, long Length)
{
    public bool Is(params ReadOnlySpan<string> extensions) => extensions.Contains(System.IO.Path.GetExtension(Path).ToLowerInvariant());
}

/// <summary>The rule files, cases and tables under the folder at one moment. Links that lead out of it are passed over.</summary>
internal sealed record FolderIndex(ImmutableArray<IndexedFile> Files, bool IsWhole)
{
    /// <summary>Someone will start the workbench in their home folder, and it is searched again and again.</summary>
    public const int MostEntries = 20_000;

    private static readonly EnumerationOptions Visible = new() { AttributesToSkip = FileAttributes.Hidden | FileAttributes.System };

    /// <summary>Changes whenever one of the files does.</summary>
    public string Stamp { get; } = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(Files.Select(file => $"{file.Path} {file.Written.Ticks} {file.Length}\n")))));

    public static FolderIndex Scan(WorkFolder folder)
    {
        var files = new List<IndexedFile>();
        var seen = 0;
        var pending = new Queue<DirectoryInfo>([new DirectoryInfo(folder.Root)]);
        while (seen < MostEntries && pending.TryDequeue(out var directory))
        {
            foreach (var entry in Entries(directory))
            {
                seen++;
                if (entry is DirectoryInfo { LinkTarget: null, Name: not ("bin" or "obj" or "node_modules") } inner)
                    pending.Enqueue(inner);
                else if (entry is FileInfo file && Indexed(file, folder) is { } indexed)
                    files.Add(indexed);
            }
        }

        return new FolderIndex([.. files.OrderBy(file => file.Path, StringComparer.Ordinal)], pending.Count == 0);
    }

    // An empty file has nothing to read, and a pipe, which would never end, looks like one.
    private static IndexedFile? Indexed(FileInfo file, WorkFolder folder)
    {
        if (file.Extension.ToLowerInvariant() is not (RuleLibrary.Extension or ".yaml" or ".yml" or ".json" or ".csv" or ".tsv" or ".xlsx") || file.Name.StartsWith('~'))
            return null;
        var target = file.LinkTarget is null ? file : folder.Holds(file.FullName) ? file.ResolveLinkTarget(returnFinalTarget: true) : null;
        return target is FileInfo { Exists: true, Length: > 0 } real ? new IndexedFile(file.FullName, real.LastWriteTimeUtc, real.Length) : null;
    }

    private static FileSystemInfo[] Entries(DirectoryInfo directory)
    {
        try
        {
            return directory.GetFileSystemInfos("*", Visible);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
