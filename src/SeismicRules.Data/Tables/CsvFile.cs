using System.Text;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Tables;

/// <summary>A row of a small file, with the line that it starts on.</summary>
internal sealed record CsvRow(int Line, string[] Cells);

/// <summary>Reads a small CSV or TSV file whole.</summary>
internal static class CsvFile
{
    /// <summary>Every row that is not blank, with its cells trimmed.</summary>
    public static IReadOnlyList<CsvRow> ReadAll(SourceText text)
    {
        List<CsvRow> all = [];
        using var sheet = new TextSheet(text.Path, new MemoryStream(Encoding.UTF8.GetBytes(text.Text)));
        while (sheet.NextBlock() is { } block)
        {
            using (block)
            using (var rows = block.Rows())
            {
                while (rows.MoveNext())
                    all.Add(new CsvRow(rows.Line, rows.ToArray(above: all is [.., var last] ? last.Cells : [])));
            }
        }

        return all;
    }
}
