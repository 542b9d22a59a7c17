using SeismicRules.Data.Tables;
using SeismicRules.Tests.Support;
using static SeismicRules.Tests.Tables.TextTableTests;

namespace SeismicRules.Tests.Tables;

public class WorkbookTableTests
{
    private static readonly byte[] Stored = Xlsx.Of(("Hoja1", [
        ["number", "share", "date", "code", "failed"],
        [1.125, new Xlsx.Raw("s=\"1\"", "0.07"), new Xlsx.Raw("s=\"2\"", "45352"), new Xlsx.Raw("s=\"3\"", "10101"), new Xlsx.Raw("t=\"e\"", "#DIV/0!")]]));

    [Fact]
    public void A_stored_cell_keeps_its_value_and_what_its_format_means() => Assert.Equal("1.125|7%|2024-03-01|010101|#DIV/0!", Read(Stored)[1]);

    [Fact]
    public void A_stored_number_is_never_ambiguous_and_a_date_is_never_a_number()
    {
        using var table = TableReader.Open(TableSource.FromBytes("t.xlsx", Stored), new() { DecimalMark = DecimalMark.Comma });
        var (number, date) = table.Rows().Select(row => (
            table.Numbers(0).TryRead(row, out var value, out _) ? value : 0,
            table.Numbers(2).TryRead(row, out _, out _) ? "" : table.Numbers(2).Problem(row).ToString())).Single();
        Assert.Equal(1.125, number);
        Assert.StartsWith("t.xlsx[Hoja1!C2]: error SR1111: '2024-03-01' under 'date' is not a number. Excel has made it a date", date, StringComparison.Ordinal);
    }

    [Fact]
    public void The_sheet_is_the_one_named_or_the_one_with_known_heads()
    {
        var book = Xlsx.Of(("Empty", []), ("Notes", [["by", "on"], ["us", "Monday"]]), ("Edificios", [["Title"], [], [null, "zone", "soil"], [null, 4, "S1"]]));
        Assert.Equal(["|zone|soil", "|4|S1"], Read(book, null, head => head == "zone"));
        Assert.Equal("by|on", Read(book, new() { Sheet = "notes" }, head => head == "zone")[0]);
    }

    [Fact]
    public void A_cell_merged_over_rows_belongs_to_each() => Assert.Equal(
        ["storey|name", "1|C-1", "1|C-2", "|C-3"],
        Read(Xlsx.OfXml(("A", Xlsx.Data([["storey", "name"], [1, "C-1"], [null, "C-2"], [null, "C-3"]]) + "<mergeCells><mergeCell ref=\"A2:A3\"/></mergeCells>"))));

    [Fact]
    public void A_damaged_old_or_swollen_workbook_is_refused()
    {
        Assert.Equal("SR1103", Refusal(Stored[..200]));
        Assert.Equal("SR1103", Refusal(Xlsx.OfXml(("A", "<sheetData><row>"))));
        Assert.Equal("SR1102", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0xA1]));
        Assert.Equal("SR1104", Refusal(Xlsx.OfXml(("A", new string(' ', 20 << 20)))));
        Assert.Equal("SR1105", Refusal(Xlsx.OfXml(("A", "<sheetData><row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>"))));
    }
}
