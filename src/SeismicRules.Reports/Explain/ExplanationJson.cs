using System.Text.Json;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Json;

namespace SeismicRules.Reports.Explain;

/// <summary>An explanation as a flat list of steps that name each other, so that a value read many times is written once.</summary>
internal static class ExplanationJson
{
    public static void WriteExplanation(this Utf8JsonWriter json, string caseTitle, IReadOnlyList<Result> results, Lang lang)
    {
        json.WriteStartObject();
        json.WriteString("ruleset", results[0].Evaluation.RuleSet.Id.ToString());
        json.WriteString("case", caseTitle);
        json.WriteStrings("explains", results.Select(result => result.Key.ToString()));
        json.WriteStartObject("steps");
        foreach (var (result, operands) in Derivation.Steps(results))
        {
            json.WriteStartObject(result.Key.ToString());
            json.WriteString("label", result.Symbol.Label.In(lang));
            json.WriteResultFields(result, lang);
            WriteDefinition(json, result);
            json.WriteStrings("reads", operands.Select(operand => operand.Key.ToString()));
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteDefinition(Utf8JsonWriter json, Result result)
    {
        switch (Derivation.Definition(result))
        {
            case BoundLookup lookup:
                json.WriteString("table", lookup.Table.Name);
                var match = result.Evaluation.Inspect(result.Key).RowOf(lookup);
                int[] rows = match.IsFound ? [match.Row, match.Upper] : [];
                json.WriteStrings("rows", rows.Distinct().Select(row => $"{string.Join(" | ", lookup.Table.Rows[row].Conditions.Select(Typed))} || {lookup.Cells[row]}"));
                break;
            case { } formula:
                json.WriteString("formula", formula.ToString());
                break;
        }
    }

    private static string Typed(Language.Tables.BoundCondition condition) => condition.Keys is [var key, ..] ? key : condition.Syntax.ToString();
}
