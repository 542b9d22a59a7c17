using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Docs;

public class RuleSetPageTests
{
    private const string Marker = "<!-- generated from the rule files -->\n";
    private const string Renew = "RENEW_DOCS=1 dotnet test --filter Docs";

    public static TheoryData<string> Ids => [.. Rules.Shipped.Ids.Select(id => id.Id).Distinct()];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_page_of_a_rule_set_says_what_its_files_say(string id)
    {
        var path = Repository.PathTo($"docs/rule-sets/{id}.md");
        var editions = Rules.Shipped.Ids.Where(edition => edition.Id == id).Select(Rules.Shipped.GetRuleSet).OrderBy(edition => edition.Edition.Lineage.Count()).ToList();
        var page = $"{File.ReadAllText(path).Split(Marker)[0]}{Marker}{new RuleSetPage(editions).Text}";
        if (Environment.GetEnvironmentVariable("RENEW_DOCS") == "1")
            File.WriteAllText(path, page);

        Assert.True(page == File.ReadAllText(path), $"{path} is stale. Renew it with: {Renew}");
    }
}
