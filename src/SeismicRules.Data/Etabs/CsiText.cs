using System.Text.RegularExpressions;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Etabs;

/// <summary>CSI's text tables: a title, then a line of <c>Head=value</c> pairs for each row.</summary>
internal static partial class CsiText
{
    private const string CurrentUnits = "CurrUnits";

    public static bool Recognises(string start) => TitleThenPair().IsMatch(start);

    public static List<EtabsTable> Read(SourceText source, NumberStyle style)
    {
        List<EtabsTable> tables = [];
        List<string> heads = [];
        List<EtabsRow> rows = [];
        var (layout, titleLine) = ((Layout?)null, 0);
        foreach (var (line, text) in Lines(source.Text))
        {
            var title = SheetScanner.TitleIn(text);
            if (title is not null || text.StartsWith("END TABLE DATA", StringComparison.OrdinalIgnoreCase))
            {
                Close();
                (layout, titleLine) = (title is null ? null : Layouts.Known.Titled(title), line);
            }
            else if (layout is not null && text.Contains('=', StringComparison.Ordinal))
            {
                rows.Add(new(line, CellsOf(text, heads, style)));
            }
            else if (text.Contains(CurrentUnits, StringComparison.OrdinalIgnoreCase))
            {
                style.Units = Pairs(text).Where(pair => pair.Head.Equals(CurrentUnits, StringComparison.OrdinalIgnoreCase))
                    .Select(pair => EtabsUnits.Parse(pair.Value)).FirstOrDefault() ?? style.Units;
            }
        }

        Close();
        return tables;

        void Close()
        {
            if (layout is not null && layout.MissingKey(heads) is null)
            {
                tables.Add(new(layout, new SheetPlace(source.Path), titleLine, [.. heads.Select(head => new EtabsColumn(head, 0, null))], style));
                tables[^1].Rows.AddRange(rows);
            }

            heads.Clear();
            rows.Clear();
        }
    }

    // A blank field is left out of its line, so the heads are known only at the end.
    private static EtabsCell[] CellsOf(string line, List<string> heads, NumberStyle style)
    {
        Dictionary<string, string> values = [];
        foreach (var (written, value) in Pairs(line))
        {
            var head = Layouts.Known.HeadOf(written);
            if (head != Heads.Storey)
                style.Marks.Add(value);
            if (head is not null && values.TryAdd(head, value) && !heads.Contains(head))
                heads.Add(head);
        }

        return [.. heads.Select(head => new EtabsCell(values.GetValueOrDefault(head)))];
    }

    private static IEnumerable<(string Head, string Value)> Pairs(string line) =>
        Pair().Matches(line).Select(pair => (pair.Groups["head"].Value, CellText.Trim(pair.Groups["value"].ValueSpan).ToString()));

    // A line that ends in " _" goes on in the next.
    private static IEnumerable<(int Line, string Text)> Lines(string text)
    {
        using var reader = new StringReader(text);
        List<string> pieces = [];
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            pieces.Add(CellText.Trim(line).ToString());
            if (pieces[^1].EndsWith(" _", StringComparison.Ordinal))
                continue;
            yield return (number - pieces.Count + 1, string.Join(' ', pieces));
            pieces.Clear();
        }
    }

    [GeneratedRegex("""(?<!\S)(?>"(?<head>[^"]*)"|(?<head>[^\s="]+))\s*=(?>\s*"(?<value>[^"]*)"|(?<value>\S*))""")]
    private static partial Regex Pair();

    [GeneratedRegex("""TABLE:[^\r\n]{1,200}[\r\n](?>\s*)(?>"[^"\r\n]+"|\w+)\s*=""", RegexOptions.IgnoreCase)]
    private static partial Regex TitleThenPair();
}
