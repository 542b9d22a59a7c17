using SeismicRules.Language.Text;

namespace SeismicRules.Data.Tables;

/// <summary>A sheet of a workbook, or a whole text file, read once from top to bottom.</summary>
internal abstract class Sheet(SheetPlace place)
{
    public SheetPlace Place { get; } = place;

    public bool IsHidden { get; protected init; }

    /// <summary>What separates the cells of a text file, known once a block has been read.</summary>
    public char? Separator { get; protected set; }

    public abstract RowBlock? NextBlock();

    /// <summary>The rows that remain, as one cursor at one row after another.</summary>
    public IEnumerable<RowCursor> Rows() => RowsOf(Blocks());

    public IEnumerable<RowBlock> Blocks()
    {
        while (NextBlock() is { } block)
            yield return block;
    }

    public static IEnumerable<RowCursor> RowsOf(IEnumerable<RowBlock> blocks)
    {
        foreach (var block in blocks)
        {
            using (block)
            using (var rows = block.Rows())
            {
                while (rows.MoveNext())
                    yield return rows;
            }
        }
    }
}

/// <summary>Names places in a text file by line and cell, and in a workbook as Excel does.</summary>
internal sealed record SheetPlace(string Path, string? SheetName = null)
{
    public Location Whole => new(SheetName is null ? Path : $"{Path}[{SheetName}]");

    /// <summary>The cell on a line counted from 1, in a column counted from 0.</summary>
    public Location At(int line, int column = 0) =>
        SheetName is null ? new(Path, line, column + 1) : new($"{Path}[{SheetName}!{Letters(column)}{line}]");

    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
