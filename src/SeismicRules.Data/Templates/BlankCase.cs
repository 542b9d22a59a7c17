using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Templates;

/// <summary>Evaluates a case that gives nothing, to learn which inputs matter most and what becomes of each that is left blank.</summary>
internal sealed class BlankCase
{
    private readonly List<Evaluation> evaluations;
    private readonly HashSet<DeclaredSymbol> asked;

    /// <param name="ruleSets">The rule sets.</param>
    /// <param name="results">The results that matter, if not the headline ones.</param>
    public BlankCase(IReadOnlyList<RuleSet> ruleSets, IReadOnlyCollection<ValueSymbol>? results)
    {
        evaluations = [.. ruleSets.Select(ruleSet => new Evaluation(new Facts(ruleSet)))];
        var main = results is { Count: > 0 } ? results : ruleSets.SelectMany(ruleSet => ruleSet.Headline).Select(shown => shown.Value);
        asked = [.. main.SelectMany(ResultsOf).SelectMany(result => result.Needs).Select(need => need.Symbol)];
    }

    public bool IsMain(ListSymbol list) => list is { IsOptional: false, IsEmptyByDefault: false } || asked.Contains(list);

    public Blank Describe(Blank blank) => blank with
    {
        IsMain = blank.Inputs.Any(input => input is { Definition: null, IsOptional: false, IsInformative: false } || asked.Contains(input)),
        IfBlank = blank.Inputs.SelectMany(ResultsOf).Select(IfBlank).Distinct().ToList() is [var agreed] ? agreed : null,
    };

    private IEnumerable<Result> ResultsOf(ValueSymbol value) => evaluations.First(evaluation => evaluation.RuleSet.Scopes.Contains(value.Scope)).ResultsOf(value);

    private static LocalText? IfBlank(Result result)
    {
        if (result.Needs is [{ Instead: [_, ..] instead }] && string.Join(", ", instead.Select(need => need.Symbol.Name).Distinct()) is var names)
            return new($"If blank, from: {names}", $"En blanco, se obtiene de: {names}");

        // A default that reads other values may change once they are given.
        var value = result.State != State.None || result.Symbol.Dependencies.Length > 0 ? null : result.Symbol.Type switch
        {
            BooleanType => result.Raw == 0 ? new LocalText("no", "no") : new("yes", "sí"),
            ChoiceType type => new(type.Choice.Options[(int)result.Raw].Name),
            NumberType => new(result.Symbol.Unit.Show(result.Raw)),
            _ => null,
        };
        return value is null ? null : new($"If blank: {value.En}", $"En blanco: {value.In(Lang.Es)}");
    }
}
