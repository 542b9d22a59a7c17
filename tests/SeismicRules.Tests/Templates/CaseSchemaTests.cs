using System.Text.Json;
using Json.Schema;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Templates;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;
using SeismicRules.Tests.Tables;

namespace SeismicRules.Tests.Templates;

public class CaseSchemaTests
{
    private static readonly JsonSchema Sample = Of([SampleRules.Old], SampleRules.Compilation);

    [Theory]
    [InlineData("inputs: {zone: 3, system: {x: walls}, flaws: [frames], weight: 470 tonf, 'period[x]': 1 s, share: 25 %, isolated: no}", true)]
    [InlineData("inputs: {storeys: [{height: 3 m, strength: 1 kN}], members: m.csv}\nfor: {t@2: {zone: 4}}\nexpect: {t: {zone: 3}}", true)]
    [InlineData("input: {}", false)]
    [InlineData("inputs: {zome: 3}", false)]
    [InlineData("inputs: {zone: 4}", false)]
    [InlineData("inputs: {weight: 470}", false)]
    [InlineData("inputs: {system: {z: walls}}", false)]
    [InlineData("inputs: {flaws: [wals]}", false)]
    [InlineData("for: {t@1: {storeys: [{heigth: 3 m}]}}", false)]
    public void The_schema_flags_what_the_reader_would_refuse(string yaml, bool isValid) => Assert.Equal(isValid, Admits(Sample, yaml));

    [Fact]
    public void Shipped_cases_and_the_blank_one_fit_the_schema_of_their_code()
    {
        var ruleSets = Rules.Shipped.Ids.Where(id => id.Id == "e030").Select(Rules.Shipped.GetRuleSet).ToList();
        var schema = Of(ruleSets, Rules.Shipped);
        Assert.True(Admits(schema, YamlTemplate.Write(Form.Of(ruleSets, Lang.En))));
        Assert.DoesNotContain(Directory.GetFiles(Repository.PathTo("rules/e030/cases"), "*.yaml").Order().Take(12), path => !Admits(schema, File.ReadAllText(path)));
    }

    private static JsonSchema Of(List<RuleSet> ruleSets, SeismicRules.Language.Compilation compilation) =>
        JsonSchema.FromText(CaseSchema.Of(Form.Of(ruleSets, Lang.En), compilation).ToJsonString());

    private static bool Admits(JsonSchema schema, string yaml)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
            CaseJson.Write(json, yaml);
        return schema.Evaluate(JsonElement.Parse(bytes.ToArray())).IsValid;
    }
}
