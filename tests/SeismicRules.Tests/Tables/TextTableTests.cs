using System.Text;
using CsCheck;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Tables;

public class TextTableTests
{
    private const string Clean = "name,height (m)\nÁtico,2.9\nPiso 1,3.6\n";

    [Theory]
    [InlineData(Clean)]
    [InlineData("name;height (m)\r\nÁtico;2.9\r\nPiso 1;3.6")]
    [InlineData("name\theight (m)\rÁtico\t2.9\rPiso 1\t3.6\r")]
    [InlineData("sep=|\nname|height (m)\nÁtico|2.9\nPiso 1|3.6\n")]
    [InlineData("Storeys of block A\n\nname,height (m)\n,\nÁtico,2.9\n\n\nPiso 1,3.6\n,\n\u001a")]
    [InlineData($"```csv\n{Clean}```\n")]
    [InlineData("name,height\n-,[m]\nÁtico,2.9\nPiso 1,3.6\n")]
    [InlineData("Block A, Lima;\nname;height (m)\nÁtico;2.9\nPiso 1;3.6\n")]
    [InlineData(" name ,\u00a0height (m)\n \"Ático\" , 2.9\u00a0\n\"Piso 1\",\t3.6\n")]
    public void A_file_as_people_save_it_reads_as_the_clean_one(string text) =>
        Assert.Equal(["name|height (m)", "Ático|2.9", "Piso 1|3.6"], Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void The_encoding_is_found_even_when_the_first_accent_comes_late(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = $"name,n\n{string.Concat(Enumerable.Repeat("plain,1\n", 40_000))}Ñaña,2\n";
        var rows = Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        Assert.Equal(("name|n", "Ñaña|2", 40_002), (rows[0], rows[^1], rows.Count));
    }

    [Fact]
    public void Two_files_joined_keep_the_accents_of_both() =>
        Assert.Equal(["name", "Junín", "Cañete"], Read([.. "name\nJunín\n"u8, .. Encoding.Latin1.GetBytes("Cañete\n")]));

    [Fact]
    public void A_quote_inside_a_cell_or_never_closed_swallows_no_row() => Assert.Equal(
        ["name|n", "2\" pipe|1", "\"Tower|2", "a \"b\", c|3"],
        Read("name,n\n2\" pipe,1\n\"Tower,2\n\"a \"\"b\"\", c\",3\n"u8.ToArray()));

    [Fact]
    public void A_single_column_keeps_its_decimal_commas() => Assert.Equal(["height (m)", "3,5", "2,8"], Read("height (m)\n3,5\n2,8\n"u8.ToArray()));

    [Fact]
    public void Known_heads_are_found_under_a_title_as_wide_as_they_are()
    {
        using var table = TableReader.Open(TableSource.FromBytes("t.csv", "Project,Lima\nzone,soil\n4,S1\n"u8.ToArray()), null, head => head == "zone");
        Assert.Equal(2, table.HeadLine);
    }

    [Fact]
    public void A_row_that_a_decimal_comma_has_shifted_is_a_misfit()
    {
        using var table = TableReader.Open(TableSource.FromBytes("t.csv", "h,w,note\n3,470,\n3,5,470,\n3\n"u8.ToArray()));
        Assert.Equal([null, "t.csv(3,1)", null], table.Rows().Select(row => table.Misfit(row)?.Location.ToString()));
    }

    [Fact]
    public void Cells_and_lines_survive_the_cuts_between_blocks()
    {
        var cell = Gen.Char["ab ñ,\"\n;"].Array[0, 40].Select(text => $"x{new string(text)}x");
        Gen.Select(cell.Array[3].Array[9000], Gen.OneOf("\n", "\r\n", "\r")).Sample(
            (rows, lineEnd) =>
            {
                var lines = rows.Select(row => string.Join(',', row.Select(text => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"")));
                var read = CsvFile.ReadAll(new SourceText("t.csv", $"sep=,{lineEnd}{string.Join(lineEnd, lines)}"));
                Assert.Equal(rows, read.Select(row => row.Cells));
                Assert.Equal(1 + rows.Length + rows[..^1].Sum(row => string.Concat(row).Count('\n')), read[^1].Line);
            },
            seed: "0000000000a1", iter: 2, threads: 1);
    }

    [Fact]
    public void Reading_a_row_allocates_nothing()
    {
        const int Rows = 100_000;
        using var table = TableReader.Open(TableSource.FromBytes("t.csv", Encoding.UTF8.GetBytes($"name;h\n{string.Concat(Enumerable.Repeat("\"a\";1.234,5\n", Rows))}")));
        var (heights, sum) = (table.Numbers(1), 0.0);
        var allocated = Allocation.Of(() =>
        {
            foreach (var row in table.Rows())
                sum += heights.TryRead(row, out var value, out _) ? value : 0;
        });
        Assert.InRange(allocated, 0, 8 * Rows);
        Assert.Equal(1234.5 * Rows, sum);
    }

    [Theory]
    [InlineData("", "SR1107")]
    [InlineData(" \n,,\n", "SR1107")]
    [InlineData("abc\0\0def", "SR1101")]
    public void What_is_no_table_is_refused(string text, string code) => Assert.Equal(code, Refusal(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void A_row_past_the_limit_is_refused() => Assert.Equal("SR1106", Refusal(Encoding.UTF8.GetBytes("a,b\n" + new string('x', 1 << 20))));

    [Theory]
    [InlineData("height (m)", "height", "m")]
    [InlineData("Asc[x] [cm^2]", "Asc[x]", "cm^2")]
    [InlineData("k (tonf/(m*s))", "k", "tonf/(m*s)")]
    [InlineData("zone@2003", "zone@2003", null)]
    public void A_head_gives_up_its_unit(string text, string name, string? unit) => Assert.Equal(new(text, name, unit), ColumnHead.Parse(text));

    internal static string Refusal(byte[] bytes) => Assert.Throws<DiagnosticException>(() => Read(bytes)).Diagnostics.Single().Code;

    internal static List<string> Read(byte[] bytes, TableOptions? options = null, Func<string, bool>? isKnownHead = null)
    {
        using var table = TableReader.Open(TableSource.FromBytes("table", bytes), options, isKnownHead);
        return [string.Join('|', table.Heads.Select(head => head.Text)), .. table.Rows().Select(row => string.Join('|', row.ToArray()))];
    }
}
