namespace SeismicRules.Language.Tables;

/// <summary>Finds the rows of a table with text keys, from the whole key or from any part of it.</summary>
internal sealed class KeyIndex
{
    private readonly Dictionary<string, List<int>>[] rowsByKey;

    public KeyIndex(BoundRow[] rows, int columns)
    {
        rowsByKey = new Dictionary<string, List<int>>[columns];
        for (var column = 0; column < columns; column++)
        {
            var index = rowsByKey[column] = new Dictionary<string, List<int>>();
            for (var row = 0; row < rows.Length; row++)
            {
                foreach (var key in rows[row].Conditions[column].FoldedKeys)
                {
                    if (!index.TryGetValue(key, out var sharing))
                        index[key] = sharing = [];
                    if (sharing is not [.., var last] || last != row)
                        sharing.Add(row);
                }
            }
        }
    }

    /// <summary>The rows, rising, whose key in that column has this folded spelling.</summary>
    public List<int> Rows(int column, string folded) => rowsByKey[column].GetValueOrDefault(folded) ?? NoRows;

    /// <summary>Counts the rows that match folded keys, of which null ones match any row. Allocates nothing unless it is to list them.</summary>
    /// <returns>The number of rows, or 0 if every key is null.</returns>
    public int Match(ReadOnlySpan<string?> keys, out int first, List<int>? all = null)
    {
        List<int>? fewest = null;
        for (var column = 0; column < keys.Length; column++)
        {
            if (keys[column] is { } key && Rows(column, key) is var rows && rows.Count < (fewest?.Count ?? int.MaxValue))
                fewest = rows;
        }

        (first, var count) = (-1, 0);
        foreach (var row in fewest ?? NoRows)
        {
            if (!MatchesAll(keys, row))
                continue;
            first = count++ == 0 ? row : first;
            all?.Add(row);
        }

        return count;
    }

    private static List<int> NoRows { get; } = [];

    private bool MatchesAll(ReadOnlySpan<string?> keys, int row)
    {
        for (var column = 0; column < keys.Length; column++)
        {
            if (keys[column] is { } key && Rows(column, key).BinarySearch(row) < 0)
                return false;
        }

        return true;
    }
}
