using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;
using SeismicRules.Reports.Rendering.Templates;
using M = DocumentFormat.OpenXml.Math;
using S = DocumentFormat.OpenXml.Spreadsheet;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace SeismicRules.Tests.Reports;

public sealed class RendererTests
{
    public const string Hostile = "=1+1 <b>A & B</b> {{ 6 * 7 }} | \"Ñ\"";

    private const string Tame = "Xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx";

    public static TheoryData<string> Formats => ["text", "md", "html", "csv", "docx", "xlsx"];

    [Theory]
    [InlineData("text", "txt")]
    [InlineData("md", "md")]
    [InlineData("html", "html")]
    [InlineData("csv", "csv")]
    public Task Every_kind_of_block_is_rendered(string format, string extension) =>
        Verifier.Verify(SampleReport.Build().As(format).TrimStart('\ufeff'), extension).UseTextForParameters(format);

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_hostile_name_comes_out_as_itself_wherever_a_tame_one_does(string format)
    {
        var (tame, hostile) = (Read(SampleReport.Build(Tame), format), Read(SampleReport.Build(Hostile), format));
        Assert.InRange(Regex.Count(tame, Tame), 4, int.MaxValue);
        Assert.Equal(Regex.Count(tame, Tame), Regex.Count(hostile, Regex.Escape(Hostile)));
    }

