namespace SeismicRules.Data.Etabs;

/// <summary>A load case or combination, with its rows in every table.</summary>
internal sealed class LoadCase(string name, List<(EtabsTable Table, EtabsRow Row)> rows)
{
    private readonly ILookup<EtabsTable, EtabsRow> byTable = rows.ToLookup(row => row.Table, row => row.Row);

    public string Name { get; } = name;

    public string? Type { get; } = rows.Select(row => row.Table.Text(row.Row, Heads.CaseType)).FirstOrDefault(type => type.Length > 0);

    public bool IsStatedSpectrum => "LinRespSpec".Equals(Type, StringComparison.OrdinalIgnoreCase);

    /// <summary>With no stated type, a spectrum case has maxima and no minima; in version 9, neither, and no negative shear.</summary>
    public bool IsSpectrum => Type is not null ? IsStatedSpectrum
        : !Has("Min") && (byTable.All(rows => rows.Key.Has(Heads.Load)) ? !Has("Max") && Shears.Any() && Shears.All(shear => shear >= 0) : Has("Max"));

    public bool IsCombination => Type?.StartsWith("Combination", StringComparison.OrdinalIgnoreCase) ?? (Has("Max") && Has("Min"));

    private IEnumerable<double> Shears =>
        from rows in byTable
        where rows.Key.Layout.Shear is not null
        from row in rows
        from axis in LoadCases.Axes
        select rows.Key.Number(row, Heads.Along(rows.Key.Layout.Shear!, axis)) ?? 0;

    public IEnumerable<EtabsRow> RowsIn(EtabsTable table) => byTable[table];

    private bool Has(string step) => rows.Exists(row => LoadCases.Split(row.Table, row.Row).Step.Equals(step, StringComparison.OrdinalIgnoreCase));
}

/// <summary>The load cases that the tables hold, under their names without <c>Max</c> or <c>Min</c>.</summary>
internal sealed class LoadCases(IEnumerable<EtabsTable> tables)
{
    private readonly ILookup<string, (EtabsTable Table, EtabsRow Row)> rowsByName = tables.Where(table => table.Layout.HasCases)
        .SelectMany(table => table.Rows.Select(row => (Table: table, Row: row)))
        .ToLookup(row => Split(row.Table, row.Row).Name, StringComparer.OrdinalIgnoreCase);

    public static ImmutableArray<string> Axes { get; } = ["X", "Y"];

    public IReadOnlyList<LoadCase> All => field ??= [.. rowsByName.Where(rows => rows.Key.Length > 0).Select(rows => new LoadCase(rows.Key, [.. rows]))];

    /// <summary>The case of that name or, failing one, its numbered steps: <c>PUSHX 1</c>, <c>PUSHX 2</c>.</summary>
    public LoadCase? Find(string name)
    {
        if (All.FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } exact)
            return exact;
        var steps = rowsByName.Where(rows => LastWord(rows.Key) is (var stem, [_, ..] step) && step.All(char.IsAsciiDigit) && stem.Equals(name, StringComparison.OrdinalIgnoreCase))
            .SelectMany(rows => rows).Where(row => !row.Table.Has(Heads.OutputCase)).ToList();
        return steps.Count > 0 ? new(name, steps) : LastWord(name) is var (whole, suffix) && IsExtreme(suffix) ? Find(whole) : null;
    }

    public static string Written(EtabsTable table, EtabsRow row) =>
        table.Text(row, table.Has(Heads.OutputCase) ? Heads.OutputCase : table.Has(Heads.LoadCase) ? Heads.LoadCase : Heads.Load);

    public static (string Name, string Step) Split(EtabsTable table, EtabsRow row) =>
        Written(table, row) is var written && !table.Has(Heads.OutputCase) && LastWord(written) is var (name, step) && IsExtreme(step)
            ? (name, step)
            : (written, table.Text(row, Heads.StepType));

    /// <summary>Whether a row is along an axis. Its direction is the last letter of <c>X</c> or of <c>Diaph D1 X</c>.</summary>
    public static bool IsAlong(EtabsTable table, EtabsRow row, string axis) => table.Text(row, Heads.Direction).EndsWith(axis, StringComparison.OrdinalIgnoreCase);

    private static bool IsExtreme(string word) => word.ToUpperInvariant() is "MAX" or "MIN";

    private static (string Stem, string Word) LastWord(string text) =>
        text.LastIndexOf(' ') is > 0 and var space ? (text[..space].TrimEnd(), text[(space + 1)..]) : (text, "");
}
