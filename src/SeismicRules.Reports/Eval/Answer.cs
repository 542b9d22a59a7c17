using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Eval;

/// <summary>The few sentences that a report opens with: the main results, the checks, and what is missing.</summary>
internal sealed class Answer(ReportKit kit, Evaluation evaluation)
{
    private const int MostResults = 3;
    private const int MostFailures = 4;

    private List<Shown> Headline => evaluation.RuleSet.Headline;

    public IEnumerable<Block> Sentences()
    {
        var (lead, missing) = (MainResults(), Missing());
        if (lead.IsEmpty && missing.IsEmpty && !evaluation.Results.Any(result => !result.Symbol.IsInput && ResultTables.Speaks(result)))
            lead = kit.Words("The case gives too little for any result.", "El caso no da datos suficientes para ningún resultado.");
        return new[] { new Paragraph(lead, ParagraphStyle.Lead), new Paragraph(Verdicts(), ParagraphStyle.Lead), new Paragraph(missing) }.Where(paragraph => !paragraph.Text.IsEmpty);
    }

    // A long headline runs from parameters to conclusions. A conclusion is worked out, and is a quantity, is checked, or feeds no other.
    private Prose MainResults()
    {
        var known = Headline.Where(shown => evaluation.ResultsOf(shown).Any(ResultTables.Speaks)).ToArray();
        var statable = known.Where(shown => ResultTables.RowIndex(shown) is null || evaluation.ResultsOf(shown).Any(result => result.Number is not null)).ToArray();
        var feeding = known.SelectMany(shown => shown.Value.Closure().Where(value => value != shown.Value)).ToHashSet();
        var checkedValues = evaluation.RuleSet.Values.Where(value => value.Kind == ValueKind.Check).SelectMany(check => check.Dependencies).ToHashSet();
        bool IsConclusion(ValueSymbol value) => !feeding.Contains(value) || (value.Kind != ValueKind.Column && (value.Unit.Name.Length > 0 || checkedValues.Contains(value)));
        var conclusions = statable.Where(shown => Headline.Count <= MostResults || IsConclusion(shown.Value)).OrderBy(shown => shown.Value.Kind == ValueKind.Column ? 1 : 0).ToArray();
        var main = conclusions.Take(MostResults).ToHashSet();
        return Prose.Join(" ", statable.Where(main.Contains).Select(shown => (Prose)$"{kit.Labels.Of(shown.Value)}: {Stated(shown)}."));
    }

    private Prose Stated(Shown shown)
    {
        var results = evaluation.ResultsOf(shown).Where(result => result.State != State.Na).ToArray();
        Prose Value(Result result) => new Strong(kit.Values.Of(result));
        Prose Placed(Result result) => $"{Value(result)} ({kit.Labels.Place(result)})";
        if (ResultTables.RowIndex(shown) is null || results.Length == 1)
            return results.All(results[0].Agrees) && shown.Fixed.All(position => position is null) && ResultTables.RowIndex(shown) is null && results.Length == evaluation.ResultsOf(shown).Count() ? Value(results[0]) : Prose.List(results.Select(Placed), kit.Options);
        var greatest = results.Where(result => result.HasValue).MaxBy(result => result.Raw)!;
        return results.All(result => result.HasValue)
            ? kit.Say($"up to {Placed(greatest)}", $"hasta {Placed(greatest)}")
            : kit.Say($"up to {Placed(greatest)} among those with a value", $"hasta {Placed(greatest)} entre los que tienen valor");
    }

    private Prose Verdicts()
    {
        var made = Checks.Made(evaluation).ToArray();
        var failed = made.Where(check => check.Fails).GroupBy(check => check.Symbol).ToArray();
        var (count, failures) = (made.Length, made.Count(check => check.Fails));
        var open = evaluation.Results.Count(result => result is { IsCheck: true, State: State.Undetermined or State.Refer or State.Error });
        Prose Failure(IGrouping<ValueSymbol, Result> same)
        {
            var worst = WorkedExamples.Governing([.. same]);
            var place = (same.Count() == 1 ? "" : worst.Comparison is null
                ? kit.Words($"{same.Count()} times, first in ", $"{same.Count()} veces, la primera en ")
                : kit.Words($"{same.Count()} times, worst in ", $"{same.Count()} veces, la peor en ")) + kit.Labels.Place(worst);
            var details = Prose.Join("; ", [place, worst.Comparison?.Ratio is { } ratio ? kit.Say($"ratio {Figure.Ratio(ratio)}", $"razón {Figure.Ratio(ratio)}") : Prose.Empty]);
            return Prose.Join(" ", [kit.Words($"“{kit.Labels.Of(same.Key)}”", $"«{kit.Labels.Of(same.Key)}»"), details.IsEmpty ? details : (Prose)$"({details})"]);
        }

        var named = Prose.List([.. failed.Take(MostFailures).Select(Failure), .. failed.Length > MostFailures ? [kit.Words("others", "otras")] : Array.Empty<Prose>()], kit.Options);
        var verdict = (count, failures) switch
        {
            (0, _) => Prose.Empty,
            (1, 0) => kit.Words("The one check that could be made passes.", "La única verificación que se pudo hacer se cumple."),
            (_, 0) => kit.Words($"All {count} checks that could be made pass.", $"Se cumplen las {count} verificaciones que se pudieron hacer."),
            (1, _) => kit.Say($"{new Strong("The one check that could be made fails")}: {named}.", $"{new Strong("No se cumple la única verificación que se pudo hacer")}: {named}."),
            _ => kit.Say(
                $"{new Strong($"{failures} of {count} checks {(failures == 1 ? "fails" : "fail")}")}: {named}.",
                $"{new Strong($"No se {(failures == 1 ? "cumple" : "cumplen")} {failures} de {count} verificaciones")}: {named}."),
        };
        return Prose.Join(" ", [verdict, open switch
        {
            0 => "",
            1 => kit.Words("One check has no verdict.", "Una verificación queda sin veredicto."),
            _ => kit.Words($"{open} checks have no verdict.", $"{open} verificaciones quedan sin veredicto."),
        }]);
    }

    private Prose Missing()
    {
        var open = Headline.Where(shown => evaluation.ResultsOf(shown).Any(result => result.State == State.Undetermined)).Select(shown => kit.Labels.Of(shown.Value)).Distinct().ToArray();
        return open.Length == 0 ? Prose.Empty : kit.Words("Undetermined, in whole or in part, for lack of data: ", "Queda indeterminado, en todo o en parte, por falta de datos: ") + string.Join("; ", open) + ".";
    }
}
