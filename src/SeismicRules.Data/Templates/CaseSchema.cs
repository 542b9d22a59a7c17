using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SeismicRules.Data.Cases;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Templates;

/// <summary>
/// A JSON Schema of the cases of some rule sets, for editors to complete names and options and to flag slips.
/// It knows names, aliases and the labels of options; the looser spellings that the reader also takes are flagged.
/// </summary>
internal sealed class CaseSchema(Form form, KnownNames names)
{
    private const string StartsWithNumber = @"^[-+−]?[.,]?\d";
    private const string IndexedKey = @"\[.+\]";

    public static JsonObject Of(Form form, Compilation compilation) => new CaseSchema(form, new KnownNames(compilation)).Whole();

    private JsonObject Whole()
    {
        var blocks = form.RuleSets.Select(ruleSet => ruleSet.Id).SelectMany(id => (string[])[id.Id, id.ToString()]).Distinct().ToList();
        return new()
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = form.Say($"A case for {form.Names}", $"Un caso para {form.Names}"),
            ["type"] = "object",
            ["additionalProperties"] = false,
            ["properties"] = new JsonObject
            {
                ["$schema"] = Typed("string"),
                ["title"] = Typed("string", "number", "null"),
                ["source"] = Typed("string", "number", "null"),
                ["inputs"] = Reference("inputs"),
                ["for"] = Mapping(blocks.Select(block => (block, Reference("inputs"))), others: Typed("object", "null")),
                ["expect"] = Mapping(blocks.Select(block => (block, Reference("results"))), others: Typed("object", "null")),
            },
            ["definitions"] = new JsonObject
            {
                ["inputs"] = Entries(form.Inputs, form.Lists.Select(list => (list.List.Name, List(list))), names.All()),
                ["results"] = Mapping(form.RuleSets.SelectMany(ruleSet => ruleSet.Results).DistinctBy(result => result.Name).Select(result => (result.Name, Described([], result))), others: true),
            },
        };
    }

    // A name that only another edition or code knows is unused, and no mistake.
    private JsonObject Entries(List<Blank> blanks, IEnumerable<(string Name, JsonObject Schema)> lists, IEnumerable<string> known)
    {
        var merged = blanks.GroupBy(blank => blank.Name).Select(same => (same.Key, Described(
            same.Count() == 1 ? Indexed(same.Single(), 0) : AnyOf(same.Select(blank => Indexed(blank, 0))), same.Last().Input)));
        var entries = Mapping(merged.Concat(lists), others: false);
        var others = known.Where(name => !entries["properties"]!.AsObject().ContainsKey(name));
        entries["patternProperties"] = new JsonObject { [IndexedKey] = true, [OneOfThese(others.Append("<<"))] = true };
        return entries;
    }

    private JsonObject List(BlankList list) => Described(
        AnyOf([
            new() { ["type"] = "array", ["items"] = Entries(list.Fields, [], names.All(list.List.Name)) },
            new() { ["type"] = "string", ["pattern"] = @"(\.(csv|tsv|txt|xlsx|CSV|TSV|TXT|XLSX)|^none)$" },
            Typed("null"),
        ]),
        list.List);

    private JsonObject Indexed(Blank blank, int index) => index == blank.Indices.Count ? Value(blank) : AnyOf([
        Value(blank),
        Mapping(blank.Indices[index].Options.Select(option => (option.Name, Described(Indexed(blank, index + 1), option))), others: false),
    ]);

    private JsonObject Value(Blank blank) => blank.Input.Type switch
    {
        ChoiceType => Option(blank),
        SetType => AnyOf([new() { ["type"] = "array", ["items"] = Option(blank) }, Typed("string", "null")]),
        BooleanType => new() { ["enum"] = new JsonArray(true, false, "yes", "no", "sí", "si", null) },
        NumberType { Dimension.IsNone: false } => new()
        {
            ["type"] = new JsonArray("string", "null"),
            ["pattern"] = StartsWithNumber + @".*[^\d\s.,]",
            ["examples"] = new JsonArray($"1 {blank.Unit}"),
        },
        NumberType number => Plain(blank, number.IsInteger),
        RowType => new() { ["type"] = new JsonArray("integer", "null"), ["minimum"] = 1 },
        _ => Typed("string", "number", "null"),
    };

    // YAML reads an alias such as 1 as a number. Labels are a pattern, so that editors take them without offering them.
    private JsonObject Option(Blank blank) => AnyOf([
        .. blank.Options.Select(option => new JsonObject { ["const"] = option.Name, ["description"] = option.Label.In(form.Lang) }),
        new()
        {
            ["enum"] = new JsonArray([
                null,
                .. blank.Options.SelectMany(option => option.Aliases).Distinct().SelectMany(alias => int.TryParse(alias, out var whole) ? [alias, whole] : (JsonNode[])[alias]),
            ]),
        },
        new() { ["type"] = "string", ["pattern"] = OneOfThese(blank.Options.SelectMany(KnownNames.SpellingsOf)) },
    ]);

    private static JsonObject Plain(Blank blank, bool isInteger)
    {
        var schema = Typed(isInteger ? "integer" : "number", "string", "null");
        schema["pattern"] = StartsWithNumber;
        if (blank.Inputs.Select(input => input.Range).Distinct().ToList() is not [{ } range])
            return schema;
        if (double.IsFinite(range.Low))
            schema[range.HasLow ? "minimum" : "exclusiveMinimum"] = range.Low;
        if (double.IsFinite(range.High))
            schema[range.HasHigh ? "maximum" : "exclusiveMaximum"] = range.High;
        return schema;
    }

    private JsonObject Described(JsonObject schema, DeclaredSymbol symbol)
    {
        schema["title"] = symbol.Label.In(form.Lang);
        var unit = symbol is ValueSymbol { Type: NumberType, Unit.Name: [_, ..] name } ? $" ({name})" : "";
        var cite = symbol is not OptionSymbol && symbol.Cite is { } clause ? $". {clause.In(form.Lang)}" : "";
        schema["description"] = $"{symbol.Label.In(form.Lang)}{unit}{cite}{(symbol.Help is { } help ? $"\n{help.In(form.Lang)}" : "")}";
        return schema;
    }

    private static JsonObject Mapping(IEnumerable<(string Name, JsonObject Schema)> properties, JsonNode others) => new()
    {
        ["type"] = new JsonArray("object", "null"),
        ["properties"] = new JsonObject(properties.DistinctBy(property => property.Name).Select(property => KeyValuePair.Create(property.Name, (JsonNode?)property.Schema))),
        ["additionalProperties"] = others,
    };

    private static string OneOfThese(IEnumerable<string> texts) =>
        $"^({string.Join('|', texts.Distinct().Select(text => Regex.Replace(text, @"[\\^$.|?*+()[\]{}]", @"\$0")))})$";

    private static JsonObject AnyOf(IEnumerable<JsonObject> schemas) => new() { ["anyOf"] = new JsonArray([.. schemas]) };

    private static JsonObject Typed(params string[] types) => new() { ["type"] = new JsonArray([.. types.Select(type => (JsonNode)type)]) };

    private static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };
}
