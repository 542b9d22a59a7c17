using System.Drawing;
using System.Text.RegularExpressions;
using SeismicRules.Reports.Model;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Cell = SeismicRules.Reports.Model.Cell;
using SheetCell = SpreadCheetah.StyledCell;

namespace SeismicRules.Reports.Rendering.Sheets;

internal enum Look
{
    Body,
    Title,
    Heading,
    Head,
    NumberHead,
    Total,
    Highlighted,
    State,
    Pass,
    Fail,
}

/// <summary>Writes sheets of tables or of running text. Text is always stored as text, so none of it runs as a formula.</summary>
internal sealed partial class Workbook(Spreadsheet book, PlainText plain)
{
    private const int TextWidth = 78;
    private const int WidestColumn = 60;
    private const int LineHeight = 15;
    private const int HighestRow = 409;
    private const int LongestCell = 32_000;

    private readonly Dictionary<(Look, string?), StyleId> styles = [];

    public static void Write(Stream output, PlainText plain, Func<Workbook, Task> fill) => StableZip.Write(output, stream => Task.Run(async () =>
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, new SpreadCheetahOptions { DocumentProperties = null });
        await fill(new Workbook(book, plain));
        await book.FinishAsync();
    }).GetAwaiter().GetResult());

    public async Task AddText(string name, IEnumerable<(string Text, Look Look)> lines)
    {
        var options = new WorksheetOptions();
        options.Column(1).Width = TextWidth;
        await book.StartWorksheetAsync(name, options);
        foreach (var (text, look) in lines)
        {
            foreach (var piece in Layout.Wrapping.Wrap(text, LongestCell))
                await book.AddRowAsync([Text(piece, look)], Height([(piece, look == Look.Title ? TextWidth * 2 / 3 : TextWidth)], look == Look.Title ? 24 : look == Look.Heading ? 19 : LineHeight));
        }
    }

    public async Task AddTable(string name, FlatTable table)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = table.Heads.Length > 8 ? 1 : null };
        var texts = table.Rows.Select(row => row.Cells.Select(cell => cell.Figure is { } figure ? plain.Number(figure) : plain.Of(cell.Content)).ToArray()).ToArray();
        var widths = table.Heads.Select((head, c) => Math.Clamp(texts.Select(row => row[c].Length).Append(Math.Min(head.Length, 24)).Max() + 4, 9, WidestColumn)).ToArray();
        foreach (var (index, width) in widths.Index())
            options.Column(index + 1).Width = width;

        await book.StartWorksheetAsync(name, options);
        await book.AddRowAsync(
            table.Heads.Select((head, c) => Text(head, table.Rows.Any(row => row.Cells[c].Figure is not null) ? Look.NumberHead : Look.Head)).ToArray(),
            Height(table.Heads.Zip(widths), LineHeight));
        foreach (var (row, text) in table.Rows.Zip(texts))
            await book.AddRowAsync(row.Cells.Select(cell => Of(cell, row.Kind)).ToArray(), Height(text.Zip(widths), LineHeight));
    }

    // Excel reads _x0041_ as the letter A, unless its first underscore is itself written that way.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeLookalike { get; }

    // Not every reader makes a row taller for wrapped text.
    private static RowOptions Height(IEnumerable<(string Text, int Width)> cells, int line) =>
        new() { Height = Math.Min(HighestRow, line * cells.Select(cell => Layout.Wrapping.Wrap(cell.Text, cell.Width - 3).Count).DefaultIfEmpty(1).Max()) };

    private static string Format(Figure figure)
    {
        var digits = Digits.IsScientific(figure) ? "0.000E+00" : figure.Decimals > 0 ? "0." + new string('0', figure.Decimals) : "0";
        return figure.Signed ? $"+{digits};-{digits};{digits}" : digits;
    }

    private SheetCell Of(Cell cell, RowKind row)
    {
        var look = cell.Kind switch
        {
            CellKind.Pass => Look.Pass,
            CellKind.Fail => Look.Fail,
            CellKind.State => Look.State,
            _ when cell.Emphasis != Emphasis.None || row == RowKind.Taken => Look.Highlighted,
            _ => row == RowKind.Total ? Look.Total : Look.Body,
        };
        return cell.Figure is { } figure && double.IsFinite(figure.Value) ? new(figure.Value, Style(look, Format(figure))) : Text(plain.Of(cell.Content), look);
    }

    private SheetCell Text(string text, Look look) =>
        new(text.Length == 0 ? null : EscapeLookalike.Replace(text.Length > LongestCell ? text[..LongestCell] + "…" : text, "_x005F_"), Style(look, null));

    private StyleId Style(Look look, string? format)
    {
        if (styles.TryGetValue((look, format), out var known))
            return known;
        var style = new Style { Format = format is null ? null : NumberFormat.Custom(format) };
        style.Alignment.WrapText = format is null;
        style.Alignment.Horizontal = format is not null || look == Look.NumberHead ? HorizontalAlignment.Right : HorizontalAlignment.Left;
        style.Alignment.Indent = style.Alignment.Horizontal == HorizontalAlignment.Left ? 1 : 0;
        style.Alignment.Vertical = VerticalAlignment.Top;
        style.Font.Bold = look is Look.Title or Look.Heading or Look.Head or Look.NumberHead or Look.Total or Look.Fail;
        style.Font.Italic = look == Look.State;
        style.Font.Size = look switch { Look.Title => 16, Look.Heading => 13, _ => 11 };
        style.Font.Color = look switch
        {
            Look.Head or Look.NumberHead => Color.White,
            Look.Title or Look.Heading => Color.FromArgb(0x1B, 0x3A, 0x5C),
            Look.Pass => Color.FromArgb(0x1E, 0x6B, 0x41),
            Look.Fail => Color.FromArgb(0xB3, 0x26, 0x1E),
            Look.State => Color.FromArgb(0x5B, 0x66, 0x70),
            _ => null,
        };
        style.Fill.Color = look switch { Look.Head or Look.NumberHead => Color.FromArgb(0x1B, 0x3A, 0x5C), Look.Highlighted => Color.FromArgb(0xFF, 0xF3, 0xD1), _ => null };
        return styles[(look, format)] = book.AddStyle(style);
    }
}
