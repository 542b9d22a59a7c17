using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Eval;

/// <summary>Every check that could be made, with its two sides and their ratio.</summary>
internal sealed class Checks(ReportKit kit, Evaluation evaluation)
{
    public static IEnumerable<Result> Made(Evaluation evaluation) =>
        evaluation.RuleSet.Results.Where(value => value.Kind == ValueKind.Check).SelectMany(evaluation.ResultsOf).Where(result => result.HasValue);

    public Section Section()
    {
        var made = Made(evaluation).Select(check => new { Check = check, check.Comparison }).ToArray();
        var compares = made.Any(one => one.Comparison is not null);
        Column[] sides = compares ? [new(kit.Words("Demand", "Demanda")), new(""), new(kit.Words("Capacity or limit", "Capacidad o límite")), new(kit.Words("Ratio", "Razón"))] : [];
        var table = new Table(
            "",
            [new(kit.Words("Check", "Verificación")), .. sides, new(kit.Words("Verdict", "Resultado")), new(kit.Words("Clause", "Referencia"))],
            [.. made.Select(one => new Row([
                Cell.Text(kit.Labels.Of(one.Check)) with { Marks = kit.Marks.Of(one.Check.Marks) },
                .. one.Comparison is { } comparison ? Sides(one.Check, comparison) : sides.Select(_ => Cell.Empty),
                kit.Values.Bare(one.Check),
                Cell.Text(new Muted(kit.Labels.Cite(one.Check.Symbol)))]))]);
        return new Section(kit.Words("Checks", "Verificaciones"), made.Length == 0 ? [] : [table]);
    }

    private IEnumerable<Cell> Sides(Result check, Comparison comparison)
    {
        var side = Thresholds.Unmarked(comparison.Expression.Operands.OrderBy(operand => Thresholds.Unmarked(operand) is BoundLiteral ? 1 : 0).First());
        var unit = DisplayUnits.Of(side, check.Symbol.Scope.Units);
        var (demand, capacity) = Figure.Apart(kit.Values.Figure(comparison.Demand, unit), kit.Values.Figure(comparison.Capacity, unit));

        // At a ratio of exactly 1, only the sign explains the verdict.
        var sign = comparison.Expression.Operation is Operation.Less or Operation.Greater ? "<" : "≤";
        return [Cell.Number(demand), Cell.Text(sign), Cell.Number(capacity), comparison.Ratio is { } ratio ? Cell.Number(Figure.Ratio(ratio)) : Cell.Empty];
    }
}
