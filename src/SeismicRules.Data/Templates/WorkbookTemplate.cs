using System.Drawing;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Symbols;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace SeismicRules.Data.Templates;

/// <summary>A blank workbook: a case, an inventory or a list, with labels, units and drop-down lists.</summary>
internal sealed class WorkbookTemplate
{
    public const int LongestSheetName = 31;

    private const int LastRow = 1 << 20;
    private static readonly Color Shade = Color.FromArgb(0xE8, 0xEE, 0xF4);

    private readonly Spreadsheet book;
    private readonly Form form;
    private readonly DropDowns dropDowns;
    private readonly StyleId head, heading, note, label, numberEntry, textEntry;

    private WorkbookTemplate(Spreadsheet book, Form form)
    {
        (this.book, this.form, dropDowns) = (book, form, new DropDowns(book, form));
        head = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Shade } });
        heading = book.AddStyle(new Style { Font = { Bold = true } });
        note = book.AddStyle(new Style { Font = { Color = Color.DimGray } });
        label = book.AddStyle(new Style { Fill = { Color = Shade }, Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
        numberEntry = book.AddStyle(Entry(null));
        textEntry = book.AddStyle(Entry(TextFormat));
    }

    // Keeps Excel from making a date of "1-3", or dropping the zero of a code.
    private static NumberFormat TextFormat => NumberFormat.Standard(StandardNumberFormat.Text);

    public static void WriteCase(Form form, Stream stream) => Write(form, stream, async template =>
    {
        await template.Inputs();
        foreach (var list in form.Lists)
            await template.Table(list.List.Name, list.Fields, hasIds: false);
    });

    public static void WriteInventory(Form form, Stream stream) =>
        Write(form, stream, template => template.Table(form.Say("inventory", "inventario"), form.Inputs, hasIds: form.Inputs.TrueForAll(blank => blank.Name != CsvTemplate.IdHead)));

    public static void WriteList(Form form, BlankList list, Stream stream) => Write(form, stream, template => template.Table(list.List.Name, list.Fields, hasIds: false));

    private static void Write(Form form, Stream stream, Func<WorkbookTemplate, Task> sheets) => Task.Run(async () =>
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, new SpreadCheetahOptions { DocumentProperties = null, WriteCellReferenceAttributes = true });
        var template = new WorkbookTemplate(book, form);
        await sheets(template);
        await template.dropDowns.WriteSheet();
        await book.FinishAsync();
    }).GetAwaiter().GetResult();

    private async Task Inputs()
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (i, width) in ((int[])[30, 34, 10, 60, 24, 70]).Index())
            options.Column(i + 1).Width = width;
        await book.StartWorksheetAsync(form.Say("inputs", "datos"), options);
        await book.AddRowAsync(Cells(head, form.Say("Input", "Dato"), form.Say("Value", "Valor"), form.Say("Unit", "Unidad"),
            form.Say("Description", "Descripción"), form.Say("Clause", "Artículo"), form.Say("Allowed", "Se admite")));
        await book.AddRowAsync([new Cell("title"), Empty(textEntry), new Cell(), Text(form.Say($"Name of this case for {form.Names}", $"Nombre de este caso para {form.Names}"), null)]);
        await book.AddRowAsync([new Cell("source"), Empty(textEntry), new Cell(), Text(form.Say("Where the data come from", "De dónde provienen los datos"), null)]);

        foreach (var section in BlankColumn.Of(form.Inputs).GroupBy(column => column.Blank.IsMain))
        {
            await book.AddRowAsync(Cells(null));
            await book.AddRowAsync(Cells(heading, section.Key ? form.Say("Main inputs", "Datos principales") : form.Say("Further inputs", "Otros datos")));
            foreach (var (blank, at) in section)
            {
                dropDowns.Add($"B{book.NextRowNumber}", blank);
                await book.AddRowAsync([
                    new Cell(blank.Key(at)), Empty(IsWords(blank) ? textEntry : numberEntry), .. Cells(null, blank.Unit, blank.Label(at, form.Lang)),
                    .. Cells(note, blank.Input.Cite?.In(form.Lang) ?? "", blank.Hint(form.Lang, isCell: true))]);
            }
        }
    }

    // Labels for people in the first row, keys for the reader in the second.
    private async Task Table(string name, List<Blank> blanks, bool hasIds)
    {
        var columns = BlankColumn.Of(blanks);
        var first = hasIds ? 1 : 0;
        var options = new WorksheetOptions { FrozenRows = 2, DefaultColumnWidth = 16 };
        if (hasIds)
            options.Column(1).DefaultStyle = new Style { Format = TextFormat };
        foreach (var (i, column) in columns.Index())
        {
            options.Column(first + i + 1).Width = Math.Max(column.Head.Length + 3, column.Blank.Options.Count > 0 ? 26 : 16);
            options.Column(first + i + 1).DefaultStyle = IsWords(column.Blank) ? new Style { Format = TextFormat } : null;
        }

        await book.StartWorksheetAsync(name[..Math.Min(name.Length, LongestSheetName)], options);
        string[] labels = [.. hasIds ? [form.Say("Your name for the building", "Su nombre para la edificación")] : (string[])[], .. columns.Select(column => column.Blank.Label(column.At, form.Lang))];
        await book.AddRowAsync(Cells(label, labels), new RowOptions { Height = 64 });
        await book.AddRowAsync(Cells(head, [.. hasIds ? [CsvTemplate.IdHead] : (string[])[], .. columns.Select(column => column.Head)]));
        foreach (var (i, column) in columns.Index())
            dropDowns.Add($"{SheetPlace.Letters(first + i)}3:{SheetPlace.Letters(first + i)}{LastRow}", column.Blank);
    }

    private static bool IsWords(Blank blank) => blank.Input.Type is not (NumberType or RowType);

    private static Cell[] Cells(StyleId? style, params string[] texts) => [.. texts.Select(text => Text(text, style))];

    private static Cell Text(string text, StyleId? style) => new(text.Length == 0 ? null : Form.OneLine(text), style);

    private static Cell Empty(StyleId style) => new((string?)null, style);

    private static Style Entry(NumberFormat? format) => new()
    {
        Format = format,
        Fill = { Color = Color.FromArgb(0xFF, 0xFB, 0xE6) },
        Alignment = { Horizontal = HorizontalAlignment.Left },
        Border = { Bottom = { BorderStyle = BorderStyle.Thin, Color = Color.LightGray } },
    };
}
