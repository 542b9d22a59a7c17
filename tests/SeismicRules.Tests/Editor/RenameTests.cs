using System.Text.RegularExpressions;
using SeismicRules.Editor.Features;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Tests.Support;
using static SeismicRules.Tests.Editor.Harbour;

namespace SeismicRules.Tests.Editor;

public sealed class RenameTests : IDisposable
{
    private readonly Harbour harbour = new();

    public void Dispose() => harbour.Dispose();

    // Each of these words has one meaning in the three files, and stands in no text.
    [Theory]
    [InlineData(First, "‸weight:", "weight")]
    [InlineData(First, "‸crane:", "crane")]
    [InlineData(First, "{ rock, ‸soft", "soft")]
    [InlineData(First, "input ‸soil", "soil")]
    [InlineData(First, "choice ‸Side", "Side")]
    [InlineData(First, "chapter ‸loads", "loads")]
    [InlineData(Second, "|| ‸S ", "S")]
    [InlineData(Second, "table ‸site", "site")]
    [InlineData(Second, "lift ‸doubt", "doubt")]
    [InlineData(Second, "repeal ‸piers", "piers")]
    [InlineData(Method, "Side.‸x", "x")]
    public void A_name_is_renamed_in_every_edition(string file, string marked, string word)
    {
        var edits = Rename(file, marked, "año_2");
        foreach (var each in new[] { First, Second, Method })
            Assert.Equal(Regex.Replace(TextOf(each), $@"\b{word}\b", "año_2"), Edit.Apply(harbour.Snapshot.Tree(harbour.PathOf(each))!.Source, edits));
    }

    [Fact]
    public void A_variable_is_renamed_only_in_its_formula() => Assert.Equal([7, 7], Rename(Second, "for ‸p", "pier").Select(edit => edit.At.Line));

    [Fact]
    public void The_index_of_a_table_is_renamed_in_its_amendments_too() =>
        Assert.Equal([23, 26, 3, 4], Rename(First, "site[‸d", "side").Select(edit => edit.At.Line));

    [Theory]
    [InlineData(First, "let ‸shear", "soil", "SR1445")]
    [InlineData(First, "let ‸shear", "if", "SR1442")]
    [InlineData(First, "let ‸shear", "two words", "SR1442")]
    [InlineData(First, "let ‸shear", "", "SR1442")]
    [InlineData(First, "unit ‸tonf", "t", "SR1441")]
    [InlineData(First, "‸label", "name", "SR1441")]
    [InlineData(Method, "let ‸pull", "soil", "SR1446")]
    public void A_clash_is_refused(string file, string marked, string name, string code) => Assert.Equal(code, Refusal(() => Rename(file, marked, name)));

    [Fact]
    public void A_variable_may_not_hide_a_value_even_where_the_types_agree()
    {
        harbour.Replace(Second, "lift doubt", "add let k = 2\nadd function twice(n: number) = k * n");
        Assert.Equal("SR1446", Refusal(() => Rename(Second, "twice(‸n", "k")));
    }

    [Fact]
    public void A_syntax_error_in_an_amendment_stops_it()
    {
        harbour.Replace(Second, "1.1 *", "1.1 * *");
        Assert.Equal("SR1444", Refusal(() => Rename(First, "‸weight:", "load")));
    }

    [Fact]
    public void A_name_of_a_shipped_rule_set_is_found_there_and_not_renamed()
    {
        const string draft = "borrador/a.srl";
        harbour.Workspace.Edit(harbour.PathOf(draft), "ruleset e030 edition draft amends 2016\nadd let half = Z / 2\nadd let more = half");
        Assert.Contains("e030", harbour.Snapshot.Definition(harbour.PathOf(draft), harbour.At(draft, "‸Z"))!.Path);
        Assert.Equal("SR1443", Refusal(() => Rename(draft, "‸Z", "zone_factor")));
        Assert.Equal(2, Rename(draft, "‸half", "mitad").Count);
    }

    [Fact]
    public void An_option_that_a_csv_table_holds_is_not_renamed_behind_its_back()
    {
        harbour.Write("edición 2/cost.csv", "soil,cost\nrock,1\nsoft,2\n");
        harbour.Replace(Second, "lift doubt", "add table costs[d in Side]\n  from \"cost.csv\"\n  | soil[d] || cost |");
        Assert.Equal("SR1445", Refusal(() => Rename(First, "{ ‸rock", "roca")));
    }

    [Fact]
    public void A_name_of_a_module_is_renamed_in_all_of_its_importers()
    {
        harbour.Write("m/m.srl", "module tide\nlet rise = 2 m");
        harbour.Write("a/a.srl", "ruleset a edition 1\nimport tide\nreplace let rise = 3 m");
        harbour.Write("b/b.srl", "ruleset b edition 1\nimport tide\nlet top = rise");
        harbour.Write("c/c.srl", "ruleset c edition 1\nlet rise = 1 m");
        Assert.Equal(["a.srl", "b.srl", "m.srl"], Rename("a/a.srl", "‸rise", "swell").Select(edit => Path.GetFileName(edit.At.Path)));
    }

    [Fact]
    public void Every_name_in_a_formula_of_the_shipped_rules_is_resolved()
    {
        var workspace = NewWorkspace();
        workspace.AddRoot(Repository.PathTo("rules"));
        var snapshot = workspace.Current;
        var unresolved =
            from tree in snapshot.Folders.Where(folder => !folder.Id.IsModule).SelectMany(folder => folder.Trees)
            let index = snapshot.Names(snapshot.RuleSetOf(tree.Source.Path)!.Id)
            from name in tree.Statements.SelectMany(statement => statement.DescendantsAndSelf()).Where(node => node is NameSyntax or MemberSyntax or TargetSyntax)
            where index.At(name.Last) is null && !name.Last.Next.Is("(") && !IsBuiltIn(name.Last.Text)
            select $"{name.Location} {name}";
        Assert.Empty(unresolved);
    }

    private static bool IsBuiltIn(string name) =>
        name is "pi" or "g" or "number" or "integer" or "boolean" or "text" || SeismicRules.Language.Units.UnitSystem.Prelude.DimensionNames.Contains(name);

    private static string Refusal(Action rename) => Assert.Throws<DiagnosticException>(rename).Diagnostics.Single().Code;

    private List<Edit> Rename(string file, string marked, string name) => harbour.Snapshot.Rename(harbour.PathOf(file), harbour.At(file, marked), name);
}
