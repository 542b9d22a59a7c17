using SeismicRules.Data.Cases;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;
using static SeismicRules.Tests.Tables.SampleRules;

namespace SeismicRules.Tests.Tables;

public sealed class ListFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_list_is_read_from_a_file_beside_its_case_and_a_key_still_replaces_a_cell()
    {
        folder.Write("lists/m.tsv", "floor\n2\n");
        var read = Read("Pisos del bloque A\nAltura de entrepiso (cm);stiffness_x (t/m)\n360;1.200,5\n290;NA\n", "members: lists\\m.tsv, 'storeys[2].height': 3 m");
        Assert.Equal("members[1].floor=1 storeys[1].height=3.6 storeys[2].height=3 storeys[1].stiffness[x]=1200.5", Given(read.Facts[0]));
        Assert.Equal(2, read.ListFiles.Length);
    }

    [Fact]
    public void In_a_workbook_the_sheet_named_after_the_list_is_read()
    {
        folder.Write("s.xlsx", Xlsx.Of(("Old", [["height (m)"], [9]]), ("Pisos", [["height (m)"], [3]])));
        Assert.Equal("storeys[1].height=3", Given(ReadCase("inputs: {storeys: s.xlsx}").Facts[0]));
    }

    [Fact]
    public void A_field_of_another_edition_is_only_unused_even_by_its_label() =>
        Assert.Equal(["SR1035"], Read("height (m),Resistencia al corte (tonf)\n3,100\n").Messages.Select(message => message.Code));

    [Fact]
    public void A_table_with_no_rows_leaves_its_list_not_given()
    {
        var read = Read("height (m)\n");
        Assert.Null(read.Facts[0].RowCount(Old.Lists[1]));
        Assert.Equal("SR1128", read.Messages.Single().Code);
    }

    [Theory]
    [InlineData("heigth (m)\n3\n", "s.csv(1,1): error SR1130", "Did you mean 'height'?")]
    [InlineData("height\n3\n", "s.csv(2,1): error SR1120", "'height (m)', or in each cell.")]
    [InlineData("height (m),stiffness (t/m)\n3,5,100\n", "s.csv(2,1): error SR1109", "add the missing head.")]
    [InlineData("height (m)\n3,250\n", "s.csv(2,1): error SR1110", "read it as 3.25.")]
    public void A_fault_names_its_file_and_cell(string table, string place, string end)
    {
        var message = Assert.Throws<DiagnosticException>(() => Read(table)).Diagnostics.Single().ToString();
        Assert.StartsWith(folder.PathTo(place), message, StringComparison.Ordinal);
        Assert.EndsWith(end, message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_options_settle_a_mark_and_set_a_column_aside() => Assert.Equal(
        "storeys[1].height=3.25",
        Given(Read("Nivel;H (m)\nP1;3,250\n", options: new() { DecimalMark = DecimalMark.Comma, Renames = [("nivel", ""), ("H", "height")] }).Facts[0]));

    [Theory]
    [InlineData("height\n(cm.)\n300\n", "storeys[1].height=3", "")]
    [InlineData("Nivel,height (m)\nP1,3\nTOTAL:,3\n", "storeys[1].height=3", "SR1134 SR1135")]
    [InlineData("height (m)\n3\n4\n7\n", "storeys[1].height=3 storeys[2].height=4 storeys[3].height=7", "SR1136")]
    public void What_people_add_to_a_table_is_understood_or_pointed_out(string table, string given, string codes)
    {
        var read = Read(table);
        Assert.Equal((given, codes), (Given(read.Facts[0]), string.Join(' ', read.Messages.Select(message => message.Code))));
    }

    [Fact]
    public void A_missing_file_is_reported_where_it_is_named() =>
        Assert.Contains("case.yaml(1,19): error SR1131", Assert.Throws<DiagnosticException>(() => ReadCase("inputs: {storeys: none.csv}")).Message, StringComparison.Ordinal);

    [Fact]
    public void A_case_that_came_from_no_folder_reads_no_file()
    {
        var file = CaseFile.Parse(new SourceText("upload.yaml", $"inputs: {{storeys: '{folder.Write("s.csv", "height (m)\n3\n")}'}}"));
        Assert.Equal("SR1132", Assert.Throws<DiagnosticException>(() => new CaseReader(SampleRules.Compilation).Read(file, Old)).Diagnostics.Single().Code);
    }

    [Fact]
    public void A_long_list_is_read_whole() =>
        Assert.Equal(50_000, Read($"height (m)\n{string.Concat(Enumerable.Repeat("2.9\n", 50_000))}").Facts[0].GivenKeys.Count());

    private CaseFacts Read(string table, string more = "", TableOptions? options = null)
    {
        folder.Write("s.csv", table);
        return ReadCase($"inputs: {{storeys: s.csv, {more}}}", options);
    }

    private CaseFacts ReadCase(string yaml, TableOptions? options = null) =>
        new CaseReader(SampleRules.Compilation).Read(CaseFile.Read(folder.Write("case.yaml", yaml), options), Old);
}
