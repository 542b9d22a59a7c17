namespace SeismicRules.Language;

internal static class Trees
{
    /// <summary>A node and all that lies in it, parents first and from left to right. It does not recurse, so any depth will do.</summary>
    public static IEnumerable<T> Walk<T>(T root, Func<T, IEnumerable<T?>> childrenOf)
        where T : class
    {
        for (List<T> pending = [root]; pending is [.., var node];)
        {
            var others = pending.Count - 1;
            pending.RemoveAt(others);
            yield return node;
            foreach (var child in childrenOf(node))
            {
                if (child is not null)
                    pending.Add(child);
            }

            pending.Reverse(others, pending.Count - others);
        }
    }
}
