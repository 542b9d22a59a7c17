using System.Text.Json;
using SeismicRules.Engine.Impact;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Json;

namespace SeismicRules.Reports.Impact;

/// <summary>The JSON of an impact. Values are in the baseline's unit, and relative changes are fractions.</summary>
internal static class ImpactJson
{
    private static readonly (Fate Fate, string Name)[] Fates =
        [(Fate.Rises, "rise"), (Fate.Falls, "fall"), (Fate.Stays, "stay"), (Fate.Changes, "change"), (Fate.HasNoValue, "no_value"), (Fate.IsUnread, "unread")];

    private static readonly (string Name, double Share)[] Quantiles = [("p10", 0.1), ("median", 0.5), ("p90", 0.9)];

    public static void WriteImpact(this Utf8JsonWriter json, ImpactStudy study, IEnumerable<Diagnostic> messages, Lang lang)
    {
        json.WriteStartObject();
        json.WriteString("from", study.Before.RuleSet.Id.ToString());
        json.WriteString("to", study.After.RuleSet.Id.ToString());
        json.WriteString("inventory", study.Source.Name);
        json.WriteString("by", study.Source.GroupHead);
        json.WriteString("weighted_by", study.Source.WeightHead);
        json.WriteCount(study, study.Rows);
        json.WriteStartObject("results");
        foreach (var (position, result) in study.Shown.Index())
            json.WriteResult(study, result, position, lang);
        json.WriteEndObject();
        json.WriteObjects("first_unread", study.FirstUnread.Items, row =>
        {
            json.WriteRow(study, row.Line, row.Names);
            json.WriteString("problem", row.Problem.In(lang));
        });
        json.WriteStrings("notices", new[] { study.Before, study.After }.Select(facts => facts.RuleSet.Edition.Notice?.In(lang)).OfType<string>().Distinct());
        json.WriteStrings("warnings", messages.Where(message => message.Severity == Severity.Warning).Select(warning => warning.Message.In(lang)));
        json.WriteEndObject();
    }

    private static void WriteResult(this Utf8JsonWriter json, ImpactStudy study, ResultImpact result, int position, Lang lang)
    {
        json.WriteStartObject(result.After.ToString());
        if (result.Before.Value.Unit.Name is [_, ..] unit)
            json.WriteString("unit", unit);
        json.WriteTally(study, result, result.Tally);
        if (result.IsNumber)
        {
            json.WriteDistribution(study, result.Counts.Distribution);
            json.WriteObjects("largest_rises", result.Rises.Items, row => json.WriteChange(study, result, row));
            json.WriteObjects("largest_falls", result.Falls.Items, row => json.WriteChange(study, result, row));
        }
        else
        {
            json.WriteObjects("passages", result.Counts.Passages, passage => json.WritePassage(study, passage.Key, passage.Value));
            json.WriteObjects("first_changes", result.Rises.Items, row => json.WriteChange(study, result, row));
        }

        static string Name(State state) => state == State.None ? "value" : state.Name();
        json.WriteObjects("states", result.Counts.Absences, absence => json.WritePassage(study, (Name(absence.Key.From), Name(absence.Key.To)), absence.Value.Count));
        json.WriteNumber("traced", result.Causes.Rows);
        json.WriteObjects("causes", result.Causes.Shares, share =>
        {
            json.WriteString("name", share.Cause.Name);
            json.WriteNumber("rows", share.Rows);
            if (share.MeanEffect is not { } effect)
                return;
            json.WriteFinite("raises", share.Raises);
            json.WriteFinite("lowers", share.Lowers);
            json.WriteFinite("mean_effect", result.Before.Value.Unit.Count(effect));
        });
        if (result.IsAsked && study.Source.GroupHead is not null)
        {
            json.WriteObjects("groups", study.Groups.All, group =>
            {
                json.WriteString("name", group.Name);
                json.WriteCount(study, group.Tallies[position].All);
                json.WriteTally(study, result, group.Tallies[position]);
            });
        }

        if (result.Marks.Count > 0)
            json.WriteMarks([.. result.Marks], lang);
        json.WriteEndObject();
    }

    private static void WriteTally(this Utf8JsonWriter json, ImpactStudy study, ResultImpact result, Tally tally)
    {
        void Write(bool byWeight)
        {
            foreach (var (fate, name) in Fates)
                json.WriteFinite(name, tally[fate].By(byWeight));
            if (!result.IsNumber || tally.Means(byWeight) is not var (from, to))
                return;
            json.WriteFinite("mean_from", result.Before.Value.Unit.Count(from));
            json.WriteFinite("mean_to", result.Before.Value.Unit.Count(to));
        }

        Write(byWeight: false);
        if (!study.IsWeighted)
            return;
        json.WriteStartObject("weighted");
        Write(byWeight: true);
        json.WriteEndObject();
    }

    private static void WriteDistribution(this Utf8JsonWriter json, ImpactStudy study, Distribution distribution)
    {
        json.WriteStartObject("distribution");
        json.WriteFinite("least", distribution.Least);
        foreach (var (name, share) in Quantiles)
            json.WriteFinite(name, distribution.Quantile(share, study.IsWeighted) ?? double.NaN);
        json.WriteFinite("greatest", distribution.Greatest);
        json.WriteNumber("from_zero", distribution.FromZero.Rows);
        json.WriteObjects("bands", distribution.Bands(), band =>
        {
            json.WriteFinite("from", band.From);
            json.WriteFinite("to", band.To);
            json.WriteCount(study, band.Count);
        });
        json.WriteEndObject();
    }

    private static void WriteChange(this Utf8JsonWriter json, ImpactStudy study, ResultImpact result, ChangedRow row)
    {
        json.WriteRow(study, row.Line, row.Names);
        if (row.Texts is var (from, to))
        {
            json.WriteString("from", from);
            json.WriteString("to", to);
            return;
        }

        json.WriteFinite("from", result.Before.Value.Unit.Count(row.From));
        json.WriteFinite("to", result.Before.Value.Unit.Count(row.To));
    }

    private static void WritePassage(this Utf8JsonWriter json, ImpactStudy study, (string From, string To) passage, Measure count)
    {
        json.WriteString("from", passage.From);
        json.WriteString("to", passage.To);
        json.WriteCount(study, count);
    }

    private static void WriteRow(this Utf8JsonWriter json, ImpactStudy study, int line, string[] names)
    {
        json.WriteNumber("line", line);
        json.WriteStartObject("cells");
        foreach (var (head, name) in study.Source.NameHeads.Zip(names).DistinctBy(cell => cell.First))
            json.WriteString(head, name);
        json.WriteEndObject();
    }

    private static void WriteCount(this Utf8JsonWriter json, ImpactStudy study, Measure count)
    {
        json.WriteNumber("rows", count.Rows);
        if (study.IsWeighted)
            json.WriteFinite("weight", count.Weight);
    }

    private static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
