using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace SeismicRules.Data.Columns;

/// <summary>What the texts of a column have meant so far. A column repeats a few spellings, so each is worked out once.</summary>
internal sealed class SpellingCache<T>
{
    private const int MostEntries = 8192;
    private const int LongestEntry = 200;

    private readonly ConcurrentDictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> meanings =
        new ConcurrentDictionary<string, T>().GetAlternateLookup<ReadOnlySpan<char>>();

    private int count;

    public bool TryGet(ReadOnlySpan<char> text, [MaybeNullWhen(false)] out T meaning) => meanings.TryGetValue(text, out meaning);

    public T Keep(string text, T meaning)
    {
        if (count < MostEntries && text.Length <= LongestEntry && meanings.Dictionary.TryAdd(text, meaning))
            Interlocked.Increment(ref count);
        return meaning;
    }
}
