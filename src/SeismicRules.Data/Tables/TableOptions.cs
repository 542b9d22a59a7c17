namespace SeismicRules.Data.Tables;

/// <summary>What the user has said about a table, where the file itself leaves doubt.</summary>
internal sealed record TableOptions
{
    public static TableOptions Default { get; } = new();

    /// <summary>The decimal mark of every number typed as text.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>The sheet of a workbook. Without it, the visible one with the most known heads.</summary>
    public string? Sheet { get; init; }
}
