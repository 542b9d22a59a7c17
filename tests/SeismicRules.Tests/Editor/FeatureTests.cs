using SeismicRules.Editor.Features;
using SeismicRules.Language;
using SeismicRules.Language.Text;
using static SeismicRules.Tests.Editor.Harbour;

namespace SeismicRules.Tests.Editor;

public sealed class FeatureTests : IDisposable
{
    private readonly Harbour harbour = new();

    public void Dispose() => harbour.Dispose();

    [Fact]
    public void An_edit_shows_what_it_breaks_in_the_editions_that_build_on_it()
    {
        Assert.Empty(harbour.Snapshot.Diagnostics());
        harbour.Replace(First, "weight", "load");
        var found = Assert.Single(harbour.Snapshot.Diagnostics());
        Assert.Equal((harbour.PathOf(Second), 7), (found.Location.Path, found.Location.Line));

        harbour.Workspace.Close(harbour.PathOf(First));
        Assert.Empty(harbour.Snapshot.Diagnostics());
    }

    [Fact]
    public void A_finding_in_an_inherited_file_names_the_edition_that_has_it()
    {
        harbour.Replace(Second, "lift doubt", "replace choice Soil { soft }");
        var unknown = Assert.Single(harbour.Snapshot.Diagnostics(), found => found.Location.Path == harbour.PathOf(First));
        Assert.StartsWith("harbour@2", unknown.Message.En);
    }

    [Fact]
    public void An_edit_compiles_again_only_what_builds_on_it()
    {
        string[] ids = ["harbour@1", "harbour@2", "mooring@1"];
        var before = Array.ConvertAll(ids, id => harbour.Snapshot.Compilation.GetRuleSet(SetId.Parse(id)));
        harbour.Replace(Second, "1.1", "1.2");
        Assert.Equal([true, false, false], ids.Select((id, i) => harbour.Snapshot.Compilation.GetRuleSet(SetId.Parse(id)) == before[i]));
    }

    [Fact]
    public void A_header_being_retyped_is_one_error_and_its_amendments_stand()
    {
        harbour.Replace(First, "edition 1", "edition");
        Assert.Equal(harbour.PathOf(First), Assert.Single(harbour.Snapshot.Diagnostics()).Location.Path);
    }

    [Fact]
    public void A_file_opened_outside_every_root_finds_the_editions_beside_it()
    {
        var workspace = NewWorkspace();
        workspace.Edit(harbour.PathOf(Second), TextOf(Second));
        Assert.Empty(workspace.Current.Diagnostics());
    }

    [Fact]
    public void Hover_gives_the_label_unit_clause_and_history() => Assert.Equal(
        """
        ```srl
        let shear[Side]: force
        ```

        **Base shear**

        - Unit: tonf
        - Clause: 4
        - History:
          - harbour@1: declared
          - harbour@2: replaced, renumbered
        """,
        Hover(First, "let sh‸ear", Lang.En));

    [Theory]
    [InlineData(Second, "let sh‸ear", "- Artículo: 4.1")]
    [InlineData(Second, "p.we‸ight", "field piers.weight: force > 0 tonf")]
    [InlineData(Second, "lift ‸doubt", "La fila apenas se lee.")]
    [InlineData(Second, "table si‸te", "**Factor de suelo**")]
    [InlineData(Second, "‸sum(", "sum(x for s in list)")]
    [InlineData(First, "unit ‸tonf", "unit tonf = 9806.65 N")]
    [InlineData(Method, "code.she‸ar", "**Cortante basal**")]
    public void Hover_knows_every_kind_of_name(string file, string marked, string expected) => Assert.Contains(expected, Hover(file, marked, Lang.Es));

    [Fact]
    public void Hover_keeps_the_authors_text_from_becoming_markup() => Assert.Contains(@"\*hard\*", Hover(First, "reading ‸doubt", Lang.En));

    [Theory]
    [InlineData(Second, "* ‸S[d]", First, 26)]
    [InlineData(Second, "{ ‸shear", Second, 7)]
    [InlineData(Second, "let ‸shear", First, 32)]
    [InlineData(Second, "| ‸soft", First, 6)]
    [InlineData(Second, "piers.‸crane", First, 17)]
    [InlineData(Second, "table ‸site", First, 23)]
    [InlineData(Second, "amends ‸1", First, 1)]
    [InlineData(Method, "code.‸shear", Second, 7)]
    [InlineData(Method, "‸harbour@2", Second, 1)]
    public void Definition_leads_to_what_is_in_force(string file, string marked, string expectedFile, int line)
    {
        var place = harbour.Snapshot.Definition(harbour.PathOf(file), harbour.At(file, marked));
        Assert.Equal((harbour.PathOf(expectedFile), line), (place?.Path, place?.Line));
    }

