using System.Globalization;
using System.Text;
using CsCheck;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Inventories.Writers;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Tests.Plans;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Inventories;

public class BatchAgreementTests
{
    public static TheoryData<string> SetsOfBuildings =>
        [.. Rules.Shipped.Ids.Where(id => !id.IsModule && Rules.Shipped.GetRuleSet(id).Results.Any(value => value.CanBeGiven)).Select(id => id.ToString())];

    [Theory]
    [MemberData(nameof(SetsOfBuildings))]
    public void Batch_writes_for_a_row_what_eval_and_explain_get_from_the_same_case(string id)
    {
        var blank = new Facts(Rules.Shipped.Get(id));
        var random = new RandomRows(blank, 3);
        var inputs = blank.RuleSet.Results.Where(value => value.CanBeGiven).SelectMany(blank.Keys).ToList();
        var results = blank.RuleSet.Results.SelectMany(blank.Keys).ToList();
        var rows = Enumerable.Range(0, 6).Select(row => inputs.ConvertAll(key => key.Value.Type is TextType && row % 3 > 0 ? "" : Cell(key, random.Value(key, blank.Texts), blank))).ToList();
        using var folder = new ScratchFolder();
        var inventory = folder.Write("in.tsv", string.Concat(rows.Prepend(inputs.ConvertAll(key => key.InCase)).Select(row => $"row\t{string.Join('\t', row)}\n")));

        var outcome = Seismic.Run(["batch", id, inventory, "--input-decimal", "point", "--results", .. results.Select(key => key.ToString())]);
        var written = BatchTests.Rows(outcome).Skip(1).Select(row => row[(1 + inputs.Count)..]).ToList();
        Assert.True(written.Count == rows.Count, outcome.Error);
        Assert.Contains(written, row => row[^1].Length == 0);
        foreach (var (row, cells) in rows.Zip(written))
        {
            var file = inputs.Zip(row).Where(cell => cell.Second.Length > 0).Aggregate(CaseFile.Blank, (read, cell) => read.With($"{cell.First.InCase}={cell.Second}"));
            if (cells[^1].Length > 0)
            {
                Assert.Throws<DiagnosticException>(() => new CaseReader(Rules.Shipped).Read(file, blank.RuleSet));
                continue;
            }

            var evaluation = new Evaluation(new CaseReader(Rules.Shipped).Read(file, blank.RuleSet).Facts[0]);
            Assert.Equal(results.Select(key => (key, Written(evaluation[key]))), results.Zip(cells));
        }
    }

    [Fact]
    public void A_number_is_written_and_tidied_as_the_format_G15_would()
    {
        var sizes = Gen.OneOf(Gen.Double[1, 10], Gen.Int[1, 99_999].Select(n => n / 8.0), Gen.Int[-40, 40].Select(n => 1 + (n * 1.1e-16)));
        Gen.Select(sizes, Gen.Int[-8, 17], Gen.Bool, (size, power, isNegative) => size * Math.Pow(10, power) * (isNegative ? -1 : 1)).Sample(
            number =>
            {
                var expected = number.ToString("G15", CultureInfo.InvariantCulture);
                var text = new TextBuffer();
                using var written = new MemoryStream();
                text.Append(number, '.');
                text.Flush(written);
                Assert.Equal(expected, Encoding.UTF8.GetString(written.ToArray()));
                Assert.Equal(double.Parse(expected, CultureInfo.InvariantCulture), Decimals.Tidy(number));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 20_000,
            threads: 1);
    }

    private static string Written(Result result) =>
        result.Number?.ToString("G15", CultureInfo.InvariantCulture) ?? (result.Members is { } members ? Members(members) : result.Text);

    private static string Members(IEnumerable<OptionSymbol> members) => string.Join('+', members.Select(option => option.Name).DefaultIfEmpty("none"));

    private static string Cell(ValueKey key, double value, Facts facts) => States.IsMissing(value) ? "" : key.Value.Type switch
    {
        NumberType => key.Value.Unit.Show(value),
        BooleanType => value == 1 ? "yes" : "no",
        ChoiceType type => type.Choice.Options[(int)value].Name,
        SetType type => Members(Sets.Members(value, type.Choice)),
        _ => facts.Texts[value],
    };
}
