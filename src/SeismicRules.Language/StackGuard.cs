using System.Runtime.CompilerServices;

namespace SeismicRules.Language;

/// <summary>Continues a deep recursion on a fresh stack, so that input within the limits never overflows a small one.</summary>
internal static class StackGuard
{
    private const int FreshStackBytes = 32 << 20;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    public static T OnFreshStack<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        var thread = new Thread(task.RunSynchronously, FreshStackBytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }
}
