using System.Text.Json;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Json;

namespace SeismicRules.Reports.Sweeps;

/// <summary>The JSON of a sweep: for each rule set its points, with results as <c>eval</c> writes them, and its break points.</summary>
internal static class SweepJson
{
    public static void WriteSweep(this Utf8JsonWriter json, SweepStudy study, string title, Lang lang)
    {
        json.WriteStartObject();
        json.WriteString("case", title);
        json.WriteStrings("vary", study.Inputs.Select(input => input.Name));
        json.WriteStartArray("runs");
        for (var set = 0; set < study.Cases.Count; set++)
        {
            json.WriteStartObject();
            json.WriteString("ruleset", study.SetOf(set).ToString());
            if (study.Cases[set].RuleSet.Edition.Notice is { } notice)
                json.WriteString("notice", notice.In(lang));
            json.WritePoints(study, set, lang);
            json.WriteBreaks(study, set);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("warnings", study.Warnings.Select(warning => warning.Message.In(lang)));
        json.WriteEndObject();
    }

    private static void WritePoints(this Utf8JsonWriter json, SweepStudy study, int set, Lang lang)
    {
        json.WriteStartArray("points");
        var columns = study.Columns.Index().Where(column => column.Item.Set == set).ToArray();
        foreach (var (line, row) in Rows(study).Where(at => columns.Any(column => at.Row.Cells[column.Index] is not null) && (at.Row.Side == Side.At || at.Row.Breaks[set] is { IsJump: true })))
        {
            json.WriteStartObject();
            json.WriteInputs(study, line, row);
            if (row.Side != Side.At)
                json.WriteString("side", row.Side == Side.Below ? "below" : "above");
            json.WriteStartObject("results");
            foreach (var (index, column) in columns)
            {
                json.WriteStartObject(column.Key.ToString());
                json.WriteResultFields(row.Cells[index]!, lang);
                json.WriteEndObject();
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteBreaks(this Utf8JsonWriter json, SweepStudy study, int set)
    {
        json.WriteStartArray("breaks");
        foreach (var (line, row) in Rows(study))
        {
            if (row.Side != Side.At || row.Breaks[set] is not { } found)
                continue;
            json.WriteStartObject();
            json.WriteInputs(study, line, row);
            json.WriteString("kind", found.IsJump ? "jump" : "corner");
            json.WriteString("in", found.Switch.In.FullName);
            if (found.Switch.Threshold is { } threshold)
                json.WriteString("threshold", threshold.ToString());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static IEnumerable<(SweepLine Line, SweepRow Row)> Rows(SweepStudy study) => study.Lines.SelectMany(line => line.Rows, (line, row) => (line, row));

    private static void WriteInputs(this Utf8JsonWriter json, SweepStudy study, SweepLine line, SweepRow row)
    {
        json.WriteStartObject("inputs");
        if (line.Setting is { } setting)
            json.WriteInput(study.Second!, setting);
        json.WriteInput(study.Across, row.Input);
        json.WriteEndObject();
    }

    private static void WriteInput(this Utf8JsonWriter json, SweptInput input, Result value)
    {
        json.WriteStartObject(input.Name);
        json.WritePropertyName("value");
        if (value.Number is null)
            json.WriteValue(value);
        else
            json.WriteFiniteValue(input.Unit.Count(value.Raw));
        if (input.Unit.Name.Length > 0)
            json.WriteString("unit", input.Unit.Name);
        json.WriteEndObject();
    }
}
