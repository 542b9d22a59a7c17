using SeismicRules.Data.Tables;
using SeismicRules.Language.Symbols;
using SpreadCheetah;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace SeismicRules.Data.Templates;

/// <summary>The drop-down lists of a workbook. Their options lie on a hidden sheet, as Excel allows a list written in place only 255 characters.</summary>
internal sealed class DropDowns(Spreadsheet book, Form form)
{
    private const string SheetName = "(options)";
    private const int LongestTitle = 32;
    private const int LongestMessage = 255;
    private const int MostWholeNumbers = 12;

    private readonly List<List<string>> lists = [];

    /// <summary>Gives the cells a list where the input has few values, and the input's help as a prompt.</summary>
    public void Add(string cells, Blank blank)
    {
        if (Offers(blank) is not [_, ..] offers)
            return;
        var column = lists.FindIndex(offers.SequenceEqual) is >= 0 and var known ? known : lists.Count;
        if (column == lists.Count)
            lists.Add(offers);

        var letters = SheetPlace.Letters(column);
        var validation = DataValidation.ListValuesFromCells(SheetName, $"${letters}$1:${letters}${offers.Count}");

        // Keys, aliases and the several options of a set are right too, and are not in the list.
        validation.ShowErrorAlert = false;
        if (blank.Input.Help is { } help)
            (validation.InputTitle, validation.InputMessage) = (Cut(blank.Input.Label.In(form.Lang), LongestTitle), Cut(help.In(form.Lang), LongestMessage));
        book.AddDataValidation(cells, validation);
    }

    public async Task WriteSheet()
    {
        if (lists.Count == 0)
            return;
        await book.StartWorksheetAsync(SheetName, new WorksheetOptions { Visibility = WorksheetVisibility.Hidden });
        for (var row = 0; row < lists.Max(list => list.Count); row++)
            await book.AddRowAsync(lists.Select(list => new DataCell(row < list.Count ? Form.OneLine(list[row]) : null)).ToArray());
    }

    private List<string> Offers(Blank blank) => blank.Input switch
    {
        { Type: SetType } => [form.Say("none", "ninguna"), .. blank.Offers(form.Lang).Zip(blank.Options, (offer, option) => offer.AsSpan().ContainsAny('+', ',') ? option.Name : offer)],
        { Type: NumberType { IsInteger: true }, Range: { } range } when blank.Inputs.All(input => input.Range == range)
            && range.WholeNumbers() is var whole && whole.High - whole.Low is >= 0 and < MostWholeNumbers =>
            [.. Enumerable.Range(0, (int)(whole.High - whole.Low) + 1).Select(step => Language.Decimals.Show(whole.Low + step))],
        _ => blank.Offers(form.Lang),
    };

    private static string Cut(string text, int most) => Form.OneLine(text.Length <= most ? text : $"{text[..(most - 1)]}…");
}
