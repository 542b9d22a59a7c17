using SeismicRules.Data.Cases;
using SeismicRules.Data.Testing;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Building;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Diff;

public class CaseWriterTests
{
    [Fact]
    public void Every_shipped_case_reads_back_as_the_same_facts()
    {
        var reader = new CaseReader(Rules.Shipped);
        foreach (var file in CaseRunner.Find(Repository.PathTo("rules")).Select(path => CaseFile.Read(path)).Where(file => file.Expect.Count > 0))
        {
            var ruleSets = Rules.Shipped.Ids.Where(id => file.Expect.Any(block => block.Serves(id))).Select(Rules.Shipped.GetRuleSet).ToList();
            var facts = reader.Read(file, ruleSets).Facts;
            var yaml = CaseWriter.Yaml(facts, file.Title);
            var again = CaseFile.Parse(new SourceText("again.yaml", yaml));

            Assert.Equal(file.Title, again.Title);
            Assert.True(facts.Select(Provenance.Hash).SequenceEqual(reader.Read(again, ruleSets).Facts.Select(Provenance.Hash)), $"{file.File!.Path}\n{yaml}");
        }
    }

    [Theory]
    [InlineData("=1+1 <b>A & B</b> {{ 6 * 7 }} | \"Ñ\"")]
    [InlineData("a: b, [c] # d")]
    [InlineData("null")]
    [InlineData("- tab\there\nand \\ there 🏥")]
    public void A_text_stays_that_text(string text)
    {
        var compilation = Rules.Compile("input name: text\ninput rows: list {\n name: text\n}");
        var facts = new Facts(compilation.Get("t@1"));
        facts.SetRows(facts.RuleSet.Lists[0], 1);
        foreach (var input in facts.RuleSet.Values)
            facts[new ValueKey(input)] = facts.Texts.Intern(text);

        var again = compilation.Evaluate("t@1", CaseWriter.Yaml([facts]));

        Assert.Equal([text, text], new[] { again.Get("name").Text, again.Get("rows[1].name").Text });
    }
}
