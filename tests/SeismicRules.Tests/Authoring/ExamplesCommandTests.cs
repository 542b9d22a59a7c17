using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Authoring;

public sealed class ExamplesCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_list_has_the_cases_of_one_rule_set_with_their_titles()
    {
        var output = Seismic.Run("examples", "msk@1964").Succeeds().Output;

        Assert.Matches(@"msk.cases.adobe\.yaml +Adobe houses at intensity VII", output);
        Assert.DoesNotContain("e030", output);
    }

    [Fact]
    public void Copied_cases_come_with_their_lists_and_inventories()
    {
        Seismic.Run("examples", "e030", "hirosawa", "--into", folder.Root).Succeeds();

        Assert.True(File.Exists(folder.PathTo("e030/inventories/districts.csv")));
        Seismic.Run("test", folder.PathTo("hirosawa/cases/san-miguel.yaml")).Succeeds();
    }

    [Fact]
    public void An_edited_copy_is_kept()
    {
        Seismic.Run("examples", "msk", "--into", folder.Root).Succeeds();
        Seismic.Run("examples", "msk", "--into", folder.Root).Succeeds();
        var edited = folder.Write("msk/cases/adobe.yaml", "title: Mine");

        Assert.Contains("SR1604", Seismic.Run("examples", "--into", folder.Root).Error);
        Assert.Equal("title: Mine", File.ReadAllText(edited));
        Assert.Single(Directory.GetDirectories(folder.Root));
    }

    [Fact]
    public void A_mistyped_id_gets_a_suggestion() => Assert.Contains("Did you mean 'hirosawa'?", Seismic.Run("examples", "hirosava").Error);
}
