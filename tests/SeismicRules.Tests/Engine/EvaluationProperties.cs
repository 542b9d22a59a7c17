using System.Globalization;
using System.Numerics;
using CsCheck;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Engine;

public class EvaluationProperties
{
    [Fact]
    public void Comparisons_and_rounding_agree_with_exact_rationals()
    {
        var compilation = Rules.Compile(
            """
            input a: number
            input b: number
            input c: number
            input d: number
            let order = if a * b - c < d then -1 else if a * b - c = d then 0 else 1
            let quotient = (c + d) / b >= a
            let rounded = round(a * b, 0.1)
            """);

        // Hundredths, with d on the exact value of a * b - c or one last digit beside it.
        Seeded.Check(Gen.Select(Gen.Int[-3000, 3000], Gen.Int[1, 3000], Gen.Int[-9000, 9000], Gen.Int[-1, 1]), 1500, drawn =>
        {
            var (a, b, c, nudge) = (drawn.Item1, drawn.Item2 % 3 == 0 ? 50 : drawn.Item2, drawn.Item3, drawn.Item4);
            var product = new BigInteger(a) * b;
            var d = product - (100 * c) + nudge;
            var run = compilation.Evaluate("t@1", $"{{a: {a}e-2, b: {b}e-2, c: {c}e-2, d: {d}e-4}}");
            Assert.Equal(-nudge, run.Get("order").Number);
            Assert.Equal(nudge >= 0 ? "true" : "false", run.Get("quotient").Text);
            Assert.Equal((double)(product.Sign * ((BigInteger.Abs(product) + 500) / 1000)) / 10, run.Get("rounded").Number);
        });
    }

    [Fact]
    public void Results_do_not_depend_on_the_units_of_the_case()
    {
        var length = Gen.OneOf(("m", 1m), ("cm", 100m), ("mm", 1000m), ("ft", 1 / 0.3048m));
        var force = Gen.OneOf(("tonf", 1m), ("kgf", 1000m), ("kN", 9.80665m), ("kg", 1000m));
        var storeys = Gen.Select(Gen.Int[24, 45], Gen.Int[50, 900], Gen.Int[5, 90]).Array[1, 8];
        Seeded.Check(Gen.Select(storeys, length, force, Gen.OneOf(180, 300, 500)), 25, drawn =>
        {
            Evaluation Run((string Name, decimal PerMetre) l, (string Name, decimal PerTonne) f)
            {
                var rows = drawn.Item1.Select(row => string.Create(
                    CultureInfo.InvariantCulture,
                    $"{{height: {row.Item1 * l.PerMetre / 10} {l.Name}, weight: {row.Item2 * f.PerTonne} {f.Name}, stiffness: {row.Item3 * 1000 * f.PerTonne / l.PerMetre} {f.Name}/{l.Name}}}"));
                var speed = string.Create(CultureInfo.InvariantCulture, $"{drawn.Item4 * l.PerMetre} {l.Name}/s");
                return Rules.Shipped.Evaluate("e030@2016", $"{{zone: 3, vs30: {speed}, category: B, system: concrete_dual, irregularities: [], storeys: [{string.Join(", ", rows)}]}}");
            }

            AssertSameResults(Run(("m", 1), ("tonf", 1)), Run(drawn.Item2, drawn.Item3));
        });
    }

    [Fact]
    public void Results_do_not_depend_on_the_order_of_declarations()
    {
        var yaml = File.ReadAllText(Repository.PathTo("rules/e030/cases/five-storeys.yaml"));
        var folders = Rules.Shipped.FindEdition(new SetId("e030", "2016"))!.Lineage.Select(edition => edition.Folder).ToList();
        Seeded.Check(Gen.Int, 4, seed =>
        {
            var shuffled = Rules.Shipped.With(folders.Select(folder => Shuffled(folder, new Random(seed))));
            AssertSameResults(Rules.Shipped.Evaluate("e030@2016", yaml), shuffled.Evaluate("e030@2016", yaml));
        });
    }

    private static RuleFolder Shuffled(RuleFolder folder, Random random)
    {
        var statements = folder.Trees.SelectMany(tree => tree.Statements.Select(statement => tree.Source[statement.Span])).ToArray();
        random.Shuffle(statements);
        return RuleFolder.Of(folder.Path, [SyntaxTree.Parse(new SourceText("shuffled.srl", string.Join('\n', statements)))], [])!;
    }

    private static void AssertSameResults(Evaluation expected, Evaluation actual)
    {
        var results = actual.Results.ToDictionary(result => result.Key.ToString());
        Assert.Equal(expected.Results.Count(), results.Count);
        Assert.Contains(expected.Results, result => result is { HasValue: true, Symbol.Name: "drift" });
        Assert.All(expected.Results, result => Assert.True(result.Agrees(results[result.Key.ToString()]), $"{result} became {results[result.Key.ToString()]}"));
    }
}
