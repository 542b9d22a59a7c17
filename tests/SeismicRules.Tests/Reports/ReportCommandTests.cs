using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Reports;

public sealed class ReportCommandTests : IDisposable
{
    private static readonly string Yanacancha = Repository.PathTo("rules/e030/cases/yanacancha.yaml");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_readers_choices_reach_the_report() => Assert.Contains(
        "3377,2 kN", Seismic.Run("eval", "e030@2016", Yanacancha, "--units", "si", "--decimal", "comma", "--lang", "es").Succeeds().Output, StringComparison.Ordinal);

    [Fact]
    public void The_CSV_of_a_case_has_a_line_for_each_result() => Assert.Contains(
        ",V[x],Base shear (x),344.375,tonf,", Seismic.Run("eval", "e030@2016", Yanacancha, "--format", "csv").Succeeds().Output, StringComparison.Ordinal);

    [Fact]
    public void An_explanation_in_JSON_names_what_each_step_reads()
    {
        var steps = Seismic.Run("explain", "e030@2016", Yanacancha, "V[x]", "--format", "json").Succeeds().Json["steps"]!.AsObject();
        Assert.Equal((344.375, "2 || 0.25", "given"), ((double)steps["V[x]"]!["value"]!, (string?)steps["Z"]!["rows"]![0], (string?)steps["district"]!["origin"]));
        Assert.All(steps.SelectMany(step => step.Value!["reads"]!.AsArray()), read => Assert.True(steps.ContainsKey((string)read!)));
    }

    [Theory]
    [InlineData("F[3,x]", "SR1422")]
    [InlineData("wieght", "Did you mean 'weight'?")]
    public void A_result_that_the_case_does_not_have_is_refused(string key, string words)
    {
        var outcome = Seismic.Run("explain", "e030@2016", Yanacancha, key);
        Assert.Equal((2, true), (outcome.Status, outcome.Error.Contains(words, StringComparison.Ordinal)));
    }

    [Fact]
    public void An_edited_template_is_used_and_never_overwritten()
    {
        Seismic.Run("templates", folder.Root).Succeeds();
        File.AppendAllText(folder.PathTo("report.md.sbn"), "Signed for {{ report.kind }}");
        Assert.EndsWith("Signed for eval", Seismic.Run("eval", "e030@2016", Yanacancha, "--format", "md", "--template", folder.Root).Succeeds().Output, StringComparison.Ordinal);
        Assert.Contains("SR1421", Seismic.Run("templates", folder.Root).Error, StringComparison.Ordinal);
        Assert.Contains("Signed", File.ReadAllText(folder.PathTo("report.md.sbn")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("old.html", "SR1302")]
    [InlineData("old.docx", "SR1420")]
    public void A_template_that_cannot_serve_leaves_the_output_as_it_was(string name, string code)
    {
        var output = folder.Write(name, "before");
        var outcome = Seismic.Run("eval", "e030@2016", Yanacancha, "-o", output, "--template", folder.Write("mine.sbn", "{{ report.nothing }}"));
        Assert.Equal((2, true, "before"), (outcome.Status, outcome.Error.Contains(code, StringComparison.Ordinal), File.ReadAllText(output)));
    }
}
