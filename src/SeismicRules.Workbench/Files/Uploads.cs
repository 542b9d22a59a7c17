using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Workbench.Files;

/// <summary>Files that the page has sent. They stay in memory, and the oldest give way to new ones.</summary>
internal sealed class Uploads
{
    public const int MostMegabytes = 64;

    private const long MostBytesKept = 4L * MostMegabytes << 20;

    private readonly OrderedDictionary<string, byte[]> kept = [];
    private readonly Lock gate = new();

    public string Keep(byte[] bytes)
    {
        lock (gate)
        {
            var id = Guid.NewGuid().ToString("N");
            kept[id] = bytes;
            while (kept.Values.Sum(file => (long)file.Length) > MostBytesKept)
                kept.RemoveAt(0);
            return id;
        }
    }

    public TableSource Open(string id, string name)
    {
        lock (gate)
            return kept.TryGetValue(id, out var bytes) ? TableSource.FromBytes(name, bytes) : throw new DiagnosticException(WorkbenchErrors.UploadGone(name));
    }
}
