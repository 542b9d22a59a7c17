using System.Text;
using CsCheck;
using SeismicRules.Data.Tables;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Tables;

public class RowCursorProperties
{
    private static readonly Gen<string> Texts =
        OneOf(",", ",", ";", "\n", "\r\n", "\r", " ", "\t", "7", "2.5", "Ñaña", "𝛼", "a long cell of many words", ",,,,,,,,,,,,,,,,,").Array[1, 40].Select(string.Concat);

    [Fact]
    public void Rows_without_quotes_are_split_as_Sep_splits_them() => Seeded.Check(Gen.Select(Texts, OneOf(',', ';', '\t'), Gen.Int[1, 4]), 3000, sample =>
    {
        var (text, separator, fromLine) = sample;
        var bytes = Encoding.UTF8.GetBytes(text);
        using var plain = new PlainRows(bytes, Encoding.UTF8, separator, 1, fromLine);
        using var quoted = new QuotedRows(new MemoryStream(bytes), Encoding.UTF8, separator, 1, fromLine);
        Assert.Equal(Rows(quoted), Rows(plain));
    });

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private static List<string> Rows(RowCursor cursor)
    {
        List<string> rows = [];
        while (cursor.MoveNext())
            rows.Add($"{cursor.Line}-{cursor.LastLine} [{cursor.Unquoted}] {string.Join('|', Enumerable.Range(0, cursor.Count + 1).Select(column => cursor.Raw(column).ToString()))}");
        return rows;
    }
}
