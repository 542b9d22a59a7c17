using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.RuleSets;

/// <summary>What a case file cannot expect: which results bear a doubt, and what an undetermined one asks for.</summary>
public sealed class NonStructuralCodeTests
{
    [Theory]
    [InlineData("asce7@2010", "kind: pump", "Fp_asd F_anchor D_design")]
    [InlineData("asce7@2010", "kind: pump, Omega0p: 2", "Fp_asd D_design")]
    [InlineData("asce7@2010", "kind: parapet", "Fp Fp_asd F_connector F_anchor D_design")]
    [InlineData("asce7@2010", "kind: parapet, ap: 2.5, Rp: 2.5, Omega0p: 2", "Fp_asd D_design")]
    [InlineData("asce7@2016", "kind: parapet", "Fp_asd D_design")]
    [InlineData("asce7@2016", "kind: facade_panel", "Fp_asd D_design")]
    [InlineData("asce7@2016", "kind: other_flexible", "Fp_asd F_anchor D_design")]
    [InlineData("asce7@2016", "kind: duct", "Fp Fp_asd F_connector F_anchor D_design")]
    [InlineData("asce7@2016", "kind: duct, Rp: 6", "Fp_asd D_design")]
    [InlineData("asce7@2016", "kind: duct, Rp: 9", "Fp_asd F_connector F_anchor D_design")]
    [InlineData("asce7@2016", "kind: pump, floor_acceleration: 1", "Fp Fp_asd F_connector F_anchor D_design")]
    [InlineData("asce7@2022", "kind: pump, floor_acceleration: 1", "Fp_asd")]
    [InlineData("asce7@2022", "kind: duct", "Fp_asd")]
    [InlineData("asce7@2022", "kind: other_flexible", "Fp_asd")]
    [InlineData("asce7@2022", "kind: facade_panel", "Fp_asd D_design")]
    [InlineData("asce7@2022", "kind: partition_masonry", "Fp Fp_asd F_connector F_anchor")]
    [InlineData("asce7@2022", "kind: furniture", "Fp Fp_min Fp_asd F_connector F_anchor D_design")]
    public void An_unverified_figure_reaches_just_the_results_that_rest_on_it(string edition, string fields, string doubted)
    {
        var evaluation = Rules.Shipped.Evaluate(edition, $$"""{SDS: 1, risk_category: II, height: 10 m, elements: [{{{fields}}, weight: 1 kN, z: 5 m, Dp: 5 mm}]}""");
        string[] results = ["Fp", "Fp_min", "Fp_asd", "F_connector", "F_anchor", "D_design"];

        var marked = results.Where(name => evaluation.Get($"{name}[1]").Marks.Any(mark => mark.Kind == MarkKind.Unverified));

        Assert.Equal(doubted, string.Join(' ', marked));
    }

    [Theory]
    [InlineData("nsr10@2011", "{city: cali, use_group: IV, elements: [{kind: pump, z: 0 m}]}", "Fp[1]", "elements[1].weight")]
    [InlineData("nsr10@2011", "{city: cali, use_group: IV, Sa: 1, heq: 3 m, elements: [{kind: pump, weight: 1 kN, z: 5 m}]}", "displacement_ok[1]", "elements[1].Dp elements[1].D_capacity")]
    [InlineData("asce7@2016", "{risk_category: II, elements: [{kind: pump, weight: 1 kN, z: 0 m}]}", "Fp[1]", "SDS")]
    [InlineData("asce7@2022", "{SDS: 1, height: 9 m, elements: [{kind: fire_piping, z: 3 m}]}", "Fp[1]", "elements[1].weight")]
    [InlineData("anchorage@nsr10", "{fixings: [{count: 2, diameter: 12 mm}]}", "edge_ok[1]", "fixings[1].edge_distance")]
    [InlineData("e060@2009", "{force: {dead: 1 tonf}}", "Fu[gravity]", "force[live]")]
    public void An_undetermined_result_asks_only_for_what_the_case_needs(string edition, string inputs, string key, string needs)
    {
        var result = Rules.Shipped.Evaluate(edition, inputs).Get(key);

        Assert.Equal(needs, string.Join(' ', Need.Names(result.Needs)));
    }

    [Theory]
    [InlineData("nsr10@2010")]
    [InlineData("nsr10@2011")]
    [InlineData("asce7@2010")]
    [InlineData("asce7@2016")]
    [InlineData("asce7@2022")]
    public void A_code_says_something_on_every_topic(string edition)
    {
        var topics = Rules.Shipped.Get(edition).Topics;

        Assert.Equal(13, topics.Count(topic => topic.Says is not null));
    }
}
