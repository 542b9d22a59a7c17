using System.Text.Json;
using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Text;

namespace SeismicRules.Reports.Json;

internal static class ComparisonJson
{
    public static void WriteComparison(this Utf8JsonWriter json, CaseComparison comparison, string title, Lang lang)
    {
        json.WriteStartObject();
        json.WriteStartArray("runs");
        foreach (var run in comparison.Runs)
            json.WriteEvaluation(run, title, lang);
        json.WriteEndArray();
        json.WriteStartArray("changes");
        foreach (var contrast in comparison.Contrasts)
        {
            foreach (var change in contrast.Changes)
                json.WriteChange(contrast, change);
        }

        json.WriteEndArray();
        json.WriteOneSided("added", comparison, contrast => contrast.Added);
        json.WriteOneSided("repealed", comparison, contrast => contrast.Dropped);
        json.WriteStrings("warnings", comparison.Warnings.Select(warning => warning.Message.In(lang)));
        json.WriteEndObject();
    }

    // Both numbers and the effects are in the baseline's unit. Between different codes the one cause is the code.
    private static void WriteChange(this Utf8JsonWriter json, Contrast contrast, Change change)
    {
        var unit = change.From.Unit;
        var set = contrast.Other.RuleSet.Id.ToString();
        json.WriteStartObject();
        json.WriteString("ruleset", set);
        json.WriteString("name", change.From.Key.ToString());
        json.WritePropertyName("from");
        json.WriteValue(change.From);
        json.WritePropertyName("to");
        if (change.Amount is null)
            json.WriteValue(change.To);
        else
            json.WriteFiniteValue(unit.Count(change.To.Raw));
        if ((change.From.HasValue ? unit : change.To.Unit).Name is [_, ..] name)
            json.WriteString("unit", name);

        json.WriteStartArray("causes");
        if (!contrast.IsOfEditions)
            json.WriteCause(set, "code", change.Amount / unit.Factor);
        foreach (var (cause, amount) in contrast.CausesOf(change))
            json.WriteCause(cause.Name, cause.Parts is [var only] ? only.IsGiven ? "input" : "provision" : "joint", amount / unit.Factor);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteCause(this Utf8JsonWriter json, string name, string kind, double? effect)
    {
        json.WriteStartObject();
        json.WriteString("name", name);
        json.WriteString("kind", kind);
        json.WriteFinite("effect", effect);
        json.WriteEndObject();
    }

    private static void WriteOneSided(this Utf8JsonWriter json, string property, CaseComparison comparison, Func<Contrast, IEnumerable<Result>> results)
    {
        json.WriteStartArray(property);
        foreach (var contrast in comparison.Contrasts)
        {
            foreach (var result in results(contrast))
            {
                json.WriteStartObject();
                json.WriteString("ruleset", contrast.Other.RuleSet.Id.ToString());
                json.WriteString("name", result.Key.ToString());
                json.WriteEndObject();
            }
        }

        json.WriteEndArray();
    }
}
