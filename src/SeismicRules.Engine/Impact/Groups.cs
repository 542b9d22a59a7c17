using System.Globalization;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Impact;

/// <summary>The rows that share a value of a column, with a tally for each result that is asked for.</summary>
/// <param name="Name">As it was first spelt. It is empty for the rows that leave the cell empty, and null for all groups past the limit.</param>
internal sealed record Group(string? Name, Tally[] Tallies);

/// <summary>The groups of an inventory. Names that differ only in case, accents or spaces are one group.</summary>
internal sealed class Groups(int results)
{
    public const int Most = 2500;

    private readonly Dictionary<string, Group> known = [];
    private Group? others;

    /// <summary>In the order of their names, with numbers by their size.</summary>
    public IEnumerable<Group> All => known
        .OrderBy(entry => entry.Key.Length == 0)
        .ThenBy(entry => double.TryParse(entry.Key, CultureInfo.InvariantCulture, out var number) ? number : double.PositiveInfinity)
        .ThenBy(entry => entry.Key, StringComparer.Ordinal)
        .Select(entry => entry.Value)
        .Concat(others is null ? [] : [others]);

    public static Tally[] NewTallies(int results) => [.. Enumerable.Range(0, results).Select(_ => new Tally())];

    public void Add(string name, Tally[] tallies)
    {
        // Folding drops hyphens, which tell -1 from 1.
        var key = name.Any(char.IsLetter) ? Spelling.Fold(name) : name;
        var group = known.GetValueOrDefault(key) ?? (known.Count < Most ? known[key] = new(name, NewTallies(results)) : others ??= new(null, NewTallies(results)));
        foreach (var (total, tally) in group.Tallies.Zip(tallies))
            total.Add(tally);
    }
}
