using System.IO.Compression;

namespace SeismicRules.Reports.Rendering;

/// <summary>Word and Excel files are zip archives, which record the time of writing. Repacking them without it keeps their bytes the same.</summary>
internal static class StableZip
{
    private static readonly DateTimeOffset Epoch = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(Stream output, Action<Stream> writeArchive)
    {
        using var written = new MemoryStream();
        writeArchive(written);

        // An archive is laid out differently on a stream that cannot seek, so it is always made in memory.
        using var repacked = new MemoryStream();
        using (var source = new ZipArchive(new MemoryStream(written.ToArray()), ZipArchiveMode.Read))
        using (var target = new ZipArchive(repacked, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in source.Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
            {
                var copy = target.CreateEntry(entry.FullName);
                copy.LastWriteTime = Epoch;
                using var from = entry.Open();
                using var to = copy.Open();
                from.CopyTo(to);
            }
        }

        repacked.WriteTo(output);
    }
}
