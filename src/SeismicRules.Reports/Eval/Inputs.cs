using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Eval;

/// <summary>The inputs that the case gives, and those derived or defaulted that its results read.</summary>
internal sealed class Inputs(ReportKit kit, Evaluation evaluation, HashSet<ValueSymbol> used)
{
    public Section Section()
    {
        var ruleSet = evaluation.RuleSet;
        var inputs = ruleSet.Results.Concat(ruleSet.Values.Where(value => !value.Scope.IsRoot))
            .Where(value => value.Kind == ValueKind.Input && value.Binding is null && evaluation.ResultsOf(value).Any(Counts)).Select(ResultTables.Whole).ToArray();
        var lines = inputs.Where(shown => ResultTables.RowIndex(shown) is null)
            .SelectMany(shown => kit.Tables.Lines(evaluation.ResultsOf(shown).Where(Counts), result => Cell.Text(kit.Values.Of(result.Origin)))).ToArray();
        return new Section(
            kit.Words("Inputs", "Datos"),
            [
                .. lines.Length == 0 ? [] : new[] { kit.Tables.Listed("", lines, new Column(kit.Words("Origin", "Origen"))) },
                .. inputs.Where(shown => ResultTables.RowIndex(shown) is not null).GroupBy(shown => shown.Value.Indices[ResultTables.RowIndex(shown)!.Value].Type)
                    .SelectMany(same => Along(same.Key, [.. same])),
                .. ruleSet.Lists.Where(list => evaluation.Facts.RowCount(list) > 0).DistinctBy(list => list.Name)
                    .Select(list => new Section(kit.Labels.Of(list), [.. Along(new RowType(list), [.. list.Fields.Select(ResultTables.Whole)])], SectionRole.Detail)),
            ]);
    }

    private bool Counts(Result result) => result.Origin == Origin.Given || (ResultTables.Speaks(result) && used.Contains(result.Symbol));

    private IEnumerable<Block> Along(RuleType over, Shown[] values)
    {
        var filled = values.Where(shown => evaluation.ResultsOf(shown).Any(result => result.Origin != Origin.Given && Counts(result))).Select(shown => kit.Labels.Of(shown.Value)).ToArray();
        var table = kit.Tables.Along(evaluation, "", over, values, null, Counts);
        return filled.Length == 0 ? table : table.Append(new Paragraph(
            kit.Words("Derived or by default where the case does not give it: ", "Calculado o por defecto donde el caso no lo indica: ") + string.Join("; ", filled) + ".", ParagraphStyle.Note));
    }
}
