using System.Text.RegularExpressions;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Authoring;

public sealed class NewCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("en", "is a comment")]
    [InlineData("es", "es un comentario")]
    public void An_untouched_rule_set_is_clean_and_passes_its_case(string lang, string comment)
    {
        New("my-method@2030", "--lang", lang).Succeeds();

        Assert.Contains(comment, File.ReadAllText(folder.PathTo("my-method/2030/my-method.srl")));
        AssertSound(runs: 1);
    }

    [Fact]
    public void An_untouched_amendment_of_every_shipped_edition_is_clean_and_its_examples_compile()
    {
        var editions = Rules.Shipped.Ids.ToList();
        foreach (var (i, id) in editions.Index())
            New($"{id.Id}@after-{id.Edition}", "--amends", id.Edition, "--lang", i % 2 == 0 ? "en" : "es").Succeeds();
        AssertSound(editions.Count);
        Assert.All(Directory.GetFiles(folder.Root, "*.yaml", SearchOption.AllDirectories), file => Assert.Contains("\ninputs:\n", File.ReadAllText(file)));

        foreach (var file in Directory.GetFiles(folder.Root, "*.srl", SearchOption.AllDirectories))
            File.WriteAllText(file, Regex.Replace(File.ReadAllText(file), "^// (?=amend |replace |add |  )", "", RegexOptions.Multiline));
        var findings = Seismic.Run("check", folder.Root, "--format", "json").Succeeds().Json["diagnostics"]!.AsArray();
        Assert.NotEmpty(findings);
        Assert.All(findings, finding => Assert.Contains("changes nothing", (string)finding!["message"]!));
    }

    [Fact]
    public void A_users_own_editions_can_be_amended_in_a_chain()
    {
        New("mine@1").Succeeds();
        New("mine@2", "--amends", "mine@1").Succeeds();
        New("e030@a", "--amends", "2018").Succeeds();
        New("e030@b", "--amends", "a").Succeeds();

        AssertSound(runs: 4);
    }

    [Fact]
    public void An_edition_with_no_case_and_no_headline_gets_a_case_too()
    {
        folder.Write("x/bare.srl", "ruleset bare edition 1\n\ninput a: number\n  label \"A\" es \"A\"\n  cite \"1\"\n\nlet b = 2 * a\n  label \"B\" es \"B\"\n  cite \"1\"\n");
        New("bare@2", "--amends", "1").Succeeds();

        var test = Seismic.Run("test", folder.Root).Succeeds();
        Assert.StartsWith("1 passed", test.Output);
        Assert.Contains("No case expects anything of bare@1", test.Error);
    }

    [Fact]
    public void The_case_of_an_amendment_notices_a_change()
    {
        New("mine@1").Succeeds();
        New("mine@2", "--amends", "1").Succeeds();
        File.AppendAllText(folder.PathTo("mine/2/mine.srl"), "replace let height = 1.01 * storeys * storey_height\n");

        var test = Seismic.Run("test", folder.Root);
        Assert.Equal(1, test.Status);
        Assert.Contains("mine@2 gives height = 12.12 m, and the case expects 12.00 m", test.Output);
    }

    [Theory]
    [InlineData("mine/1/mine.srl", "// my notes")]
    [InlineData("mine/1/other.srl", "ruleset other edition 1")]
    [InlineData("elsewhere/rules.srl", "ruleset mine edition 1")]
    [InlineData("mine/cases/example-1.yaml", "title: Mine")]
    public void Nothing_is_written_where_something_is_in_the_way(string path, string text)
    {
        folder.Write(path, text);

        var outcome = New("mine@1");

        Assert.Equal(2, outcome.Status);
        Assert.Contains("SR1604", outcome.Error);
        Assert.Equal(text, File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories))));
    }

    [Theory]
    [InlineData("SR1601", "mine")]
    [InlineData("SR1601", "my method@1")]
    [InlineData("SR1601", "../mine@1")]
    [InlineData("SR1601", "mine@cases")]
    [InlineData("SR1601", "draft", "--amends", "e030@2026")]
    [InlineData("SR1602", "e030@2016", "--amends", "2026")]
    [InlineData("SR1603", "mine@1", "--amends", "e030@2026")]
    [InlineData("e030@2026", "e030@draft", "--amends", "2027")]
    public void A_name_that_cannot_serve_is_refused(string message, params string[] arguments)
    {
        var outcome = New(arguments);

        Assert.Equal(2, outcome.Status);
        Assert.Contains(message, outcome.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("e060@2009", "SR1605")]
    [InlineData("e060@draft", "--amends 2009")]
    public void A_sample_under_a_shipped_name_draws_a_notice(string name, string notice) => Assert.Contains(notice, New(name).Succeeds().Error);

    private Outcome New(params string[] arguments) => Seismic.Run(["new", .. arguments, "--into", folder.Root]);

    private void AssertSound(int runs)
    {
        Assert.Empty(Seismic.Run("check", folder.Root, "--format", "json").Succeeds().Json["diagnostics"]!.AsArray());
        Seismic.Run("fmt", "--check", folder.Root).Succeeds();
        var test = Seismic.Run("test", folder.Root, "--format", "json").Succeeds();
        Assert.Equal((runs, ""), ((int)test.Json["passed"]!, test.Error));
    }
}
