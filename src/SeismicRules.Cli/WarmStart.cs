using System.Runtime;

namespace SeismicRules.Cli;

/// <summary>
/// Most of a short run is the runtime preparing code. The runtime can note which methods a command needed, and the next time
/// prepare them on a second core ahead of their use. The notes hold no data of the user's, and may be deleted at any time.
/// </summary>
internal sealed class WarmStart : IDisposable
{
    private const string OffSwitch = "SEISMIC_NO_CACHE";

    private readonly string notes;
    private readonly string copy;

    // The runtime rewrites in place the file that it was given, so each run has its own copy and none reads half of another's.
    private WarmStart(string folder, string command)
    {
        notes = Path.Combine(folder, $"{command}.profile");
        copy = $"{notes}.{Environment.ProcessId}";
        if (File.Exists(notes))
            File.Copy(notes, copy, overwrite: true);
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(copy));
    }

    /// <summary>Null where it would not help, or the user's cache folder cannot be written.</summary>
    public static WarmStart? Begin(string[] args)
    {
        if (args is not ["eval" or "explain" or "compare" or "batch" or "impact" or "sweep", ..] || Environment.ProcessorCount < 2
            || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(OffSwitch)) || CacheFolder() is not { } folder)
        {
            return null;
        }

        try
        {
            return new(Directory.CreateDirectory(folder).FullName, args[0]);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        try
        {
            File.Move(copy, notes, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The next run is only slower for it.
        }
    }

    private static string? CacheFolder()
    {
        var root = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (string.IsNullOrEmpty(root) && Environment.GetEnvironmentVariable("HOME") is [_, ..] home)
            root = Path.Combine(home, ".cache");
        return Path.IsPathRooted(root) ? Path.Combine(root, "seismic") : null;
    }
}
