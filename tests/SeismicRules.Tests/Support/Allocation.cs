using System.Runtime;

namespace SeismicRules.Tests.Support;

internal static class Allocation
{
    /// <summary>The bytes that the work allocates on this thread, exactly.</summary>
    public static long Of(Action work)
    {
        // A background collection, which any other test can set off, charges each thread for the unused rest of its buffer: up to 8 KB.
        Assert.Equal(GCLatencyMode.Batch, GCSettings.LatencyMode);
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
