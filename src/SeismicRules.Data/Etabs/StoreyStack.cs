using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Etabs;

/// <summary>The storeys above the ground, lowest first, and their heights.</summary>
internal sealed class StoreyStack
{
    private readonly List<EtabsTable> tables;
    private readonly List<Diagnostic> notices;
    private readonly EtabsTable? listing;

    // From the lowest storey of the model up, without the model's base.
    private readonly List<string> all;
    private readonly HashSet<string> baseNames = new(StringComparer.OrdinalIgnoreCase);

    public StoreyStack(IEnumerable<EtabsTable> found, string? ground, List<Diagnostic> notices)
    {
        this.notices = notices;
        tables = [.. found.Where(table => table.Layout.HasStoreys)];
        CheckOneTower();
        listing = tables.Find(table => table.Layout.Role == TableRole.Storeys);
        all = listing is null ? Unlisted() : Listed(listing);
        all.Reverse();

        Dropped = ground is null || baseNames.Contains(ground.Trim()) ? 0 : GroundIndex(ground.Trim()) + 1;
        Names = all[Dropped..];
        if (Dropped > 0 && Names.Count == 0)
            throw new DiagnosticException(EtabsErrors.NothingAboveBase(tables[0].Start, all[^1]));
    }

    public List<string> Names { get; }

    /// <summary>How many storeys of the model lie at or below the ground.</summary>
    public int Dropped { get; }

    /// <summary>The storey whose slab is the ground level, where that is not the model's base.</summary>
    public string? Ground => Dropped > 0 ? all[Dropped - 1] : null;

    /// <summary>What the ground level is called, whichever it is.</summary>
    public string? BaseName => Ground ?? baseNames.FirstOrDefault();

    public double?[] Heights => field ??= listing is { } table && table.Has(Heads.Height) ? ListedHeights(table) : HeightsFromElevations();

    /// <summary>The table and column that the heights come from.</summary>
    public string HeightSource => listing is { } table && table.Has(Heads.Height) ? $"{table.Layout.Name}, {Heads.Height}" : Heads.Elevation;

    private List<string> Listed(EtabsTable table)
    {
        StoreyOrder.CheckCount(table, table.Rows.Count);
        if (table.Rows.GroupBy(row => table.Text(row, Heads.Storey), StringComparer.OrdinalIgnoreCase).FirstOrDefault(rows => rows.Count() > 1) is { } twice)
            throw new DiagnosticException(EtabsErrors.RepeatedStorey(table.At(twice.Last(), Heads.Storey), twice.Key));

        // Where the base is listed, it is the end row that has no height.
        var rows = table.Rows.ToList();
        if (rows.Count > 1 && table.Number(rows[0], Heads.Height) is null or 0 && table.Number(rows[^1], Heads.Height) > 0)
            rows.Reverse();
        var names = rows.ConvertAll(row => table.Text(row, Heads.Storey));
        if (table.Number(rows[^1], Heads.Height) is var height && (height == 0 || (height is null && StoreyOrder.IsCalledBase(names[^1]))))
        {
            baseNames.Add(names[^1]);
            names.RemoveAt(names.Count - 1);
        }

        var listed = names.ToHashSet(StringComparer.OrdinalIgnoreCase);
        baseNames.UnionWith(BaseCandidates().Where(name => !listed.Contains(name)).Take(baseNames.Count == 0 ? 1 : 0));
        foreach (var other in tables)
        {
            foreach (var row in other.Rows)
            {
                var name = other.Text(row, Heads.Storey);
                if (!listed.Contains(name) && !baseNames.Contains(name) && !StoreyOrder.IsCalledBase(name))
                    throw new DiagnosticException(EtabsErrors.UnlistedStorey(other.At(row, Heads.Storey), name, table.Layout.Name));
            }
        }

        return names;
    }

