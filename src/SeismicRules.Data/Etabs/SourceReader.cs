namespace SeismicRules.Data.Etabs;

/// <summary>What an input has one value for.</summary>
internal enum Extent
{
    Storeys,
    Modes,
    Building,
}

/// <summary>Takes one source's values from one table, along one axis: absolute, and in SI.</summary>
internal sealed class SourceReader(FeedSource source, EtabsTable table, string axis, LoadCase? loadCase, StoreyStack storeys)
{
    private const double Gravity = 9.80665;

    private readonly string column = Heads.Along(source.Column, axis);

    private ILookup<string, EtabsRow> ByStorey => field ??= Rows().ToLookup(row => table.Text(row, Heads.Storey), StringComparer.OrdinalIgnoreCase);

    /// <summary>The ground storey's movement should come off the others, and the table does not have it.</summary>
    public bool LacksGround => source.Take is Take.LessBase or Take.LessStoreyBelow && storeys.Ground is { } ground && !ByStorey.Contains(ground);

    public double?[] Read(Extent extent) => extent switch
    {
        _ when !table.Has(column) => [],
        Extent.Storeys => [.. storeys.Names.Select((_, i) => OfStorey(i) is var value && value is not null && source.OverHeight ? value / storeys.Heights[i] : value)],
        Extent.Modes => [.. Rows().Select(ValueOf)],
        _ when table.Layout.HasStoreys => [storeys.Names.Count > 0 ? OfStorey(0) : null],
        _ => [Greatest(Rows())],
    };

    private IEnumerable<EtabsRow> Rows()
    {
        var rows = table.Layout.HasCases ? loadCase?.RowsIn(table) ?? [] : table.Rows;
        if (table.Layout.Role == TableRole.Modes)
            rows = rows.Where(row => table.Is(row, Heads.ModalCase, table.Text(table.Rows[0], Heads.ModalCase)));

        // A case along X also has rows along Y, which mean nothing.
        if (table.Layout.HasCases && !Heads.IsDirected(source.Column))
            rows = rows.Where(row => LoadCases.IsAlong(table, row, axis));
        return rows.Where(row => source.Where.All(condition => table.Is(row, condition.Key, condition.Value)));
    }

    private double? OfStorey(int index)
    {
        var rows = ByStorey[storeys.Names[index]];
        return source.Take switch
        {
            Take.Weight => rows.Any(row => ValueOf(row) is not null) ? Gravity * rows.Sum(ValueOf) : null,
            Take.LessBase => Abs(Greatest(rows) - (Greatest(ByStorey[storeys.BaseName ?? ""]) ?? 0)),
            Take.LessStoreyBelow => rows.GroupBy(row => table.Text(row, Heads.Diaphragm)).Max(diaphragm => Abs(Greatest(diaphragm) - Below(index, diaphragm.Key))),
            _ => Greatest(rows),
        };
    }

    // The same diaphragm one storey down or, where each storey names its own, the only one there.
    private double? Below(int index, string diaphragm)
    {
        var below = ByStorey[index > 0 ? storeys.Names[index - 1] : storeys.BaseName ?? ""].ToLookup(row => table.Text(row, Heads.Diaphragm));
        return below.Contains(diaphragm) ? Greatest(below[diaphragm])
            : below.Count == 1 ? Greatest(below.First())
            : below.Count == 0 && index == 0 ? 0 : null;
    }

    private double? Greatest(IEnumerable<EtabsRow> rows)
    {
        if (source.AtGreatest is null)
            return rows.Max(ValueOf);
        var decisive = Heads.Along(source.AtGreatest, axis);
        var greatest = rows.MaxBy(row => Abs(table.Number(row, decisive)));

        // Where no row has any of it, as along Y in a plane model, no row stands out.
        return greatest is not null && (Abs(table.Number(greatest, decisive)) > 0 || ValueOf(greatest) == 0) ? ValueOf(greatest) : null;
    }

    private double? ValueOf(EtabsRow row) => Abs(table.Value(row, column));

    private static double? Abs(double? value) => value < 0 ? -value : value;
}
