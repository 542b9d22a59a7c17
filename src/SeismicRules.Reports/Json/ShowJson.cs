using System.Text.Json;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Reports.Json;

/// <summary>The JSON of <c>show</c>.</summary>
internal static class ShowJson
{
    public static void WriteEdition(this Utf8JsonWriter json, Edition edition, Lang lang)
    {
        json.WriteStartObject();
        json.WriteString("ruleset", edition.Id.ToString());
        json.WriteString("title", edition.Title.In(lang));
        json.WriteString("text", EditionPrinter.Print(edition));
        json.WriteStartArray("provisions");
        foreach (var provision in EditionPrinter.Chapters(edition).SelectMany(chapter => chapter.Provisions))
        {
            json.WriteStartObject();
            json.WriteString("name", provision.Name);
            json.WriteProvisionFields(edition, provision, lang);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void WriteHistory(this Utf8JsonWriter json, ProvisionHistory history, Lang lang)
    {
        json.WriteStartObject();
        json.WriteString("ruleset", history.Edition.Id.ToString());
        json.WriteString("name", history.Name);
        json.WriteString("provision", history.Standing.Provision!.Name);
        json.WriteBoolean("in_force", !history.IsRepealed);
        json.WriteProvisionFields(history.Standing.Edition, history.Standing.Provision, lang);
        json.WriteSteps("history", history.Steps, withText: true, lang);
        json.WriteSteps("later", history.Later, withText: false, lang);
        json.WriteEndObject();
    }

    private static void WriteProvisionFields(this Utf8JsonWriter json, Edition edition, Provision provision, Lang lang)
    {
        json.WriteString("kind", provision.Syntax.Kind);
        json.WriteString("chapter", provision.Chapter);
        json.WriteString("label", provision.Syntax.Attributes.TextOf("label")?.In(lang));
        json.WriteString("cite", provision.Syntax.Attributes.TextOf("cite")?.In(lang));
        json.WriteString("text", Text(edition, provision));
    }

    private static void WriteSteps(this Utf8JsonWriter json, string name, HistoryStep[] steps, bool withText, Lang lang)
    {
        json.WriteStartArray(name);
        foreach (var step in steps)
        {
            json.WriteStartObject();
            json.WriteString("ruleset", step.Edition.Id.ToString());
            json.WriteStrings("actions", step.Actions.Select(action => action.ToString().ToLowerInvariant()));
            json.WriteString("cite", step.Cite?.In(lang));
            if (withText && step.Provision is { } provision)
                json.WriteString("text", Text(step.Edition, provision));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static string Text(Edition edition, Provision provision) => string.Join('\n', new DeclarationPrinter(edition).Lines(provision.Syntax));
}