    [Fact]
    public void Text_that_a_spreadsheet_would_run_stays_text()
    {
        Assert.StartsWith("\ufeff\"'=1+1", SampleReport.Build(Hostile).As("csv"), StringComparison.Ordinal);
        using var book = SpreadsheetDocument.Open(new MemoryStream(SampleReport.Build(Hostile).Bytes("xlsx")), false);
        Assert.Empty(book.WorkbookPart!.WorksheetParts.SelectMany(sheet => sheet.Worksheet!.Descendants<S.CellFormula>()));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Control_characters_never_reach_the_reader(string format) =>
        Assert.DoesNotMatch("[\u001b\u0007\u009b\u202e\r]", Read(SampleReport.Build("a\u001b[2J\u0007\u009b\u202e\r\nb\ud800"), format));

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_same_report_gives_the_same_bytes(string format)
    {
        var bytes = SampleReport.Build().Bytes(format);
        Assert.Equal(bytes, SampleReport.Build().Bytes(format));
        if (format is "docx" or "xlsx")
            Assert.All(new ZipArchive(new MemoryStream(bytes)).Entries, entry => Assert.Equal(1980, entry.LastWriteTime.Year));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_long_table_is_never_cut_short(string format)
    {
        var rows = Enumerable.Range(1, 5000).Select(n => new Row([Cell.Text($"member{n}"), Cell.Number(Figure.Of(n / 7.0)), Cell.Text(new string('x', 200))]));
        var text = Read(new Report("sample", "Long", new(), [new Table("Members", [new("Name"), new("Area"), new("Remark")], [.. rows])]), format);
        Assert.Equal(5000, Regex.Count(text, @"member\d+"));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Charts_with_nothing_to_draw_do_no_harm(string format) => Assert.Contains("Bare", Read(
        new Report("sample", "Empty", new(),
        [
            new LineChart("Bare", new("Bare"), new("y"), [new("a", []), new("b", [Point.Gap]), new("c", [new(1, 0)])]),
            new ProfileChart("Bare", "Storey", [], new("x"), []),
            new BarChart("Bare", [], new("x"), []),
            new Waterfall("Bare", new("x"), new("a", 0), [], new("b", 0)),
            new Histogram("Bare", new("x"), new("n"), []),
        ]),
        format), StringComparison.Ordinal);

    [Fact]
    public void A_wide_table_is_split_into_panels_that_fit_and_repeat_its_first_column()
    {
        var table = new Table("", [new("Storey"), .. Enumerable.Range(1, 20).Select(n => new Column($"c{n}"))], [new([Cell.Text("Roof"), .. Enumerable.Range(1, 20).Select(n => Cell.Number(new(1000 + n, 2)))])]);
        var text = new Report("sample", "Wide", new(), [table]).As("text", new RenderOptions { Width = 80 });
        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.Equal((3, 20), (Regex.Count(text, "Roof"), Regex.Count(text, @"10\d\d\.00")));
    }

    [Fact]
    public void The_terminal_names_the_details_that_it_leaves_out()
    {
        var text = SampleReport.Build().As("text", new RenderOptions());
        Assert.DoesNotContain("Acceleration", text, StringComparison.Ordinal);
        Assert.EndsWith("Shown with --full or -o report.html: Charts; Marks.\n", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_page_loads_nothing_and_its_fragment_is_well_formed()
    {
        Assert.DoesNotMatch(@"<script|src=|url\(|@import|https?:| style=", SampleReport.Build().As("html"));
        var article = XElement.Parse(HtmlRenderer.Fragment(SampleReport.Build(Hostile)));
        Assert.Equal(Hostile, article.Descendants("td").Single(cell => (string?)cell.Attribute("data-key") == "V[x]").Attribute("data-ruleset")?.Value);
    }

    [Fact]
    public void A_chart_leaves_room_for_its_longest_name()
    {
        // A digit of Helvetica is 0.556 em wide, and names are set at 11 pixels, ending at their x.
        var name = new string('0', 30);
        var article = XElement.Parse(HtmlRenderer.Fragment(new Report("sample", "", new(), [new BarChart("Bars", [name], new("x"), [new("", [1])])])));
        Assert.InRange((double)article.Descendants("text").Single(text => text.Value == name).Attribute("x")!, 30 * 0.556 * 11, 220);
    }

    [Fact]
    public void Word_gets_a_valid_document_with_headings_repeating_heads_equations_and_charts()
    {
        using var document = WordprocessingDocument.Open(new MemoryStream(SampleReport.Build(Hostile).Bytes("docx")), false);
        AssertValid(document);
        var body = document.MainDocumentPart!.Document!.Body!;
        Assert.Equal(5, body.Descendants<W.ParagraphStyleId>().Count(style => style.Val == "Heading1"));
        Assert.Equal(2, body.Descendants<W.Table>().First().Descendants<W.TableHeader>().Count());
        Assert.Equal(2, body.Descendants<M.Fraction>().Count());
        Assert.Equal(6, document.MainDocumentPart.ChartParts.Count());
    }

    [Fact]
    public void Excel_gets_a_sheet_for_each_table_with_frozen_heads_and_unrounded_numbers()
    {
        using var book = SpreadsheetDocument.Open(new MemoryStream(SampleReport.Build().Bytes("xlsx")), false);
        AssertValid(book);
        var sheets = book.WorkbookPart!.Workbook!.Descendants<S.Sheet>().ToArray();
        Assert.Equal(["Report", "Office block", "Office block (2)", "Drift", "Shear", "Scores", "Causes", "Changes"], sheets.Select(sheet => sheet.Name!.Value));
        var results = ((WorksheetPart)book.WorkbookPart.GetPartById(sheets[1].Id!)).Worksheet!;
        Assert.Equal(1, results.Descendants<S.Pane>().Single().VerticalSplit!.Value);
        Assert.Contains(results.Descendants<S.CellValue>(), value => value.Text.StartsWith("-16.66666666", StringComparison.Ordinal));
    }

    internal static void AssertValid(OpenXmlPackage package) =>
        Assert.Empty(new[] { FileFormatVersions.Office2007, FileFormatVersions.Microsoft365 }
            .SelectMany(version => new OpenXmlValidator(version).Validate(package)).Select(error => $"{error.Path?.XPath}: {error.Description}"));

    /// <summary>The text that a reader of the format sees. Formulas in TeX are left out, as only a typesetter can read them.</summary>
    internal static string Read(Report report, string format) => format switch
    {
        "text" => report.As(format, new RenderOptions { Full = true, Width = 240 }),
        "csv" => report.As(format).Replace("\"\"", "\"", StringComparison.Ordinal),
        "html" => WebUtility.HtmlDecode(Regex.Replace(report.As(format), "<[^>]*>", "")),
        "md" => string.Concat(report.As(format).Split("```").Select((part, i) => i % 2 == 1
            ? (part.StartsWith("math", StringComparison.Ordinal) ? "" : part)
            : WebUtility.HtmlDecode(Regex.Replace(part, @"\\(.)|<[^>]*>|[*|]", "$1")))),
        _ => string.Join('\n', new ZipArchive(new MemoryStream(report.Bytes(format))).Entries
            .Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal))
            .Select(entry => XDocument.Load(entry.Open()).Root!.Value)),
    };
}
