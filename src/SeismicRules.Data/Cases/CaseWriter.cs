using System.Globalization;
using System.Text.Json.Nodes;
using SeismicRules.Data.Rules;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Cases;

/// <summary>Turns facts back into the content of a case file, which is JSON as it is and YAML through <see cref="CaseYaml"/>.</summary>
internal static class CaseWriter
{
    /// <summary>The case that gives each rule set its facts. What they share goes under <c>inputs</c>, and the rest under <c>for</c>.</summary>
    /// <param name="expect">Results of any of the rule sets, for <c>test</c> to hold them to.</param>
    public static JsonObject Content(IReadOnlyList<Facts> facts, string? title = null, IEnumerable<Result>? expect = null)
    {
        var (inputs, blocks) = (new JsonObject(), new JsonObject());
        var readers = facts.SelectMany(one => one.RuleSet.Scopes.SelectMany(scope => scope.Names.Values).Where(IsRead).Select(symbol => new Reader(one, symbol)));
        foreach (var same in readers.GroupBy(reader => reader.Symbol.Name).Where(same => same.Any(reader => reader.Node() is not null)))
        {
            if (facts.All(one => same.Any(reader => reader.Facts == one)) && Shared([.. same]) is { } shared)
                inputs[same.Key] = shared;
            else
                foreach (var reader in same.Where(reader => reader.Node() is not null))
                    Block(blocks, reader.Symbol.Scope.Edition.Id)[same.Key] = reader.Node();
        }

        // Without a block of its own, a user's amendment would take that of the edition that it amends.
        foreach (var edition in facts.Select(one => one.RuleSet.Edition).Where(edition => !ShippedRules.Has(edition.Id)))
        {
            if (edition.Lineage.Any(earlier => blocks.ContainsKey(earlier.Id.ToString())))
                Block(blocks, edition.Id);
        }

        var expected = new JsonObject();
        foreach (var result in expect ?? [])
            Block(expected, result.Evaluation.RuleSet.Id)[result.Key.ToString()] = Expected(result);
        (string Key, JsonNode? Node)[] sections = [("title", title), ("inputs", inputs), ("for", blocks.Count > 0 ? blocks : null), ("expect", expected.Count > 0 ? expected : null)];
        return new JsonObject(sections.Where(section => section.Node is not null).Select(section => KeyValuePair.Create(section.Key, section.Node)));
    }

    public static string Yaml(IReadOnlyList<Facts> facts, string? title = null, IEnumerable<Result>? expect = null) => CaseYaml.Write(Content(facts, title, expect));

    private static bool IsRead(DeclaredSymbol symbol) => symbol is ValueSymbol { CanBeGiven: true } || (symbol is ListSymbol && symbol.Scope.ReadsFromCase(symbol.Name));

    private static JsonObject Block(JsonObject blocks, SetId id) => (JsonObject)(blocks[id.ToString()] ??= new JsonObject());

    // The same value in other units is the same value. Lists are shared even where only some editions know a field.
    private static JsonNode? Shared(Reader[] readers)
    {
        var units = readers.SelectMany(reader => reader.Values).GroupBy(value => (value.Name, (value.Type as NumberType)?.Dimension)).ToDictionary(same => same.Key, same => same.Last().Unit);
        var nodes = Array.ConvertAll(readers, reader => reader.Node(value => units[(value.Name, (value.Type as NumberType)?.Dimension)]));
        if (Array.TrueForAll(nodes, node => JsonNode.DeepEquals(node, nodes[0])))
            return nodes[0];
        if (!readers.All(reader => reader.Symbol is ListSymbol) || nodes.Select(node => (node as JsonArray)?.Count).Distinct().ToList() is not [{ } count])
            return null;
        JsonObject[] rows = [.. Enumerable.Range(0, count).Select(row => new JsonObject(
            nodes.SelectMany(node => node![row]!.AsObject()).DistinctBy(cell => cell.Key).Select(cell => KeyValuePair.Create(cell.Key, cell.Value?.DeepClone()))))];
        var agree = readers.Zip(nodes).All(pair => pair.First.Values.All(field => rows.Index().All(row => JsonNode.DeepEquals(row.Item[field.Name], pair.Second![row.Index]![field.Name]))));
        return agree ? new JsonArray(rows) : null;
    }

    // A number is expected to half a unit of its last digit, so a round one is held tighter than it is written.
    private static JsonNode Expected(Result result) => result switch
    {
        { Number: not null, Raw: not 0 } => $"{result.Text} within {(result.Unit.Name == "%" ? "0.000001" : "0.000001 %")}",
        { Number: not null } => $"{result.Text} within 0",
        { Members: { } members } => new JsonArray([.. members.Select(option => JsonValue.Create(option.Name))]),
        _ => result.Text,
    };

    private sealed record Reader(Facts Facts, DeclaredSymbol Symbol)
    {
        public IEnumerable<ValueSymbol> Values => Symbol is ListSymbol list ? list.Fields : [(ValueSymbol)Symbol];

        /// <summary>What the case says under this name, or null.</summary>
        public JsonNode? Node(Func<ValueSymbol, Language.Units.Unit>? unitOf = null)
        {
            JsonNode? At(ValueKey key, int index) => Indexed(key, index, unitOf?.Invoke(key.Value) ?? key.Value.Unit);
            if (Symbol is not ListSymbol list)
                return At(new ValueKey((ValueSymbol)Symbol), 0);
            return !Facts.IsGiven(list) ? null : new JsonArray([.. Enumerable.Range(0, Facts.RowCount(list)!.Value).Select(row =>
                new JsonObject(list.Fields.Select(field => KeyValuePair.Create(field.Name, At(new ValueKey(field, row), 1))).Where(cell => cell.Value is not null)))]);
        }

        // One value serves every index where they all agree.
        private JsonNode? Indexed(ValueKey key, int index, Language.Units.Unit unit)
        {
            if (index == key.Value.Indices.Length)
                return Facts.IsGiven(key) ? Scalar(key.Value.Type, Facts[key], unit) : null;
            var parts = Enumerable.Range(0, Facts.Extent(key.Value.Indices[index].Type)).Select(position => key.With(index, position))
                .Select(part => KeyValuePair.Create(part.IndexName(index), Indexed(part, index + 1, unit))).ToList();
            return parts.TrueForAll(part => part.Value is not JsonObject && JsonNode.DeepEquals(part.Value, parts[0].Value))
                ? parts.FirstOrDefault().Value
                : new JsonObject(parts.Where(part => part.Value is not null));
        }

        private JsonNode Scalar(RuleType type, double value, Language.Units.Unit unit) => type switch
        {
            NumberType when unit.Name.Length == 0 => unit.Count(value),
            NumberType => string.Create(CultureInfo.InvariantCulture, $"{unit.Count(value)} {unit}"),
            ChoiceType option => option.Choice.Options[(int)value].Name,
            SetType set => new JsonArray([.. Sets.Members(value, set.Choice).Select(option => JsonValue.Create(option.Name))]),
            BooleanType => value == 1,
            RowType => value + 1,
            _ => Facts.Texts[value],
        };
    }
}
