using System.Text.Json;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Reports.Json;

/// <summary>The JSON of results. Names and values are the same in every language; only reasons, marks and clauses follow it.</summary>
internal static class EvaluationJson
{
    public static void WriteEvaluation(this Utf8JsonWriter json, Evaluation evaluation, string title, Lang lang)
    {
        json.WriteStartObject();
        json.WriteString("ruleset", evaluation.RuleSet.Id.ToString());
        json.WriteString("case", title);
        if (evaluation.RuleSet.Edition.Notice is { } notice)
            json.WriteString("notice", notice.In(lang));
        json.WriteStartObject("results");
        foreach (var result in evaluation.Results)
        {
            json.WriteStartObject(result.Key.ToString());
            json.WriteResultFields(result, lang);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    public static void WriteResultFields(this Utf8JsonWriter json, Result result, Lang lang)
    {
        json.WritePropertyName(result.HasValue ? "value" : "state");
        json.WriteValue(result);
        if (result.HasValue && result.Unit.Name.Length > 0)
            json.WriteString("unit", result.Unit.Name);
        if (result.Comparison?.Ratio is { } ratio)
            json.WriteNumber("ratio", Language.Decimals.Tidy(ratio));
        if (result.State == State.Undetermined)
            json.WriteStrings("needs", Need.Names(result.Needs));
        if (result.Reason is { } reason)
            json.WriteString("reason", reason.Text.In(lang));
        if (result is { State: State.Error, Reason.Where: var where })
            json.WriteString("where", Words.Place(where));
        if (result.Symbol.Cite is { } cite)
            json.WriteString("cite", cite.In(lang));
        if (result.Symbol.IsInput && result.HasValue)
            json.WriteString("origin", result.Origin.ToString().ToLowerInvariant());
        if (result.Marks.Length > 0)
            json.WriteMarks(result.Marks, lang);
    }

    /// <summary>A number in the unit shown, a boolean, an array for a set, or else a word: an option, a text, a verdict or a state.</summary>
    public static void WriteValue(this Utf8JsonWriter json, Result result)
    {
        if (result.Number is { } number)
            json.WriteNumberValue(number);
        else if (result.Members is { } members)
            json.WriteStrings(members.Select(option => option.Name));
        else if (result is { HasValue: true, IsCheck: false, Symbol.Type: BooleanType })
            json.WriteBooleanValue(result.Raw == 1);
        else if (result is { HasValue: true, Symbol.Type: RowType })
            json.WriteNumberValue(result.Raw + 1);
        else
            json.WriteStringValue(result.Text);
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WritePropertyName(name);
        json.WriteStrings(texts);
    }

    private static void WriteStrings(this Utf8JsonWriter json, IEnumerable<string> texts)
    {
        json.WriteStartArray();
        foreach (var text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    public static void WriteMarks(this Utf8JsonWriter json, Mark[] marks, Lang lang)
    {
        json.WriteStartArray("marks");
        foreach (var mark in marks)
        {
            json.WriteStartObject();
            json.WriteString("kind", mark.Syntax.Keyword);
            json.WriteString("on", mark.Owner.FullName);
            json.WriteString("text", mark.Text.In(lang));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
