using System.Globalization;
using ExcelDataReader;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Tables;

/// <summary>Turns the cells of a sheet into text that keeps their whole value, whatever their format shows.</summary>
internal sealed class WorkbookSheet : Sheet
{
    /// <summary>Rows times columns, empty ones too: a lone cell in the far corner costs as much as a full sheet.</summary>
    public const long MaxCells = 200_000_000;

    private const int ExcelRows = 1 << 20;
    private const int CellsInBlock = 1 << 15;
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly IExcelDataReader reader;
    private readonly Dictionary<int, (int LastLine, string Text, CellKind Kind)> mergedDown = [];
    private ILookup<int, CellRange>? merges;
    private int line;

    public WorkbookSheet(string path, IExcelDataReader reader)
        : base(new SheetPlace(path, CellText.Shown(reader.Name)))
    {
        this.reader = reader;
        IsHidden = reader.VisibleState is not (null or "visible");
    }

    public override RowBlock? NextBlock() => Workbook.Guarded(Place.Path, ReadBlock);

    private CellBlock? ReadBlock()
    {
        if (reader.RowCount > ExcelRows || (long)reader.RowCount * reader.FieldCount > MaxCells)
            throw new DiagnosticException(SheetErrors.SheetTooLarge(Place.Whole));
        merges ??= (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);

        var block = new CellBlock();
        while (block.Cells < CellsInBlock && block.Length < TextSheet.BlockBytes && reader.Read())
        {
            line++;
            AddRow(block);
        }

        block.Progress = (double)line / Math.Max(reader.RowCount, 1);
        if (block.Cells > 0)
            return block;
        block.Dispose();
        return null;
    }

    private void AddRow(CellBlock block)
    {
        var width = reader.FieldCount;
        while (width > 0 && IsEmpty(width - 1))
            width--;
        if (width == 0)
            return;

        // A value merged over several rows belongs to each of them.
        foreach (var range in merges![line].Where(range => range.FromColumn < width))
            mergedDown[range.FromColumn] = (range.ToRow + 1, TextOf(range.FromColumn, out var kind), kind);
        foreach (var (column, merged) in mergedDown)
            width = merged.LastLine >= line ? Math.Max(width, column + 1) : width;

        for (var column = 0; column < width; column++)
        {
            if (mergedDown.TryGetValue(column, out var merged) && merged.LastLine >= line)
                block.AddCell(merged.Text, merged.Kind);
            else
                block.AddCell(TextOf(column, out var kind), kind);
        }

        block.EndRow(line);
    }

    private bool IsEmpty(int column) => reader.GetValue(column) is null or "" && reader.GetCellError(column) is null;

    private string TextOf(int column, out CellKind kind)
    {
        (var text, kind) = reader.GetValue(column) switch
        {
            string words => (words, CellKind.Text),
            double number => (Written(number, reader.GetNumberFormatString(column)), CellKind.Number),
            int number => (Written(number, reader.GetNumberFormatString(column)), CellKind.Number),
            bool truth => (truth ? "TRUE" : "FALSE", CellKind.Text),
            DateTime date => (date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", Invariant), CellKind.Date),
            TimeSpan time => (time.ToString("c", Invariant), CellKind.Date),
            _ => reader.GetCellError(column) is { } error ? (Written(error), CellKind.Error) : ("", CellKind.Text),
        };
        return text;
    }

    private static string Written(double number, string? format) => format switch
    {
        // A code such as 010101 keeps the zeros that its format shows.
        ['0', '0', ..] when double.IsInteger(number) && !format.AsSpan().ContainsAnyExcept('0') => number.ToString(format, Invariant),
        not null when ShowsPercentage(format) => (number * 100).ToString("G15", Invariant) + "%",
        _ => number.ToString(Invariant),
    };

    // A per cent sign in quotes or after a backslash is mere decoration, and scales nothing.
    private static bool ShowsPercentage(string format) =>
        format.IndexOf('%', StringComparison.Ordinal) is >= 0 and var sign
        && format.AsSpan(0, sign).Count('"') % 2 == 0 && !format.AsSpan(0, sign).EndsWith('\\') && !format.AsSpan(0, sign).EndsWith('_');

    private static string Written(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
