namespace SeismicRules.Data.Etabs;

/// <summary>The ETABS heads that say what a row is about, as the layouts name them.</summary>
internal static class Heads
{
    public const string Storey = "Story";
    public const string Tower = "Tower";
    public const string Height = "Height";
    public const string Elevation = "Z";
    public const string CumulativeMass = "Cum Mass X";
    public const string Diaphragm = "Diaphragm";
    public const string Direction = "Direction";
    public const string ModalCase = "Case";
    public const string CaseType = "Case Type";
    public const string StepType = "Step Type";

    /// <summary>The load case from version 18 on, with its type and step in columns of their own.</summary>
    public const string OutputCase = "Output Case";

    /// <summary>The load case up to version 17, with its step after its name.</summary>
    public const string LoadCase = "Load Case";

    /// <summary>The load case in version 9.</summary>
    public const string Load = "Load";

    /// <summary>Stands for any of the three in a layout.</summary>
    public const string AnyCase = "case";

    public static ImmutableArray<string> OfCases { get; } = [OutputCase, LoadCase, Load, CaseType, StepType];

    /// <summary>A column that is written once for both directions, such as <c>U{d}</c>, for one of them.</summary>
    public static string Along(string column, string axis) => column.Replace("{d}", axis, StringComparison.Ordinal);

    public static bool IsDirected(string? column) => column is not null && column.Contains("{d}", StringComparison.Ordinal);
}
