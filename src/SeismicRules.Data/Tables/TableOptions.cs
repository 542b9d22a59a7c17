using SeismicRules.Language.Text;

namespace SeismicRules.Data.Tables;

/// <summary>What the user has said about a table, where the file itself leaves doubt.</summary>
internal sealed record TableOptions
{
    public static TableOptions Default { get; } = new();

    /// <summary>The decimal mark of every number typed as text.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>The sheet of a workbook. Without it, the visible one with the most known heads.</summary>
    public string? Sheet { get; init; }

    /// <summary>Names that single out a sheet where none is asked for.</summary>
    public ImmutableArray<string> PreferredSheets { get; init; } = [];

    /// <summary>Foreign heads, each with the head to read in its place. An empty one sets the column aside.</summary>
    public ImmutableArray<(string From, string To)> Renames { get; init; } = [];

    /// <summary>Whether what the user typed is this head, with or without its unit.</summary>
    public static bool Names(string typed, string head) => Spelling.Fold(typed) is var folded
        && (folded == Spelling.Fold(head) || folded == Spelling.Fold(ColumnHead.Parse(head).Name));

    /// <summary>The head to read. It keeps the unit of the foreign one unless it has its own in round brackets.</summary>
    public string Renamed(string head)
    {
        foreach (var (from, to) in Renames.Where(rename => Names(rename.From, head)))
            return to.Length > 0 && !to.EndsWith(')') && Spelling.Fold(from) != Spelling.Fold(head) ? $"{to} ({ColumnHead.Parse(head).Unit})" : to;
        return head;
    }
}
