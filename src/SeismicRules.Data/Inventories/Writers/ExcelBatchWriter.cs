using System.Globalization;
using System.Text.RegularExpressions;
using SeismicRules.Data.Tables;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace SeismicRules.Data.Inventories.Writers;

/// <summary>One sheet, streamed. Text is stored as text, so none of it runs as a formula, and a number keeps the decimals that it was typed with.</summary>
internal sealed partial class ExcelBatchWriter : BatchWriter, IDisposable
{
    public const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;
    private const int LongestCell = 32_767;
    private const int MostDigits = 15;

    private readonly Spreadsheet book;
    private readonly StyleId[] withDecimals;
    private readonly StyleId[] percentages;
    private readonly StyleId day;

    /// <exception cref="DiagnosticException">The output would not fit in a sheet.</exception>
    public ExcelBatchWriter(Inventory inventory, Stream output)
        : base(inventory)
    {
        // Counting the rows of a text file takes a moment, and writing a million of them in vain would take far longer.
        CheckSize(Table.Separator is null ? 1 : 1 + Sheet.RowsOf(Table.BlocksAgain()).Take(MostRows).Count());
        book = Spreadsheet.CreateNewAsync(output, new SpreadCheetahOptions { DocumentProperties = null }).AsTask().GetAwaiter().GetResult();
        string[] formats = [.. Enumerable.Range(0, MostDigits + 1).Select(decimals => "0." + new string('0', decimals)).Select(format => format.TrimEnd('.'))];
        (withDecimals, percentages) = (Array.ConvertAll(formats, Formatted), Array.ConvertAll(formats, format => Formatted(format + "%")));
        day = Formatted("yyyy-mm-dd");

        var sheet = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (column, head) in Heads.Index())
            sheet.Column(column + 1).Width = head == ProblemHead ? 80 : Math.Clamp(head.Length + 3, 13, 40);
        Wait(book.StartWorksheetAsync("batch", sheet));
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        Wait(book.AddRowAsync(Array.ConvertAll(Heads, head => new StyledCell(Stored(head), bold))));
    }

    // Excel reads _x0041_ as the letter A, unless its first underscore is itself written that way.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeLookalike { get; }

    // Leading zeros make a code, and more digits than Excel keeps make an identifier.
    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)([.,][0-9]+)?\z")]
    private static partial Regex PlainNumber { get; }

    public override BatchPart NewPart() => new Part(this);

    public override void Finish() => Wait(book.FinishAsync());

    public void Dispose() => book.Dispose();

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static string? Stored(ReadOnlySpan<char> text) =>
        text.IsEmpty ? null : EscapeLookalike.Replace(text[..Math.Min(text.Length, LongestCell)].ToString(), "_x005F_");

    private StyleId Formatted(string format) => book.AddStyle(new Style { Format = NumberFormat.Custom(format) });

    private void CheckSize(int rows)
    {
        if (rows > MostRows || Width + Results.Length >= MostColumns)
            throw new DiagnosticException(InventoryErrors.TooLargeForExcel(Table.Place.Whole, MostRows, MostColumns));
    }

    private StyledCell Cell(ReadOnlySpan<char> text, CellKind kind)
    {
        if (kind == CellKind.Date && DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return new(date, day);
        var isPercentage = kind == CellKind.Number && text is [.., '%'];
        var digits = isPercentage ? text[..^1].TrimEnd() : text;
        var isNumber = kind == CellKind.Number ? digits is not ['0', >= '0' and <= '9', ..] : digits.Length <= MostDigits && PlainNumber.IsMatch(digits);
        if (!isNumber || !Numeral.TryRead(digits, out var numeral) || numeral.Length < digits.Length || (kind != CellKind.Number && IsInDoubt(numeral)))
            return new(Stored(text), null);

        var decimals = numeral.Mark == DecimalMark.Unknown || digits.Contains('E') ? 0 : Math.Min(digits.Length - digits.LastIndexOfAny('.', ',') - 1, MostDigits);
        var generalWouldDiffer = decimals > 0 ? digits[^1] == '0' : digits.Length > 11 && !digits.Contains('E');
        return isPercentage ? new(Decimals.Tidy(numeral.Value / 100), percentages[decimals]) : new(numeral.Value, generalWouldDiffer ? withDecimals[decimals] : null);
    }

    private bool IsInDoubt(Numeral numeral) => Table.Separator == ',' ? numeral.Mark == DecimalMark.Comma : numeral.IsAmbiguous;

    private sealed class Part(ExcelBatchWriter writer) : BatchPart
    {
        private readonly List<StyledCell[]> rows = [];

        public override void Add(InventoryRows row, ReadOnlySpan<double> results, string? problem)
        {
            var cells = new StyledCell[writer.Width + results.Length + 1];
            for (var column = 0; column < writer.Width; column++)
                cells[column] = writer.Cell(writer.Passed(row.Cells, column), row.Cells.KindOf(column));
            for (var i = 0; i < results.Length; i++)
            {
                cells[writer.Width + i] = IsNumber(writer.Results[i], results[i], out var number)
                    ? new(Decimals.Tidy(number), null)
                    : new(Stored(row.Text(writer.Results[i], results[i])), null);
            }

            cells[^1] = new(Stored(problem), null);
            rows.Add(cells);
        }

        public override void Flush()
        {
            writer.CheckSize(writer.book.NextRowNumber - 1 + rows.Count);
            foreach (var row in rows)
                Wait(writer.book.AddRowAsync(row));
        }
    }
}
