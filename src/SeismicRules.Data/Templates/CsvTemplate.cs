using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Templates;

/// <summary>A column of a blank table: one input at one combination of its indices.</summary>
internal sealed record BlankColumn(Blank Blank, OptionSymbol[] At)
{
    public string Head => Blank.Key(At) + (Blank.Unit.Length == 0 ? "" : $" ({Blank.Unit})");

    public static List<BlankColumn> Of(IEnumerable<Blank> blanks) => [.. blanks.SelectMany(blank => blank.Combinations().Select(at => new BlankColumn(blank, at)))];
}

/// <summary>The row of heads of an inventory or a list.</summary>
internal static class CsvTemplate
{
    /// <summary>Heads the column of an inventory that names each building and passes through.</summary>
    public const string IdHead = "id";

    public static string Inventory(Form form) => Row(BlankColumn.Of(form.Inputs).Select(column => column.Head).Prepend(IdHead).Distinct());

    public static string List(BlankList list) => Row(BlankColumn.Of(list.Fields).Select(column => column.Head));

    // Excel takes a file for UTF-8 only if it starts with the mark.
    private static string Row(IEnumerable<string> heads) =>
        $"\ufeff{string.Join(',', heads.Select(head => head.Contains(',', StringComparison.Ordinal) ? $"\"{head}\"" : head))}\r\n";
}
