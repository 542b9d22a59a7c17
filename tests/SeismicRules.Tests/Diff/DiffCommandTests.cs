using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Diff;

public class DiffCommandTests
{
    private const string Amendment = """
        ruleset t edition 2 amends 1
        amend table site
          | ground || gain |
          | soft   || 1.60 |
        replace let V[d in Direction] = A * gain * max(C[d] / R[d], 0.05) * total
          cite "3.1"
        replace let level[f in floors] = sum(u.rise for u in floors where f >= u)
        replace let low = abs(top) < 30 m and zone < 3
        add let tall = top > 60 m
          label "Tall building" es "Edificio alto"
        repeal sway_ok
        amend C label "Amplification factor" es "Factor de amplificación"
        renumber { zone "1.1" }
        """;

    [Theory]
    [InlineData("text", "en")]
    [InlineData("text", "es")]
    [InlineData("json", "en")]
    public Task Each_kind_of_change_is_reported(string format, string lang)
    {
        using var folder = Folder();
        var output = Seismic.Run("diff", "t@1", "t@2", "--rules", folder.Root, "--format", format, "--lang", lang, "--full").Succeeds().Output;
        return Verifier.Verify(output).UseTextForParameters($"{format}_{lang}");
    }

    [Theory]
    [InlineData("md")]
    [InlineData("html")]
    [InlineData("csv")]
    [InlineData("docx")]
    [InlineData("xlsx")]
    public void Every_format_is_written_the_same_each_time(string format)
    {
        byte[] Bytes() => Seismic.Run("diff", "nsr10@2010", "nsr10@2011", "--format", format).Succeeds().Bytes;

        Assert.Equal(Bytes(), Bytes());
    }

    [Fact]
    public void Saved_witnesses_pass_as_tests_and_never_replace_another_case()
    {
        using var folder = Folder();
        string[] command = ["diff", "t@1", "t@2", "--rules", folder.Root, "--witnesses", folder.PathTo("found")];

        Seismic.Run(command).Succeeds();
        Seismic.Run(command).Succeeds();
        Assert.Equal(["V.yaml", "gain.yaml"], Directory.GetFiles(folder.PathTo("found")).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Seismic.Run("test", folder.PathTo("found"), "--rules", folder.Root).Succeeds();

        var mine = folder.Write("found/V.yaml", "title: Mine");
        Assert.Contains("SR1452", Seismic.Run(command).Error);
        Assert.Equal("title: Mine", File.ReadAllText(mine));
    }

    [Theory]
    [InlineData("en", "Seismic design force")]
    [InlineData("es", "Fuerza sísmica de diseño")]
    public void Different_codes_are_lined_up_by_topic(string lang, string topic)
    {
        var row = Seismic.Run("diff", "nsr10@2011", "asce7@2022", "--lang", lang, "--format", "md").Succeeds().Output.Split('\n').Single(line => line.Contains($"**{topic}**"));

        Assert.Matches(@"\|.*\|.*A\.9\.4\.2.*\|.*13\.3\.1.*\|", row);
    }

    [Fact]
    public void An_edition_does_not_differ_from_itself() => Assert.Empty(Seismic.Run("diff", "e060@2009", "e060@2009", "--format", "json").Succeeds().Json["changes"]!.AsArray());

    private static ScratchFolder Folder()
    {
        var folder = new ScratchFolder();
        folder.Write("1/rules.srl", Diffs.Sample);
        folder.Write("2/rules.srl", Amendment);
        return folder;
    }
}
