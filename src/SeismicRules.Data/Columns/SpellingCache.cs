using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace SeismicRules.Data.Columns;

/// <summary>What the texts of a column have meant so far. A column repeats a few spellings, so each is worked out once.</summary>
internal sealed class SpellingCache<T>
{
    private const int MostEntries = 8192;
    private const int LongestEntry = 200;
    private const int Places = 256;

    private readonly ConcurrentDictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> meanings =
        new ConcurrentDictionary<string, T>().GetAlternateLookup<ReadOnlySpan<char>>();

    // A few letters tell most spellings apart, which is quicker than hashing them whole.
    private readonly Entry?[] firstMet = new Entry[Places];

    private int count;

    public bool TryGet(ReadOnlySpan<char> text, [MaybeNullWhen(false)] out T meaning)
    {
        if (firstMet[Place(text)] is not { } entry || !text.SequenceEqual(entry.Text))
            return meanings.TryGetValue(text, out meaning);
        meaning = entry.Meaning;
        return true;
    }

    public T Keep(string text, T meaning)
    {
        if (count < MostEntries && text.Length <= LongestEntry && meanings.Dictionary.TryAdd(text, meaning))
        {
            Interlocked.Increment(ref count);
            firstMet[Place(text)] ??= new Entry(text, meaning);
        }

        return meaning;
    }

    private static int Place(ReadOnlySpan<char> text) => text.IsEmpty ? 0 : ((text.Length * 59) + (text[0] * 17) + text[^1]) & (Places - 1);

    private sealed record Entry(string Text, T Meaning);
}
