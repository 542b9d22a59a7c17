using System.Text.Json;
using System.Text.Json.Nodes;
using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Witnesses;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Diff;

namespace SeismicRules.Reports.Json;

/// <summary>The JSON of <c>diff</c>. Only labels, clauses and topics follow the language.</summary>
internal static class DiffJson
{
    /// <param name="caseOf">The content of a witness's case file.</param>
    public static void WriteDiff(this Utf8JsonWriter json, EditionDiff diff, IReadOnlyDictionary<string, Finding> findings, Func<Change, Witness, JsonObject> caseOf, Lang lang)
    {
        json.WriteStartObject();
        json.WriteString("from", diff.Old.RuleSet.Id.ToString());
        json.WriteString("to", diff.New.RuleSet.Id.ToString());
        json.WriteStartArray("changes");
        foreach (var change in diff.Changes)
        {
            var finding = findings.GetValueOrDefault(change.Name);
            json.WriteStartObject();
            json.WriteChangeFields(change, lang);
            json.WritePropertyName("witness");
            if (finding?.Witness is { } witness)
                json.WriteWitness(witness, caseOf(change, witness));
            else
                json.WriteNullValue();
            if (change.IsEquivalent || finding is { Witness: null })
                json.WriteString("finding", change.IsEquivalent ? "equivalent" : $"no difference found in {finding!.CasesTried} cases");
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Different codes have no changes between them, only topics.</summary>
    public static void WriteTopics(this Utf8JsonWriter json, IReadOnlyList<RuleSet> ruleSets, Lang lang)
    {
        json.WriteStartObject();
        json.WriteStrings("rulesets", ruleSets.Select(ruleSet => ruleSet.Id.ToString()));
        json.WriteStrings("changes", []);
        json.WriteStartArray("topics");
        foreach (var row in TopicMatrix.Rows(ruleSets))
        {
            json.WriteStartObject();
            json.WriteString("name", row.OfType<TopicSymbol>().First().Name);
            json.WriteString("label", row.OfType<TopicSymbol>().First().Label.In(lang));
            json.WriteStartArray("cells");
            foreach (var (ruleSet, topic) in ruleSets.Zip(row))
            {
                json.WriteStartObject();
                json.WriteString("ruleset", ruleSet.Id.ToString());
                json.WriteString("says", topic?.Says?.In(lang));
                json.WriteString("cite", topic?.Cite?.In(lang));
                json.WriteStrings("covers", (topic?.Covers ?? []).Select(symbol => symbol.FullName));
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteChangeFields(this Utf8JsonWriter json, Change change, Lang lang)
    {
        json.WriteString("name", change.Name);
        json.WriteString("kind", change.Kind.ToString().ToLowerInvariant());
        json.WriteString("provision", change.Symbol.Provision.Name);
        json.WriteString("label", change.Symbol.Label.In(lang));
        json.WriteSide("old", change.Old, change, lang);
        json.WriteSide("new", change.New, change, lang);
        if (!change.Through.IsEmpty)
            json.WriteStrings("through", change.Through);
        if (!change.Rewordings.IsEmpty)
            json.WriteStrings("wording", change.Rewordings.Select(rewording => rewording.What).Distinct());
        if (change.Table is { Cells: [_, ..] } table)
            json.WriteCells(table, change);
        json.WriteStrings("affects", change.Affects.Select(value => value.Name));
    }

    private static void WriteSide(this Utf8JsonWriter json, string name, DeclaredSymbol? symbol, Change change, Lang lang)
    {
        if (symbol is null)
            return;
        json.WriteStartObject(name);
        json.WriteString("cite", symbol.Cite?.In(lang));
        if ((change.IsOwn || change.IsEquivalent) && change.Table is not { Cells: [_, ..] })
            json.WriteString("text", string.Join('\n', RuleText.Of(symbol)));
        json.WriteEndObject();
    }

    private static void WriteCells(this Utf8JsonWriter json, TableComparison table, Change change)
    {
        json.WriteStartArray("cells");
        foreach (var cell in table.Cells)
        {
            json.WriteStartObject();
            json.WriteStartObject("where");
            foreach (var (head, cover) in table.Heads.Zip(cell.Where))
                json.WriteString(head.ToString(), RuleText.Of(cover, head, change.Symbol.Scope, "and"));
            json.WriteEndObject();
            json.WriteString("from", cell.Old is null ? null : new DeclarationPrinter(change.Old!.Scope.Edition).Text(cell.Old.Syntax));
            json.WriteString("to", cell.New is null ? null : new DeclarationPrinter(change.New!.Scope.Edition).Text(cell.New.Syntax));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteWitness(this Utf8JsonWriter json, Witness witness, JsonObject content)
    {
        json.WriteStartObject();
        json.WritePropertyName("case");
        content.WriteTo(json);
        json.WriteOutcomeFields(witness.Outcome);
        if (!witness.SharedWith.IsEmpty)
            json.WriteStrings("shared_with", witness.SharedWith);
        if (witness.IsSplit)
            json.WriteBoolean("split", true);
        if (witness.Alone is { } alone)
        {
            json.WritePropertyName("alone");
            json.WriteValue(alone);
        }

        if (witness.Consequence is { } consequence)
        {
            json.WriteStartObject("consequence");
            json.WriteOutcomeFields(consequence);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    // Each side is as eval gives it under its edition.
    private static void WriteOutcomeFields(this Utf8JsonWriter json, Outcome outcome)
    {
        json.WriteString("result", outcome.To.Key.ToString());
        json.WritePropertyName("from");
        json.WriteValue(outcome.From);
        json.WritePropertyName("to");
        json.WriteValue(outcome.To);
        if (outcome.To.Unit.Name.Length > 0)
            json.WriteString("unit", outcome.To.Unit.Name);
        if (outcome.From.Unit != outcome.To.Unit)
            json.WriteString("from_unit", outcome.From.Unit.Name);
    }
}
