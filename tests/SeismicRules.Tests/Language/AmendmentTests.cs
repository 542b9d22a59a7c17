using SeismicRules.Tests.Support;
using static SeismicRules.Tests.Support.Annotated;

namespace SeismicRules.Tests.Language;

public class AmendmentTests
{
    private const string First = """
        choice System { frames, walls }
        input system: System
        input storeys: list { weight: force, old: number }
        note doubt "One source"
        table systems cite "Art. 3"
          | system || R | CT |
          | frames || 8 | 35 unverified doubt |
          | walls  || 6 | 60 | unverified "Row"
        let V = 48 tonf / R
          label "Shear" es "Cortante"
          cite "Art. 4"
          unit kN
          reading "Ours"
        let total = sum(s.weight for s in storeys)
        """;

    [Theory]
    [InlineData("«let» W = 1", "SR0505")]
    [InlineData("add let «V» = 1", "SR0506: 'V' exists already, in t@1.")]
    [InlineData("add let «R» = 1", "SR0202")]
    [InlineData("replace let «totl» = 1", "SR0507: There is no 'totl' to change in what this edition inherits. Did you mean 'total'?")]
    [InlineData("repeal «W»", "SR0507")]
    [InlineData("renumber { «W» \"1\" }", "SR0507")]
    [InlineData("repeal «systems»", "SR0508: 'R' is repealed here, but is still used at 1/rules.srl(9).")]
    [InlineData("repeal «storeys.weight»", "SR0508")]
    [InlineData("replace let «R» = 1", "SR0509")]
    [InlineData("replace let V = 1 kN\nreplace let «V» = 2 kN", "SR0202")]
    [InlineData("replace let «V» = 1 m", "SR0316")]
    [InlineData("amend choice «V» { a }", "SR0507")]
    [InlineData("amend table «V»\n | system || R |\n | walls || 1 |", "SR0510")]
    [InlineData("amend table systems\n «| total || R |»\n | any || 1 |", "SR0511")]
    [InlineData("amend choice System { steel }\namend table systems\n | system || R |\n «| steel || 1 |»", "SR0512")]
    [InlineData("amend table systems\n | system || «Ct» |\n | walls || 1 |", "SR0513")]
    [InlineData("lift unverified from «V»", "SR0514")]
    [InlineData("chapter «site»", "SR0515")]
    [InlineData("import «nothing»", "SR0503")]
    [InlineData("add use again = «t@2»", "SR0504")]
    [InlineData("amend choice System { steel, wood }\namend table «systems»\n | system || R | CT |\n | steel || 1 | 1 |", "SR0401: No row of 'systems' covers system = wood.")]
    public void A_wrong_amendment_gives_one_error_in_the_amendment(string amendment, string expected) => AssertErrors([First, amendment], expected);

    [Fact]
    public void An_edition_cannot_amend_itself_or_a_missing_one()
    {
        AssertErrors("ruleset t edition 1 amends «1»", "SR0504");
        AssertErrors("ruleset t edition 1 amends «0»\nreplace let a = b", "SR0503");
    }

    [Fact]
    public void A_replacement_keeps_the_attributes_that_it_does_not_restate()
    {
        var shear = Rules.Compile(First, "replace let V = 2000 N cite \"Art. 9\"").Evaluate("t@2").Get("V");
        Assert.Equal(("2 kN", "Cortante", "Art. 9", "Ours"), (shear.Text, shear.Symbol.Label.Es, shear.Symbol.Cite!.En, shear.Marks.Single().Text.En));
    }

    [Fact]
    public void An_amended_table_changes_only_the_cells_named_and_leaves_the_first_edition_alone()
    {
        var compilation = Rules.Compile(First, "amend table systems\n | system || R |\n | walls || 5 |");
        string Row(string id, string system) => string.Join(' ', new[] { "R", "CT" }.Select(name => compilation.Evaluate(id, $"{{system: {system}}}").Get(name).Text));
        Assert.Equal(["5 60", "8 35", "6 60"], [Row("t@2", "walls"), Row("t@2", "frames"), Row("t@1", "walls")]);
    }

    [Fact]
    public void Rows_are_matched_by_what_their_conditions_say()
    {
        const string Bands = "input h: length\ntable t\n | h || a |\n | <= 1.50 m || 1 |\n | > 1.50 m and <= 3 m || 2 |\n | > 3 m || 3 |";
        Assert.Equal("9", Rules.Compile(Bands, "amend table t\n | h || a |\n | <=3.0 m and >1.5 m || 9 |").Evaluate("t@2", "{h: 2 m}").Get("a").Text);
    }

    [Theory]
    [InlineData("lift doubt", "frames", 0)]
    [InlineData("lift doubt", "walls", 1)]
    [InlineData("lift unverified from systems", "walls", 0)]
    [InlineData("amend table systems\n | system || R | CT |\n | walls || 6 | 61 |", "walls", 0)]
    public void A_mark_ends_where_it_is_lifted_or_its_figures_are_restated(string amendment, string system, int marks)
    {
        var compilation = Rules.Compile(First, amendment);
        Assert.Equal(marks, compilation.Evaluate("t@2", $"{{system: {system}}}").Get("CT").Marks.Length);
        Assert.Single(compilation.Evaluate("t@1", $"{{system: {system}}}").Get("CT").Marks);
    }

    [Fact]
    public void Fields_are_added_and_repealed_and_a_column_can_become_a_formula()
    {
        var run = Rules.Compile(First, "repeal storeys.old, R\nadd let R = sum(s.new for s in storeys)\namend input storeys { new: number default 2 }")
            .Evaluate("t@2", "{system: walls, storeys: [{}, {}]}");
        Assert.Equal(("4", "60"), (run.Get("R").Text, run.Get("CT").Text));
        Assert.Equal(["weight", "new"], run.RuleSet.Lists.Single().Fields.Select(field => field.Name));
    }

    [Fact]
    public void A_module_is_inherited_even_by_a_first_edition()
    {
        var compilation = Rules.Compile("module common\nlet force = na unit kN label \"Force\"\nlet twice = 2 * force", "ruleset t edition 1\nimport common\nreplace let force = 3000 N");
        Assert.Equal("6 kN", compilation.Evaluate("t@1").Get("twice").Text);
    }
}
