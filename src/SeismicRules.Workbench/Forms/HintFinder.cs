using System.Globalization;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;

namespace SeismicRules.Workbench.Forms;

/// <summary>Finds what the form should ask for first, and what the rules take for the fields left empty.</summary>
internal sealed class HintFinder(Sitting sitting)
{
    private const int MostRowsHinted = 100;

    private readonly ReportKit kit = new(sitting.Options);

    public FormHints Find(IEnumerable<Facts> read)
    {
        var evaluations = read.Select(facts => new Evaluation(facts)).ToArray();
        var defaults = evaluations.SelectMany(evaluation => evaluation.RuleSet.Values.Where(value => value is { CanBeGiven: true, Definition: not null })
            .SelectMany(value => evaluation.Facts.Keys(value).TakeWhile(key => value.List is null || key.First < MostRowsHinted))
            .Where(key => !evaluation.Facts.IsGiven(key)).Select(key => evaluation[key]).Where(result => result.HasValue));
        return new FormHints(
            [.. evaluations.SelectMany(Needs).Select(need => need.Symbol is ValueSymbol { List: { } list } ? $"{list.Name}.{need.Symbol.Name}" : need.Symbol.Name).Distinct()],
            defaults.GroupBy(result => sitting.Desk.Case.LayerOf(result.Symbol.Scope.Edition)).ToDictionary(
                layer => layer.Key,
                layer => layer.GroupBy(result => result.Key.InCase).ToDictionary(key => key.Key, key => key.Select(Words).Distinct().ToArray())));
    }

    // Optional data is asked for only where it is all that is lacking, and no headline result has a value without it.
    private static IEnumerable<Need> Needs(Evaluation evaluation)
    {
        var headline = evaluation.RuleSet.Headline.Select(shown => (shown.Value, Results: evaluation.ResultsOf(shown).ToArray())).ToArray();
        var needs = headline.SelectMany(item => Gaps.Needs(evaluation, item.Value, item.Results)).ToArray();
        var required = needs.Where(need => need.Symbol is not (ValueSymbol { IsOptional: true } or ListSymbol { IsOptional: true })).ToArray();
        var asked = required.Length > 0 || Array.Exists(headline, item => Array.Exists(item.Results, result => result.HasValue)) ? required : needs;

        // A place is easier to give than what a table derives from it.
        return asked.SelectMany(need => need.Instead.Where(other => other.Symbol is ValueSymbol { Type: TextType }).Append(need));
    }

    private string Words(Result result) => result.Number is { } number
        ? $"{double.Parse(number.ToString("G5", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture)} {result.Unit}".TrimEnd()
        : kit.Values.Words(result.Evaluation, result.Symbol.Type, result.Raw);
}
