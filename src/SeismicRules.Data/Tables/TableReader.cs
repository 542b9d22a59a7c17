using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Tables;

/// <summary>
/// One table with its heads, from a CSV, TSV or xlsx file, in constant memory. Read it once: by <see cref="Rows"/> on one thread,
/// or by handing its <see cref="Blocks"/> to several.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private readonly TableSource source;
    private readonly IEnumerator<Sheet> sheets;
    private readonly int sheetIndex;
    private readonly HeadRow head;
    private RowBlock? firstBlock;

    private TableReader(TableSource source, TableOptions options, IEnumerator<Sheet> sheets, int sheetIndex, RowBlock firstBlock, HeadRow head)
    {
        (this.source, this.sheets, this.sheetIndex, this.firstBlock, this.head) = (source, sheets, sheetIndex, firstBlock, head);
        (Options, Place, Separator) = (options, sheets.Current.Place, sheets.Current.Separator);
        Heads = [.. head.Cells.Select(ColumnHead.Parse)];
        firstBlock.FromLine = head.LastLine + 1;
    }

    public TableOptions Options { get; }

    public SheetPlace Place { get; }

    /// <summary>What separates the cells; null in a workbook.</summary>
    public char? Separator { get; }

    /// <summary>One for each column up to the last that has a head. Those before it may be blank.</summary>
    public ImmutableArray<ColumnHead> Heads { get; }

    public int HeadLine => head.Line;

    public static TableReader Open(string path, TableOptions? options = null, Func<string, bool>? isKnownHead = null) =>
        Open(TableSource.FromFile(path), options, isKnownHead);

    /// <param name="isKnownHead">Recognises heads, which tells their row from titles and their sheet from others.</param>
    public static TableReader Open(TableSource source, TableOptions? options = null, Func<string, bool>? isKnownHead = null)
    {
        options ??= TableOptions.Default;
        var index = source.IsWorkbook ? ChooseSheet(source, options, isKnownHead) : 0;
        var sheets = source.Sheets().Skip(index).GetEnumerator();
        try
        {
            return sheets.MoveNext() && FindHeads(sheets.Current, isKnownHead) is var (block, head)
                ? new(source, options, sheets, index, block, head)
                : throw new DiagnosticException(SheetErrors.Empty(source.Path));
        }
        catch
        {
            sheets.Dispose();
            throw;
        }
    }

    /// <summary>The blocks under the heads, in order. The caller disposes each.</summary>
    public IEnumerable<RowBlock> Blocks()
    {
        var first = firstBlock ?? throw new InvalidOperationException("A table is read once.");
        firstBlock = null;
        return sheets.Current.Blocks().Prepend(first);
    }

    /// <summary>The rows under the heads that are not blank, as one cursor at one row after another.</summary>
    public IEnumerable<RowCursor> Rows() => Sheet.RowsOf(Blocks());

    /// <summary>A reader for a column's numbers. Make one and share it between threads.</summary>
    public NumberColumn Numbers(int column) => new(this, column);

    /// <summary>
    /// The problem with a row of a text file that has more cells than there are heads, as a separator inside a value leaves it.
    /// Its values have shifted, so none of them can be trusted.
    /// </summary>
    public Diagnostic? Misfit(RowCursor row) =>
        row.Count > Heads.Length && Separator is { } separator && (row.Count > head.Width || !row.IsBlankFrom(head.Cells.Length))
            ? SheetErrors.TooManyCells(Place.At(row.Line), row.Count, Heads.Length, separator)
            : null;

    /// <summary>A second pass over the rows, which leaves the first where it is.</summary>
    public IEnumerable<RowBlock> BlocksAgain()
    {
        foreach (var block in source.Sheets().Skip(sheetIndex).Take(1).SelectMany(sheet => sheet.Blocks()))
        {
            block.FromLine = head.LastLine + 1;
            yield return block;
        }
    }

    public void Dispose()
    {
        firstBlock?.Dispose();
        sheets.Dispose();
    }

    private static int ChooseSheet(TableSource source, TableOptions options, Func<string, bool>? isKnownHead)
    {
        var name = options.Sheet;
        var wanted = (name is null ? options.PreferredSheets : [name]).Select(text => Spelling.Fold(text)).ToList();
        List<string> names = [];
        var (best, bestKnown) = (0, -1);
        foreach (var sheet in source.Sheets())
        {
            names.Add(sheet.Place.SheetName!);
            if (wanted.Contains(Spelling.Fold(names[^1])))
                return names.Count - 1;
            if (name is null && !sheet.IsHidden && FindHeads(sheet, isKnownHead) is var (block, head))
            {
                block.Dispose();
                if (head.Known > bestKnown)
                    (best, bestKnown) = (names.Count - 1, head.Known);
            }
        }

        return name is null ? best : throw new DiagnosticException(SheetErrors.UnknownSheet(source.Path, name, names));
    }

    private static (RowBlock Block, HeadRow Head)? FindHeads(Sheet sheet, Func<string, bool>? isKnownHead)
    {
        foreach (var block in sheet.Blocks())
        {
            if (HeadRow.Find(block, isKnownHead) is { } head)
                return (block, head);
            block.Dispose();
        }

        return null;
    }
}
