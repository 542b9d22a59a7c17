using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Data.Templates;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;
using SeismicRules.Tests.Tables;

namespace SeismicRules.Tests.Templates;

public class BlankTemplateTests
{
    private static readonly Form Sample = Form.Of([SampleRules.Old, SampleRules.New], Lang.Es);

    public static TheoryData<string> Codes => [.. Rules.Shipped.Ids.Select(id => id.Id).Distinct()];

    [Theory]
    [MemberData(nameof(Codes))]
    public void Untouched_every_template_loads_under_each_of_its_editions_and_gives_nothing(string code)
    {
        var ruleSets = Rules.Shipped.Ids.Where(id => id.Id == code).Select(Rules.Shipped.GetRuleSet).ToList();
        var form = Form.Of(ruleSets, Lang.Es);
        foreach (var bytes in new[] { Encoding.UTF8.GetBytes(YamlTemplate.Write(form)), Bytes(stream => WorkbookTemplate.WriteCase(form, stream)) })
        {
            var read = new CaseReader(Rules.Shipped).Read(CaseFile.Read(TableSource.FromBytes("case", bytes)), ruleSets);
            Assert.All(read.Messages, message => Assert.Equal(CaseErrors.UnusedCode, message.Code));
            Assert.All(read.Facts, facts => Assert.Empty(facts.GivenKeys.Select(key => key.ToString()).Concat(facts.RuleSet.Lists.Where(facts.IsGiven).Select(list => list.Name))));
        }

        byte[][] inventories = form.Inputs.Count == 0 ? [] : [Encoding.UTF8.GetBytes(CsvTemplate.Inventory(form)), Bytes(stream => WorkbookTemplate.WriteInventory(form, stream))];
        foreach (var bytes in inventories)
        {
            using var inventory = InventoryColumns.Open(TableSource.FromBytes("inventory", bytes), TableOptions.Default, Rules.Shipped, ruleSets);
            Assert.Empty(inventory.Messages);
            Assert.Empty(inventory.Table.Rows());
            Assert.All(ruleSets.Zip(inventory.Columns), pair => Assert.Equal(
                pair.First.Values.Where(value => value is { CanBeGiven: true, List: null } && value.Indices.All(index => index.Type is ChoiceType)).ToHashSet(),
                pair.Second.Select(column => column.Input).ToHashSet()));
        }
    }

    [Fact]
    public Task A_blank_case_explains_each_input_and_parts_those_whose_meaning_changed() => Verifier.Verify(YamlTemplate.Write(Sample), "yaml");

    [Fact]
    public void The_workbook_is_valid_and_reads_back_what_its_lists_offer()
    {
        using var stream = new MemoryStream();
        WorkbookTemplate.WriteCase(Sample, stream);
        using (var document = SpreadsheetDocument.Open(stream, isEditable: true))
        {
            Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
            var sheets = document.WorkbookPart!.Workbook!.Sheets!.Elements<DocumentFormat.OpenXml.Spreadsheet.Sheet>()
                .Select(sheet => ((WorksheetPart)document.WorkbookPart.GetPartById(sheet.Id!)).Worksheet!).ToList();
            foreach (var validation in sheets[0].Descendants<DataValidation>())
            {
                var lastOffer = validation.Formula1!.Text.Split(':')[1].Replace("$", "", StringComparison.Ordinal);
                var cell = At(sheets[0], validation.SequenceOfReferences!);
                cell.RemoveAllChildren();
                (cell.DataType, cell.InlineString) = (CellValues.InlineString, new InlineString(new Text(At(sheets[^1], lastOffer).InnerText)));
            }
        }

        var read = new CaseReader(SampleRules.Compilation).Read(CaseFile.Read(TableSource.FromBytes("c.xlsx", stream.ToArray())), SampleRules.Old, SampleRules.New);
        Assert.Equal(
            ["zone=3 system[x]=walls system[y]=walls flaws=2 isolated=0", "zone=4 system[x]=walls system[y]=walls flaws=2 isolated=0"],
            read.Facts.Select(SampleRules.Given));
    }

    [Fact]
    public void An_inventory_can_ask_only_for_what_some_results_need() =>
        Assert.Equal("\ufeffid,zone,department,province,district\r\n", Seismic.Run("template", "e030@2016", "--inventory", "--results", "Z").Succeeds().Output);

    [Fact]
    public void A_list_has_a_table_of_its_own() =>
        Assert.StartsWith("\ufeffperiod (s),mass_ratio[x],mass_ratio[y]", Seismic.Run("template", "e030@2016", "--list", "modes").Succeeds().Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("case.json")]
    [InlineData("case.xlsx")]
    public void The_command_writes_a_case_that_evaluates(string name)
    {
        using var folder = new ScratchFolder();
        var path = folder.PathTo(name);
        Seismic.Run("template", "e030@2018", "-o", path).Succeeds();
        Assert.Equal(0.45, (double)Seismic.Run("eval", "e030@2018", path, "--set", "zone=4", "--format", "json").Succeeds().Json["results"]!["Z"]!["value"]!);
    }

    [Fact]
    public void A_filled_file_is_never_blanked_unasked()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("case.yaml", "filled");
        Assert.Contains("SR1432", Seismic.Run("template", "fema154@2002", "-o", path).Error, StringComparison.Ordinal);
        Assert.Equal("filled", File.ReadAllText(path));
        Seismic.Run("template", "fema154@2002", "-o", path, "--force").Succeeds();
        Assert.Contains("inputs:", File.ReadAllText(path), StringComparison.Ordinal);
    }

    private static Cell At(Worksheet sheet, string reference) => sheet.Descendants<Cell>().Single(cell => cell.CellReference == reference);

    private static byte[] Bytes(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
