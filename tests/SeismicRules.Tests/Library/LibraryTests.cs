using System.Text;
using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Library;

/// <summary>Uses only what is public. The packed libraries are tried by .ci/packages.</summary>
public sealed class LibraryTests : IDisposable
{
    private const string Beam = """
        ruleset beam edition 1
          title "Beam" es "Viga"
        choice End { left, right }
        input span: length > 0 m
          label "Span" es "Luz" cite "Art. 1"
        let depth = (span / 10 unverified "From memory") label "Depth" es "Peralte" cite "Art. 2" unit cm
        let cover[e in End] = if span > 20 m then refer "Ask" es "Consulte" else 4 cm label "Cover" es "Recubrimiento" cite "Art. 3"
        check short: span <= 8 m
          label "Short" es "Corta" cite "Art. 4"
        """;

    private readonly ScratchFolder folder = new();
    private readonly ServiceProvider services = new ServiceCollection().AddSeismicRules().AddSeismicRules().AddSingleton<IRuleAnalyzer, NoDoubts>().BuildServiceProvider();
    private readonly RuleBook book;

    public LibraryTests()
    {
        folder.Write("beam/beam.srl", Beam);
        book = services.GetRequiredService<RuleLoader>().Load(folder.Root);
    }

    public void Dispose()
    {
        services.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_result_has_its_value_unit_clause_and_marks()
    {
        var results = book.Evaluate("beam@1", CaseInput.Empty.With("span", "4 m"));

        var depth = results["depth"];
        Assert.Equal((State.None, 40, "cm", "40 cm", "Peralte", "Art. 2"), (depth.State, depth.Number!.Value, depth.Unit, depth.Text, depth.Label.In(Lang.Es), depth.Clause!.En));
        Assert.Equal([(true, "depth", "From memory")], depth.Marks.Select(mark => (mark.IsUnverified, mark.On, mark.Text.En)));
        Assert.Equal((true, 0.5), (results["short"].IsTrue!.Value, results["short"].Ratio!.Value));
        Assert.Equal(["span", "depth", "cover[left]", "cover[right]", "short"], results.All.Select(result => result.Key));
    }

    [Fact]
    public void A_state_is_no_number_and_says_why()
    {
        var lacking = book.Evaluate("beam@1", CaseInput.Empty);
        var referred = book.Evaluate("beam@1", CaseInput.FromText("inputs: {span: 30 m}"))["cover[left]"];

        Assert.Equal(State.Undetermined, lacking["depth"].State);
        Assert.Null(lacking["depth"].Number);
        Assert.Null(lacking["short"].IsTrue);
        Assert.Equal(["span"], lacking["depth"].Needs);
        Assert.Equal((State.Refer, "Consulte"), (referred.State, referred.Reason!.In(Lang.Es)));
    }

    [Fact]
    public void A_setting_is_laid_over_a_file_under_a_shipped_edition()
    {
        var adobe = CaseInput.FromFile(Repository.PathTo("rules/msk/cases/adobe.yaml"));

        Assert.Equal("4", book.Evaluate("msk@1964", adobe.With("intensity", "8"))["grade_many"].Text);
        Assert.Equal("3", book.Evaluate("msk@1964", adobe)["grade_many"].Text);
    }

    [Fact]
    public void A_hosts_analyzer_runs_once_beside_the_built_in_ones()
    {
        var finding = Assert.Single(book.Check());

        Assert.Equal(("HOST1", 6, "Formula depth reads span"), (finding.Code, finding.Location.Line, finding.Message.En));
        Assert.Empty(book.Check("msk@1964"));
    }

    [Fact]
    public void An_edition_says_what_it_is()
    {
        Assert.Contains("beam@1", book.Editions);
        Assert.Equal("nsr10@2010", book.GetEdition("nsr10@2011").Amends);
        Assert.Equal(
            [ProvisionKind.Input, ProvisionKind.Formula, ProvisionKind.Formula, ProvisionKind.Check],
            book.GetEdition("beam@1").Provisions.Select(provision => provision.Kind));
    }

    [Theory]
    [InlineData(ReportFormat.Text, "Peralte")]
    [InlineData(ReportFormat.Markdown, "| Peralte")]
    [InlineData(ReportFormat.Html, "<html lang=\"es\"")]
    [InlineData(ReportFormat.Csv, "Peralte")]
    [InlineData(ReportFormat.Word, "word/document.xml")]
    [InlineData(ReportFormat.Excel, "xl/workbook.xml")]
    public void A_report_is_written_in_each_format(ReportFormat format, string sign)
    {
        using var output = new MemoryStream();
        book.Evaluate("beam@1", CaseInput.Empty.With("span", "4 m")).WriteReport(output, format, Lang.Es);

        Assert.Contains(sign, Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void Bad_input_is_refused_with_its_diagnostics()
    {
        var results = book.Evaluate("beam@1", CaseInput.Empty);

        Assert.Contains("beam@1", Assert.Throws<DiagnosticException>(() => book.Evaluate("beam@2", CaseInput.Empty)).Message);
        Assert.Contains("span", Assert.Throws<DiagnosticException>(() => book.Evaluate("beam@1", CaseInput.Empty.With("span", "4"))).Message);
        Assert.Contains("'depth'", Assert.Throws<DiagnosticException>(() => results["dept"]).Message);
        Assert.Throws<KeyNotFoundException>(() => results["cover"]);
    }

    [Fact]
    public void An_edition_with_errors_is_reported_and_not_evaluated()
    {
        folder.Write("beam/more.srl", "let wrong = span + 1 s");
        var broken = services.GetRequiredService<RuleLoader>().Load(folder.Root);

        Assert.Equal(Severity.Error, Assert.Single(broken.Check()).Severity);
        Assert.Throws<DiagnosticException>(() => broken.Evaluate("beam@1", CaseInput.Empty));
    }

    private sealed class NoDoubts : IRuleAnalyzer
    {
        public IEnumerable<Diagnostic> Analyze(RuleEdition edition) =>
            from provision in edition.Provisions
            where provision.Marks.Any(mark => mark.IsUnverified)
            select Diagnostic.Warning("HOST1", provision.Location, $"{provision.Kind} {provision.Name} reads {string.Join(", ", provision.Dependencies)}", "");
    }
}
