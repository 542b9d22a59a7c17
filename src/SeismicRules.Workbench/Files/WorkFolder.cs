using System.Security.Cryptography;
using SeismicRules.Data.Files;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Workbench.Files;

/// <summary>A file as it stands on disk, with Unix line ends. <paramref name="Version"/> changes with its bytes.</summary>
internal sealed record FileState(string Text, string Version);

/// <summary>The folder that the workbench may use. Every path that comes from the page or from a user's file passes through here.</summary>
internal sealed class WorkFolder(string root)
{
    private const int MostLinks = 40;

    private readonly Lock saving = new();

    public string Root { get; } = Real(Path.GetFullPath(root), 0) ?? throw new DiagnosticException(WorkbenchErrors.NoFolder(root));

    public bool Holds(string fullPath) => Real(fullPath, 0) is { } real && IsUnderRoot(real);

    /// <summary>The full path of a file that need not exist yet.</summary>
    /// <exception cref="DiagnosticException">It lies outside, by its spelling or through a link.</exception>
    public string Resolve(string relative) =>
        !relative.Contains('\0', StringComparison.Ordinal) && Path.GetFullPath(relative.Replace('\\', '/'), Root) is var full && IsUnderRoot(full) && Holds(full)
            ? full
            : throw new DiagnosticException(WorkbenchErrors.Outside(relative));

    /// <summary>As <see cref="Resolve"/>, for a file of one kind that the page may write.</summary>
    public string ResolveOwn(string relative, string extension)
    {
        var full = Resolve(relative);
        var parts = Relative(full).Split('/');
        return full.EndsWith(extension, StringComparison.OrdinalIgnoreCase)
            && !Array.Exists(parts, part => part.StartsWith('.') || part.Any(c => char.IsControl(c) || "<>:\"|?*".Contains(c, StringComparison.Ordinal)))
            ? full
            : throw new DiagnosticException(WorkbenchErrors.BadFileName(relative, extension));
    }

    /// <summary>How the page names a path: from the folder, with forward slashes. Anything else stays as it is.</summary>
    public string Relative(string path) => IsUnderRoot(path) ? Path.GetRelativePath(Root, path).Replace(Path.DirectorySeparatorChar, '/') : path;

    /// <returns>Null if there is no such file.</returns>
    public FileState? Read(string relative, string extension) => Read(ResolveOwn(relative, extension));

    /// <summary>Writes the file if it is still the version that the page has seen or, with no version, if it does not exist.</summary>
    public FileState Save(string relative, string extension, string text, string? version)
    {
        lock (saving)
        {
            var path = ResolveOwn(relative, extension);
            if (Read(path) is not { } standing)
            {
                AtomicFile.WriteText(path, text);
            }
            else if (standing.Version == version)
            {
                var file = new EditableFile(path);
                file.Save(file.Source.Text.Contains("\r\n", StringComparison.Ordinal) ? text.Replace("\n", "\r\n", StringComparison.Ordinal) : text);
            }
            else
            {
                throw new DiagnosticException(version is null ? WorkbenchErrors.Exists(relative) : WorkbenchErrors.ChangedOnDisk(relative));
            }

            return Read(path)!;
        }
    }

    private static FileState? Read(string path)
    {
        if (!File.Exists(path))
            return null;
        using var stream = TextFile.Open(path);
        var bytes = TextFile.ReadBytes(path, stream, TextFile.MaxMegabytes);
        var text = TextFile.Decode(path, bytes).Text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return new FileState(text, Convert.ToHexString(SHA256.HashData(bytes)));
    }

    // Follows links part by part, as the system does: ".." after a link leaves the link's target. Null for a loop of links.
    private static string? Real(string path, int depth)
    {
        var real = Path.GetPathRoot(path)!;
        foreach (var part in path[real.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(part, real);
            if (new FileInfo(next).LinkTarget is not { } target)
                real = next;
            else if (depth < MostLinks && Real(Path.Combine(real, target), depth + 1) is { } followed)
                real = followed;
            else
                return null;
        }

        return real;
    }

    private bool IsUnderRoot(string path) => path.StartsWith(
        Path.EndsInDirectorySeparator(Root) ? Root : Root + Path.DirectorySeparatorChar,
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
}