    private List<string> Unlisted()
    {
        var names = StoreyOrder.Merge(tables, Elevations((table, row) => table.Number(row, Heads.Elevation), onlyFirstTable: true));

        // The base neither drifts nor carries a storey shear, which tells it from a lowest storey whose base row was deleted.
        var moving = tables.Where(table => table.Layout.HasCases && !table.Has(Heads.Diaphragm))
            .SelectMany(table => table.Rows.Select(row => table.Text(row, Heads.Storey))).ToHashSet(StringComparer.OrdinalIgnoreCase);
        baseNames.UnionWith(names.Where(StoreyOrder.IsCalledBase));
        baseNames.UnionWith(BaseCandidates().Where(name => !moving.Contains(name)).Take(baseNames.Count == 0 ? 1 : 0));
        names.RemoveAll(baseNames.Contains);
        return names;
    }

    private IEnumerable<string> BaseCandidates() => tables.Where(table => table.Layout.Role == TableRole.EndsWithBase)
        .SelectMany(table => StoreyOrder.TopDown(table, table.Rows).TakeLast(1));

    private int GroundIndex(string ground)
    {
        var index = StoreyOrder.IndexOf(all, ground);
        if (index < 0 && all.FindAll(name => Spelling.Fold(name) == Spelling.Fold(ground)) is [var loose] && ground.Any(char.IsLetter))
            index = all.IndexOf(loose);
        return index >= 0 || StoreyOrder.IsCalledBase(ground) ? index
            : throw new DiagnosticException(EtabsErrors.UnknownBase(tables.FirstOrDefault()?.Start ?? new Location("--base"), ground, all));
    }

    private double?[] ListedHeights(EtabsTable table)
    {
        var rows = table.Rows.ToDictionary(row => table.Text(row, Heads.Storey), StringComparer.OrdinalIgnoreCase);
        return [.. Names.Select(name => Positive(table.Value(rows[name], Heads.Height)))];
    }

    private double?[] HeightsFromElevations()
    {
        var elevations = Elevations((table, row) => table.Value(row, Heads.Elevation), onlyFirstTable: false);
        double? ElevationOf(string? name) => name is not null && elevations.TryGetValue(name, out var elevation) ? elevation : null;

        var heights = Names.Select((name, i) => Positive(ElevationOf(name) - ElevationOf(i > 0 ? Names[i - 1] : BaseName))).ToArray();
        if (heights is [null, ..] && Dropped == 0 && Positive(ElevationOf(Names[0])) is { } own)
        {
            heights[0] = own;
            notices.Add(EtabsErrors.HeightFromZero(tables.First(HasElevations).Start, Names[0]));
        }

        return heights;
    }

    // Ordering takes the numbers of one table as written, since their unit may be unknown and is not needed.
    private Dictionary<string, double> Elevations(Func<EtabsTable, EtabsRow, double?> read, bool onlyFirstTable)
    {
        Dictionary<string, double> elevations = new(StringComparer.OrdinalIgnoreCase);
        foreach (var table in tables.Where(HasElevations).Take(onlyFirstTable ? 1 : int.MaxValue))
        {
            foreach (var rows in table.Rows.GroupBy(row => table.Text(row, Heads.Storey)))
            {
                if (!elevations.ContainsKey(rows.Key) && rows.Max(row => read(table, row)) is { } elevation)
                    elevations[rows.Key] = elevation;
            }
        }

        return elevations;
    }

    private void CheckOneTower()
    {
        var towers = tables.SelectMany(table => table.Rows.Select(row => (Table: table, Row: row, Name: table.Text(row, Heads.Tower))))
            .Where(tower => tower.Name.Length > 0).DistinctBy(tower => tower.Name, StringComparer.OrdinalIgnoreCase).Take(2).ToList();
        if (towers is [var first, var second])
            throw new DiagnosticException(EtabsErrors.SeveralTowers(second.Table.At(second.Row, Heads.Tower), first.Name, second.Name));
    }

    private static bool HasElevations(EtabsTable table) => table.Layout.Numbers.ContainsKey(Heads.Elevation) && table.Has(Heads.Elevation);

    private static double? Positive(double? value) => value > 0 ? value : null;
}
