namespace SeismicRules.Cli.Starting;

/// <summary>
/// Most of a short run is the runtime preparing code on its first use. While a command reads its rule files, a second core
/// goes through the later stages in a <see cref="Rehearsal"/>, so that the command finds them prepared.
/// </summary>
internal static class WarmStart
{
    public static void Begin(string[] args)
    {
        if (args is not ["eval" or "explain" or "compare" or "batch" or "impact" or "sweep", ..])
            return;

        // The YAML library would compile a regular expression that it uses twice, which takes longer than reading the case.
        AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", false);

        // An inventory would fill whatever room is set aside, and its memory must not grow with its length.
        if (!ReadsInventory(args[0]))
            PutOffCollection();
        if (Environment.ProcessorCount > 1)
            new Thread(() => Rehearse(args)) { IsBackground = true }.Start();
    }

    public static bool ReadsInventory(string command) => command is "batch" or "impact";

    /// <summary>A guess, made before the command line is parsed. A wrong one costs nothing but time.</summary>
    public static string LikelyFormat(string[] args)
    {
        for (var i = args.Length - 1; i > 0; i--)
        {
            var end = args[i][(args[i].AsSpan().LastIndexOfAny('.', '=') + 1)..];
            if (end is "json" or "html" or "md" or "docx" && (args[i - 1] is "-o" or CommonOptions.Output or CommonOptions.Format || args[i].StartsWith('-')))
                return end;
        }

        return "text";
    }

    // Much of what compiling allocates stays in use, so collecting it is slow. The runtime would do so after a number of bytes that
    // follows the processor's cache, and that runtimeconfig.json can lower but not raise. Past the room asked for, it collects as usual.
    private static void PutOffCollection()
    {
        // A 32-bit runtime may refuse this much with an exception, and one under a tight memory limit crashes.
        if (Environment.Is64BitProcess && GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >= 512 << 20)
            GC.TryStartNoGCRegion(40 << 20, lohSize: 8 << 20);
    }

    private static void Rehearse(string[] args)
    {
        try
        {
            Rehearsal.Run(args[0], LikelyFormat(args), Stream.Null);
        }
        catch (Exception)
        {
            // What stops a rehearsal, such as a file missing from the installation, is the command's to meet and to tell.
        }
    }
}
