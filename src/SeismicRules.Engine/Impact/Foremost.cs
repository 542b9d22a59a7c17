namespace SeismicRules.Engine.Impact;

/// <summary>Keeps the few rows of highest score, and of equals the earliest. Threads share it, and their order does not change what it keeps.</summary>
internal sealed class Foremost<T>(int size)
{
    private readonly PriorityQueue<T, (double Score, int Earliness)> kept = new();
    private readonly Lock keeping = new();
    private volatile Tuple<double, int>? bar;

    /// <summary>From the highest score down. Ask once all are offered.</summary>
    public IEnumerable<T> Items => kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element);

    /// <summary>Whether a row could be kept, which spares making the item of one that could not.</summary>
    public bool Admits(double score, int line) => bar is not var (least, earliness) || score > least || (score == least && -line > earliness);

    public void Offer(double score, int line, T item)
    {
        lock (keeping)
        {
            kept.Enqueue(item, (score, -line));
            if (kept.Count > size)
                kept.Dequeue();
            if (kept.Count == size && kept.TryPeek(out _, out var weakest))
                bar = weakest.ToTuple();
        }
    }
}
