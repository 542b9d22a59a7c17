using System.Text.Json;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Model;

namespace SeismicRules.Cli.Commands;

internal sealed class ListCommand : SeismicCommand
{
    public ListCommand()
        : base("list", "List the rule sets and their editions.", "seismic list --lang es", ReportFormats) => this.AddRulesOption();

    public override ExitStatus Run(Invocation invocation)
    {
        var compilation = invocation.Compilation;
        var editions = compilation.Ids.Select(compilation.FindEdition).OfType<Edition>()
            .OrderBy(edition => edition.Id.Id, StringComparer.Ordinal).ThenBy(edition => edition.Lineage.Count()).ToList();
        if (invocation.Format == "json")
            invocation.WriteJson(json => Write(json, editions, invocation.Lang));
        else
            invocation.Write(Report(editions, invocation.ReportOptions));
        return ExitStatus.Done;
    }

    private static Report Report(List<Edition> editions, ReportOptions options)
    {
        ImmutableArray<Column> columns = [new(options.Words("Rule set", "Conjunto")), new(options.Words("Amends", "Enmienda a")), new(options.Words("Title", "Título"))];
        var rows = editions.Select(edition => new Row(
            [Cell.Text(new Code(edition.Id.ToString())), Cell.Text(edition.Folder.Amends?.Edition ?? ""), Cell.Text(options.Words(edition.Title))]));
        return new Report("list", options.Words("Rule sets", "Conjuntos de reglas"), options, [new Table("", columns, [.. rows])]);
    }

    private static void Write(Utf8JsonWriter json, List<Edition> editions, Lang lang)
    {
        json.WriteStartObject();
        json.WriteStartArray("rulesets");
        foreach (var edition in editions)
        {
            json.WriteStartObject();
            json.WriteString("ruleset", edition.Id.ToString());
            json.WriteString("id", edition.Id.Id);
            json.WriteString("edition", edition.Id.Edition);
            json.WriteString("amends", edition.Folder.Amends?.ToString());
            json.WriteString("title", edition.Title.In(lang));
            json.WriteString("source", edition.Source?.In(lang));
            json.WriteBoolean("shipped", edition.Folder.IsShipped);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
