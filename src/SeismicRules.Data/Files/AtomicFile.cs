using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Files;

/// <summary>Writes beside the target and renames, so that a failed run leaves an existing file as it was.</summary>
internal static class AtomicFile
{
    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        string? temporary = null;
        try
        {
            var target = Path.GetFullPath(path);
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target).FullName;
            temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite))
                write(stream);
            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new DiagnosticException(FileErrors.Unwritable(path));
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }
}
