using System.Numerics;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;

namespace SeismicRules.Language.Tables;

/// <summary>Builds the index of a table, and proves with it that exactly one row matches each combination of values.</summary>
internal sealed class TableChecker(BoundTable table, List<Diagnostic> diagnostics)
{
    private const long MostSteps = 20_000_000;
    private const int MostFindings = 5;

    private readonly HashSet<string> explored = [];
    private readonly HashSet<int> overlapping = [];
    private readonly List<int> path = [];
    private RangeIndex index = null!;
    private long steps;
    private bool hasGap;

    // After an amendment the gap is its doing, and is reported there.
    private Location Name => table.Columns[0].Provision.History.FindLast(revision => revision.Statement is Syntax.ChangeSyntax)?.Statement
        is Syntax.ChangeSyntax change ? change.Declaration.Name.Location : table.Syntax.Name.Location;

    public void Run()
    {
        if (table.Conditions[0].Type is TextType)
            CheckKeys();
        else if (table.Rows.Length > Limits.TableRows)
            diagnostics.Add(TableErrors.TooLarge(Name, table.Name));
        else
            CheckRanges();
    }

    private void CheckKeys()
    {
        table.Keys = new KeyIndex(table.Rows, table.Conditions.Length);
        var seen = new Dictionary<string, BoundRow>(table.Rows.Length);
        foreach (var row in table.Rows)
        {
            var key = string.Join(',', Array.ConvertAll(row.Conditions, condition => condition.FoldedKeys[0]));
            if (!seen.TryAdd(key, row))
                diagnostics.Add(TableErrors.Overlap(row.Syntax.Location, table.Name, string.Join(", ", row.Conditions.Select(part => part.Keys[0])), seen[key].Syntax.Location));
        }
    }

    private void CheckRanges()
    {
        var axes = table.Conditions[..^(table.IsInterpolated ? 1 : 0)].Select((head, c) => new Axis(head, table.Rows.Select(row => row.Conditions[c]), UnitOf(c))).ToArray();
        table.Ranges = index = new RangeIndex(axes, table.Rows, table.IsInterpolated ? Curves() : [.. table.Rows.Select((_, row) => new[] { row })]);
        if (!EveryRowCanMatch())
            return;
        var all = new ulong[index.Words];
        for (var entry = 0; entry < index.Entries.Length; entry++)
            all[entry / 64] |= 1UL << entry;
        Explore(all);
        if (steps > MostSteps)
            diagnostics.Add(TableErrors.TooLarge(Name, table.Name));
    }

    private Unit UnitOf(int column) =>
        table.Conditions[column].Type is NumberType number
        && table.Rows.SelectMany(row => row.Conditions[column].Syntax.DescendantsAndSelf()).OfType<Syntax.UnitSyntax>().FirstOrDefault() is { } written
        && table.Scope.Units.Parse(written.ToString(), out _) is { } unit && unit.Dimension.Equals(number.Dimension)
            ? unit
            : DisplayUnits.Of(table.Conditions[column], table.Scope.Units);

    private int[][] Curves()
    {
        double Point(int row) => table.Rows[row].Conditions[^1].Intervals[0].Low;
        var curves = Enumerable.Range(0, table.Rows.Length)
            .GroupBy(row => Editions.TableMerging.RowKey(table.Rows[row].Syntax with { Conditions = [.. table.Rows[row].Conditions[..^1].Select(c => c.Syntax)] }))
            .Select(curve => curve.OrderBy(Point).ToArray()).ToArray();
        foreach (var (lower, upper) in curves.SelectMany(curve => curve.Zip(curve.Skip(1))).Where(pair => Decimals.AreEqual(Point(pair.First), Point(pair.Second))))
        {
            var point = $"{table.Conditions[^1]} = {table.Rows[upper].Conditions[^1].Syntax}";
            diagnostics.Add(TableErrors.Overlap(table.Rows[upper].Syntax.Location, table.Name, point, table.Rows[lower].Syntax.Location));
        }

        return curves;
    }

    private bool EveryRowCanMatch()
    {
        var before = diagnostics.Count;
        for (var entry = 0; entry < index.Entries.Length; entry++)
        {
            for (var column = 0; column < index.Axes.Length; column++)
            {
                var condition = index.Condition(entry, column).Syntax;
                if (!index.CanMatch(entry, column))
                    diagnostics.Add(TableErrors.CannotMatch(condition.Location, condition.ToString(), table.Conditions[column].ToString()));
            }
        }

        return diagnostics.Count == before;
    }

    // Fixes one condition after another. Segments that leave the same candidates are explored once.
    private void Explore(ulong[] candidates)
    {
        var entries = FirstTwo(candidates);
        var column = path.Count;
        if (!explored.Add($"{column}:{string.Join(',', candidates)}") || steps > MostSteps)
            return;
        if (entries.Count == 0)
        {
            if (!hasGap)
                diagnostics.Add(TableErrors.Gap(Name, table.Name, column == 0 ? table.Conditions[0].ToString() : Described()));
            hasGap = true;
        }
        else if (column < index.Axes.Length)
        {
            for (var segment = 0; segment < index.Axes[column].Samples.Length; segment++)
            {
                if (double.IsNaN(index.Axes[column].Samples[segment]))
                    continue;
                steps += index.Words + 20;
                path.Add(segment);
                Explore(index.Matching(candidates, column, segment));
                path.RemoveAt(column);
            }
        }
        else if (entries is [var first, var second] && !overlapping.Contains(first) && overlapping.Count < 2 * MostFindings && overlapping.Add(second))
        {
            overlapping.Add(first);
            diagnostics.Add(TableErrors.Overlap(Place(second), table.Name, Described(), Place(first)));
        }
    }

    private Location Place(int entry) => table.Rows[index.Entries[entry][0]].Syntax.Location;

    private string Described() => string.Join(", ", path.Select((segment, column) => index.Axes[column].Describe(segment)));

    private static List<int> FirstTwo(ulong[] set)
    {
        List<int> members = [];
        for (var word = 0; word < set.Length; word++)
        {
            for (var bits = set[word]; bits != 0 && members.Count < 2; bits &= bits - 1)
                members.Add((word * 64) + BitOperations.TrailingZeroCount(bits));
        }

        return members;
    }
}