    [Fact]
    public void References_cross_amendments_and_uses() => Assert.Equal(
        ["norma.srl:32", "cambios.srl:7", "cambios.srl:12", "100% propio.srl:8"],
        harbour.Snapshot.References(harbour.PathOf(First), harbour.At(First, "let ‸shear")).Select(name => $"{Path.GetFileName(name.Token.Source.Path)}:{name.Token.Location.Line}"));

    [Fact]
    public void A_broken_statement_still_has_hover_definition_and_a_place_in_the_outline()
    {
        harbour.Replace(First, "for p in piers)", "for p in piers) *");
        Assert.Contains("Soil factor", Hover(First, "= ‸S[d]", Lang.En));
        Assert.Equal(15, harbour.Snapshot.Definition(harbour.PathOf(First), harbour.At(First, "p.‸weight"))?.Line);
        Assert.Equal("shear", harbour.Snapshot.Tree(harbour.PathOf(First))!.Outline()[1].Children[^1].Name);
    }

    [Theory]
    [InlineData("add let a = sum(q.‸ for q in piers)", "weight", "shear")]
    [InlineData("add let a = 2 * sh‸", "shear", "tonf")]
    [InlineData("add let a = 2 ‸", "tonf", "shear")]
    [InlineData("add let a[k in Side] = ‸", "k", "add")]
    [InlineData("add let a = Soil.‸", "rock", "x")]
    [InlineData("add let a = 1\n  ‸", "label", "shear")]
    [InlineData("add let a =\n    ‸", "shear", "label")]
    [InlineData("add let a = (1 reading ‸", "doubt", "shear")]
    [InlineData("add input a: ‸", "length", "shear")]
    [InlineData("add use a = ‸", "mooring@1", "shear")]
    [InlineData("replace table ‸", "site", "doubt")]
    [InlineData("repeal note ‸", "doubt", "site")]
    [InlineData("re‸", "replace", "shear")]
    public void Completion_follows_the_place_in_a_statement_that_does_not_parse(string typed, string offered, string withheld)
    {
        var suggestions = Complete(typed);
        Assert.Contains(offered, suggestions);
        Assert.DoesNotContain(withheld, suggestions);
    }

    [Fact]
    public void Options_of_the_compared_choice_come_first() => Assert.Equal(["rock", "soft"], Complete("add let a = if soil[x] = ‸").Take(2));

    [Theory]
    [InlineData("// sh‸")]
    [InlineData("add let a = 1 label \"sh‸ear\"")]
    [InlineData("add let a = 1 label \"sh‸")]
    [InlineData("add let a = 1.‸")]
    public void Nothing_is_offered_in_comments_texts_or_numbers(string typed) => Assert.Empty(Complete(typed));

    [Theory]
    [InlineData("p.weight", "p.wieght")]
    [InlineData("in piers", "in peirs")]
    [InlineData("| soft ", "| sotf ")]
    [InlineData("{ shear", "{ sheer")]
    [InlineData("repeal", "repael")]
    public void A_quick_fix_mends_a_misspelt_name(string right, string wrong)
    {
        harbour.Replace(Second, right, wrong);
        var at = harbour.At(Second, wrong.Insert(wrong.Length - 2, "‸"));
        var fix = Assert.Single(harbour.Snapshot.QuickFixes(harbour.PathOf(Second), new TextSpan(at, at)));
        Assert.Equal(TextOf(Second), Edit.Apply(fix.Edit.At.Source!, [fix.Edit]));
    }

    private string? Hover(string file, string marked, Lang lang) => harbour.Snapshot.Hover(harbour.PathOf(file), harbour.At(file, marked), lang)?.Markdown;

    private List<string> Complete(string typed)
    {
        harbour.Workspace.Edit(harbour.PathOf(Second), TextOf(Second) + typed.Replace("‸", ""));
        return harbour.Snapshot.Complete(harbour.PathOf(Second), TextOf(Second).Length + typed.IndexOf('‸')).ConvertAll(suggestion => suggestion.Text);
    }
}
