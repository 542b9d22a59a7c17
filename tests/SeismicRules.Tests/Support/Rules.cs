using Microsoft.Extensions.DependencyInjection;
using SeismicRules.Data;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Rules;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Tests.Support;

/// <summary>Compiles and evaluates rules that a test writes in place, beside the shipped ones.</summary>
internal static class Rules
{
    public static Compilation Shipped { get; } = new ServiceCollection().AddSeismicRules().BuildServiceProvider().GetRequiredService<RuleLibrary>().Load().Compilation;

    /// <summary>One edition for each text. A text with no header gets one: the first is <c>t@1</c>, and each later one amends the one before.</summary>
    public static Compilation Compile(params string[] editions) => Shipped.With(editions.Select((text, i) =>
    {
        var header = text.Contains("ruleset ") || text.StartsWith("module ", StringComparison.Ordinal) ? "" : $"\nruleset t edition {i + 1}{(i > 0 ? $" amends {i}" : "")}\n";
        return RuleFolder.Of($"{i + 1}", [SyntaxTree.Parse(new SourceText($"{i + 1}/rules.srl", text + header))], [])!;
    }));

    public static RuleSet Get(this Compilation compilation, string id) => compilation.GetRuleSet(SetId.Parse(id));

    /// <summary>The case is the text of a case file or, in braces, only its inputs.</summary>
    public static Evaluation Evaluate(this Compilation compilation, string id, string yaml = "{}") => compilation.EvaluateAll(yaml, id)[0];

    public static Evaluation[] EvaluateAll(this Compilation compilation, string yaml, params string[] ids)
    {
        var ruleSets = ids.Select(compilation.Get).ToList();
        Assert.Empty(ruleSets.SelectMany(ruleSet => ruleSet.Diagnostics));
        var file = CaseFile.Parse(new SourceText("case.yaml", yaml.StartsWith('{') ? $"inputs: {yaml}" : yaml));
        return [.. new CaseReader(compilation).Read(file, ruleSets).Facts.Select(facts => new Evaluation(facts))];
    }

    public static Evaluation Evaluate(string rules, string yaml = "{}") => Compile(rules).Evaluate("t@1", yaml);

    public static Result Get(this Evaluation evaluation, string key) =>
        evaluation.ResultsOf(KeyText.Resolve(evaluation.RuleSet, key, new Location("test"))).Single();
}
