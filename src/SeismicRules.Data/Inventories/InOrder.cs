using System.Runtime.ExceptionServices;

namespace SeismicRules.Data.Inventories;

/// <summary>Works through items on every core and hands over the results in the items' order, holding only a few at a time.</summary>
internal sealed class InOrder<TItem, TResult>(IEnumerator<TItem> items, Action<TResult> collect, CancellationToken cancellation)
{
    // One thread cuts and one writes, so more workers than this would only hold memory.
    private static readonly int Workers = Math.Min(Environment.ProcessorCount, 32);

    // A formula may be as deep as the language allows.
    private const int StackBytes = 16 << 20;

    private readonly Lock taking = new();
    private readonly object turn = new();
    private readonly Dictionary<int, Action> finished = [];
    private int taken;
    private int collected;
    private ExceptionDispatchInfo? failure;

    /// <summary>Each thread makes itself one worker. A failure stops them all, and is thrown when its item's turn comes.</summary>
    public void Run(Func<Func<TItem, TResult>> newWorker)
    {
        List<Thread> threads = [.. Enumerable.Range(0, Workers).Select(_ => new Thread(() => Work(new(newWorker)), StackBytes) { IsBackground = true })];
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        failure?.Throw();
    }

    private void Work(Lazy<Func<TItem, TResult>> worker)
    {
        while (HasRoom())
        {
            var ticket = 0;
            try
            {
                TItem item;
                lock (taking)
                {
                    ticket = taken++;
                    cancellation.ThrowIfCancellationRequested();
                    if (!items.MoveNext())
                        return;
                    item = items.Current;
                }

                var result = worker.Value(item);
                Finish(ticket, () => collect(result));
            }
            catch (Exception e)
            {
                Finish(ticket, ExceptionDispatchInfo.Capture(e).Throw);
                return;
            }
        }
    }

    private bool HasRoom()
    {
        lock (turn)
        {
            while (failure is null && finished.Count > Workers)
                Monitor.Wait(turn);
            return failure is null;
        }
    }

    // Whoever finishes the item that is next in line also collects those that waited for it.
    private void Finish(int ticket, Action step)
    {
        lock (turn)
        {
            finished[ticket] = step;
            if (ticket != collected)
                return;
        }

        for (var next = step; next is not null;)
        {
            try
            {
                next();
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }

            lock (turn)
            {
                finished.Remove(collected);
                next = failure is null ? finished.GetValueOrDefault(++collected) : null;
                Monitor.PulseAll(turn);
            }
        }
    }
}
