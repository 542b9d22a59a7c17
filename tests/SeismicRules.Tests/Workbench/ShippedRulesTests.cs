using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Data.Cases;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Model;
using SeismicRules.Tests.Support;
using SeismicRules.Workbench;
using SeismicRules.Workbench.Cases;
using SeismicRules.Workbench.Drafts;
using SeismicRules.Workbench.Files;
using SeismicRules.Workbench.Forms;
using SeismicRules.Workbench.Views;

namespace SeismicRules.Tests.Workbench;

/// <summary>Holds the workbench to every rule set and case that ships.</summary>
public sealed class ShippedRulesTests(ShippedRulesTests.Shelf shelf) : IClassFixture<ShippedRulesTests.Shelf>
{
    [Fact]
    public void Every_example_gives_the_same_facts_from_the_form_and_from_the_file_that_it_saves()
    {
        var sitting = shelf.Sitting(new Desk());
        var reader = new CaseReader(sitting.Compilation);
        string[] Given(CaseFile file, SetId set)
        {
            var facts = reader.Read(file, sitting.RuleSet(set.ToString())).Facts[0];
            return [.. facts.GivenKeys.Select(key => $"{new Evaluation(facts)[key]}"), .. facts.RuleSet.Lists.Select(list => $"{list} {facts.IsGiven(list)} {facts.RowCount(list)}")];
        }

        var examples = Catalog.Cases(sitting);
        Assert.NotEmpty(examples);
        foreach (var example in examples)
        {
            var original = CaseFile.Read(sitting.Files.Shipped.Resolve(example.File.Path));
            var opened = new CaseOpener(sitting).FromFiles([example.File]);
            var saved = CaseFile.Parse(new SourceText(example.File.Path, opened.Case.ToYaml()));
            foreach (var set in sitting.Compilation.Ids.Where(id => original.Expect.Any(block => block.Serves(id))))
            {
                Assert.Equal(Given(original, set), Given(opened.Case.ToFile(), set));
                Assert.Equal(Given(original, set), Given(saved, set));
            }

            // Nothing that the case gives is out of the user's sight.
            var onDesk = shelf.Sitting(new Desk { Sets = opened.Sets, Case = opened.Case });
            var fields = new FormBuilder(onDesk).Build().Items.SelectMany(item => item.Inputs).SelectMany(input => input.Variants).SelectMany(variant => variant.Slots).Select(slot => slot.Value).ToHashSet();
            Assert.Subset(fields, onDesk.ReadCase(onDesk.RuleSets).Facts.SelectMany(facts => facts.GivenKeys).Select(FieldOf).ToHashSet());
        }
    }

    [Fact]
    public void Every_chapter_is_typeset_with_an_entry_for_each_line_of_its_contents()
    {
        var sitting = shelf.Sitting(new Desk { Lang = Lang.Es });
        foreach (var set in sitting.Compilation.Ids.Select(id => id.ToString()))
        {
            foreach (var chapter in Contents.Of(sitting, set))
            {
                var entries = ChapterReport.Build(sitting.RuleSet(set), chapter.Name, sitting.Options).Blocks.OfType<Calculation>();
                Assert.Equal(chapter.Provisions.Select(provision => provision.Cite), entries.Select(entry => entry.Clause));
            }
        }
    }

    [Theory]
    [InlineData("e030@2026")]
    [InlineData("asce7@2022")]
    [InlineData("hirosawa@cajamarca")]
    public void Provisions_copied_into_a_draft_compile_and_change_no_result(string set)
    {
        var sitting = shelf.Sitting(new Desk());
        var started = new Drafting(sitting).Start(new AmendmentRequest(set, "draft"));
        var copied = Contents.Of(sitting, set).SelectMany(chapter => chapter.Provisions).Where(provision => provision.CanRestate)
            .Select(provision => Restatement.Of(sitting, new RestateRequest(set, provision.Name)));
        var drafted = shelf.Sitting(new Desk { Drafts = new() { [started.Path] = started.Text + string.Concat(copied) } });

        var check = new Drafting(drafted).Check(started.Path);

        Assert.DoesNotContain(check.Problems, problem => problem.Severity == Severity.Error);
        var example = Catalog.Cases(sitting).Select(listed => CaseFile.Read(sitting.Files.Shipped.Resolve(listed.File.Path))).First(file => file.Expect.Any(block => block.Set.ToString() == set));
        var results = new CaseReader(drafted.Compilation).Read(example, drafted.RuleSet(set), drafted.RuleSet(check.Set!)).Facts
            .Select(facts => new Evaluation(facts).Results.Select(result => $"{result} {result.Symbol.Label} {result.Marks.Length}").Order()).ToArray();
        Assert.Equal(results[0], results[1]);
    }

    private static string FieldOf(ValueKey key) => key.InCase[(key.InCase.IndexOf('.', StringComparison.Ordinal) + 1)..];

    public sealed class Shelf : IDisposable
    {
        private readonly ScratchFolder folder = new();
        private readonly ServiceProvider services = new ServiceCollection().AddSeismicRules().BuildServiceProvider();
        private readonly FileStore files;
        private readonly RuleShelf rules;

        public Shelf()
        {
            files = new FileStore(folder.Root);
            rules = new RuleShelf(files, services.GetServices<IAnalyzer>());
        }

        public void Dispose()
        {
            services.Dispose();
            folder.Dispose();
        }

        internal Sitting Sitting(Desk desk) => new(desk, files, rules);
    }
}
