using SeismicRules.Data.Files;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Reports.Rendering;
using SeismicRules.Reports.Rendering.Templates;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Reports;

public sealed class TemplateTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("html")]
    [InlineData("md")]
    public void Untouched_copies_give_the_built_in_output_even_as_Windows_saves_them(string format)
    {
        foreach (var name in BuiltInTemplates.Names)
            folder.Write(name, [0xFF, 0xFE, .. System.Text.Encoding.Unicode.GetBytes(BuiltInTemplates.Text(name).ReplaceLineEndings("\r\n"))]);
        Assert.Equal(SampleReport.Build().As(format), SampleReport.Build().As(format, With(folder.Root)));
    }

    [Fact]
    public void A_folder_may_replace_the_stylesheet_alone()
    {
        folder.Write("report.css", "h1 { color: teal }");
        var page = SampleReport.Build().As("html", With(folder.Root));
        Assert.Contains("h1 { color: teal }", page, StringComparison.Ordinal);
        Assert.Contains("<h1>Office block</h1>", page, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{{ report.title }}", "&lt;i&gt;")]
    [InlineData("{{ report.title | string.upcase }}", "&lt;I&gt;")]
    [InlineData("{{ report.blocks[1].text }}", "&lt;i&gt;")]
    [InlineData("{{ '' + report.blocks[1].text }}", "&lt;i&gt;")]
    [InlineData("{{ capture x }}<p>{{ report.title }}{{ end }}{{ x }}", "<p>&lt;i&gt;")]
    [InlineData("{{ '<br>' | raw }}", "<br>")]
    public void What_a_template_prints_is_escaped_once_unless_it_says_raw(string template, string expected) => Assert.Equal(expected, Render(template));

    [Theory]
    [InlineData("\n{{ report.titel }}", "SR1302", "Did you mean 'title'?")]
    [InlineData("\n{{ raport.title }}", "SR1302", "Did you mean 'report'?")]
    [InlineData("\n{{ report.blocks[0].text.written }}", "SR1302", "no 'written'")]
    [InlineData("\n{{ 1 + }}", "SR1301", "cannot be parsed")]
    [InlineData("\n{{ string.slice }}", "SR1303", "fails here")]
    [InlineData("\n{{ include 'missing.sbn' }}", "SR1306", "missing.sbn")]
    [InlineData("\n{{ include '../secret.txt' }}", "SR1305", "outside")]
    [InlineData("\n{{ include 'link/secret.txt' }}", "SR1305", "outside")]
    [InlineData("\n{{ while true; end }}", "SR1304", "stopped")]
    [InlineData("\n{{ include 'mine.sbn' }}", "SR1304", "stopped")]
    [InlineData("\n{{ func f; f; end; f }}", "SR1304", "stopped")]
    [InlineData("\n{{ x = 'ab'; while true; x = x + x; end }}", "SR1304", "stopped")]
    [InlineData("\n{{ 'ab' * 1000000000 }}", "SR1304", "stopped")]
    [InlineData("\n{{ 1..2000000000 | array.reverse | array.size }}", "SR1304", "stopped")]
    public void A_mistake_is_reported_with_its_line(string template, string code, string words)
    {
        folder.Write("secret.txt", "secret");
        Directory.CreateDirectory(folder.PathTo("templates"));
        if (template.Contains("link", StringComparison.Ordinal))
            Directory.CreateSymbolicLink(folder.PathTo("templates/link"), folder.Root);
        var error = Assert.Single(Assert.Throws<DiagnosticException>(() => Render(template)).Diagnostics);
        Assert.Equal((code, "mine.sbn", 2), (error.Code, Path.GetFileName(error.Location.Path), error.Location.Line));
        Assert.Contains(words, error.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void An_absolute_path_is_outside_the_folder() => Assert.Equal(
        "SR1305", Assert.Throws<DiagnosticException>(() => Render($"{{{{ include `{folder.Write("secret.txt", "secret")}` }}}}")).Diagnostics[0].Code);

    [Fact]
    public void Nesting_too_deep_to_parse_is_refused() => Assert.Equal(
        "SR1301", Assert.Throws<DiagnosticException>(() => Render($"{{{{ {new string('(', 100_000)} }}}}")).Diagnostics[0].Code);

    [Fact]
    public void A_folder_with_no_template_is_refused() =>
        Assert.Equal("SR1307", Assert.Throws<DiagnosticException>(() => SampleReport.Build().As("html", With(folder.Root))).Diagnostics[0].Code);

    private static RenderOptions With(string path) => new() { Template = new(path, TextFile.Read) };

    private string Render(string template) => SampleReport.Build("<i>").As("html", With(folder.Write("templates/mine.sbn", template)));
}
