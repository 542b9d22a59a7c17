using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Etabs;

/// <summary>Orders storeys where no table lists them: by their elevations, then by the order of the rows. Never by name.</summary>
internal static class StoreyOrder
{
    public const int MaxStoreys = 500;

    /// <summary>Every storey that the tables name, from the top down.</summary>
    public static List<string> Merge(IEnumerable<EtabsTable> tables, Dictionary<string, double> elevations)
    {
        var order = elevations.OrderByDescending(storey => storey.Value).Select(storey => storey.Key).ToList();
        var runs = tables.SelectMany(table => RunsOf(table).Select(run => (Table: table, Run: run))).DistinctBy(run => string.Join('\n', run.Run));
        foreach (var (table, run) in runs.OrderByDescending(run => run.Run.Count))
        {
            CheckCount(table, Math.Max(run.Count, order.Count));
            var known = run.Select(name => IndexOf(order, name)).Where(index => index >= 0).ToList();
            if (known.Count > 1 && known[0] > known[^1])
                run.Reverse();

            var next = known.Count > 0 ? known.Min() : order.Count;
            foreach (var name in run)
            {
                var index = IndexOf(order, name);
                if (index < 0)
                    order.Insert(index = next, name);
                next = index + 1;
            }
        }

        return order;
    }

    /// <summary>The storeys of some rows from the top down, as far as the rows themselves show.</summary>
    public static List<string> TopDown(EtabsTable table, IReadOnlyList<EtabsRow> rows)
    {
        var names = rows.Select(row => table.Text(row, Heads.Storey)).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var massShrinks = rows.Count > 1 && table.Number(rows[0], Heads.CumulativeMass) > table.Number(rows[^1], Heads.CumulativeMass)
            && table.Text(rows[0], Heads.Diaphragm) == table.Text(rows[^1], Heads.Diaphragm);
        if (names.Count > 1 && (massShrinks || IsCalledBase(names[0])))
            names.Reverse();
        return names;
    }

    public static bool IsCalledBase(string name) => name.Equals("Base", StringComparison.OrdinalIgnoreCase);

    public static int IndexOf(List<string> names, string name) => names.FindIndex(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static void CheckCount(EtabsTable table, int storeys)
    {
        if (storeys > MaxStoreys)
            throw new DiagnosticException(EtabsErrors.TooManyStoreys(table.Start, MaxStoreys));
    }

    // A case may leave storeys out, so each case is a run of its own.
    private static IEnumerable<List<string>> RunsOf(EtabsTable table) =>
        table.Rows.GroupBy(row => LoadCases.Written(table, row)).Select(rows => TopDown(table, [.. rows]));
}
