namespace SeismicRules.Data.Etabs;

/// <summary>What a column measures. A share is a ratio that version 9 writes in per cent.</summary>
internal enum Measure
{
    Ratio,
    Share,
    Length,
    Time,
    Force,
    Stiffness,
    Mass,
}

internal enum TableRole
{
    Results,
    Storeys,
    EndsWithBase,
    Modes,
}

/// <summary>One kind of ETABS table, as <c>layouts.yaml</c> describes it.</summary>
internal sealed class Layout
{
    public List<string> Titles { get; init; } = [];

    public TableRole Role { get; init; }

    public List<string> Keys { get; init; } = [];

    public Dictionary<string, Measure> Numbers { get; init; } = [];

    public List<string> Marks { get; init; } = [];

    public List<string> Others { get; init; } = [];

    /// <summary>The column of shears, which tells along which axis a load case acts.</summary>
    public string? Shear { get; init; }

    /// <summary>The column of movements, which tells the same less surely.</summary>
    public string? Sway { get; init; }

    public string Name => Titles[0];

    public bool HasCases => Keys.Contains(Heads.AnyCase);

    public bool HasStoreys => Keys.Contains(Heads.Storey);

    public HashSet<string> AllHeads => field ??= [.. Keys, .. Numbers.Keys, .. Marks, .. Others, Heads.Tower, .. HasCases ? Heads.OfCases : []];

    public string? MissingKey(IReadOnlyCollection<string?> heads) => Keys.FirstOrDefault(key =>
        key == Heads.AnyCase ? !heads.Any(head => head is Heads.OutputCase or Heads.LoadCase or Heads.Load) : !heads.Contains(key));
}
