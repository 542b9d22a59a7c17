using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Rules;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Text;

namespace SeismicRules.Workbench.Cases;

/// <summary>What the form gives to every rule set, or lays over that for one edition.</summary>
internal sealed record FormLayer
{
    /// <summary>Texts by full key, such as <c>period[x]</c> or <c>storeys[2].weight</c>. An empty one takes back what is shared.</summary>
    public Dictionary<string, string> Values { get; init; } = [];

    /// <summary>The length of each list that the layer gives whole. Null takes back a shared list.</summary>
    public Dictionary<string, int?> Rows { get; init; } = [];
}

/// <summary>A case as the form holds it: one text for each field, as it was typed.</summary>
internal sealed partial record FormCase
{
    /// <summary>The name of the layer that serves every rule set. The others go by their edition.</summary>
    public const string Shared = "";

    public string Title { get; init; } = "";

    public string Source { get; init; } = "";

    public Dictionary<string, FormLayer> Layers { get; init; } = [];

    [GeneratedRegex(@"^(?<list>[^\[]+)\[(?<row>[1-9][0-9]{0,6})\]\.(?<field>.+)$")]
    private static partial Regex CellKey { get; }

    /// <summary>The layer that serves an edition. A draft shares that of the edition that it amends, so that it shows only its own effect.</summary>
    public string LayerOf(Edition edition) =>
        (edition.Lineage.FirstOrDefault(earlier => ShippedRules.Has(earlier.Id) || Layers.ContainsKey(earlier.Id.ToString())) ?? edition.Lineage.Last()).Id.ToString();

    public FormLayer Layer(string name) => Layers.TryGetValue(name, out var layer) ? layer : Layers[name] = new FormLayer();

    /// <summary>The case file that says the same. The place of each value is its key, so that a message finds its field.</summary>
    public CaseFile ToFile() => new(Title)
    {
        Source = Source.Length == 0 ? null : Source,
        Inputs = Layers.TryGetValue(Shared, out var shared) ? Entries(shared, "") : [],
        For = [.. Layers.Where(layer => layer.Key != Shared).Select(layer => new CaseBlock(SetId.Parse(layer.Key), new Location(layer.Key), Entries(layer.Value, $"@{layer.Key}")))],
    };

    /// <summary>The text of an ordinary case file, from the very nodes that the page's results come from.</summary>
    public string ToYaml()
    {
        var file = ToFile();
        (string Name, JsonNode? Node)[] sections =
        [
            ("title", Title.Trim() is [_, ..] title ? title : null),
            ("source", Source.Trim() is [_, ..] source ? source : null),
            ("inputs", Json(file.Inputs)),
            ("for", file.For.Count == 0 ? null : new JsonObject(file.For.Select(block => KeyValuePair.Create(block.Set.ToString(), (JsonNode?)Json(block.Entries))))),
        ];
        return CaseYaml.Write(new JsonObject(sections.Where(section => section.Node is not null).Select(section => KeyValuePair.Create(section.Name, section.Node))));
    }

    private static JsonObject Json(IEnumerable<CaseEntry> entries) => new(entries.Select(entry => KeyValuePair.Create(entry.Key.Text, entry.Value switch
    {
        CaseSequence rows => new JsonArray([.. rows.Items.Cast<CaseMapping>().Select(row => Json(row.Entries))]),
        var text => (JsonNode?)((CaseScalar)text).Text,
    })));

    private static List<CaseEntry> Entries(FormLayer layer, string suffix)
    {
        CaseEntry Entry(string name, string key, string text) => new(new CaseScalar(name, new Location(key + suffix)), new CaseScalar(text.Trim(), new Location(key + suffix)));

        if (layer.Rows.Values.Any(count => count is < 0 or > ListTable.MostRows))
            throw new DiagnosticException(WorkbenchErrors.BadRequest());
        var lists = layer.Rows.ToDictionary(list => list.Key, list => Enumerable.Range(0, list.Value ?? 0).Select(_ => new List<CaseEntry>()).ToArray());
        var entries = new List<CaseEntry>();
        foreach (var (key, text) in layer.Values)
        {
            var cell = CellKey.Match(key);
            if (!lists.TryGetValue(cell.Groups["list"].Value, out var rows))
                entries.Add(Entry(key, key, text));
            else if (text.Length > 0)
                rows.ElementAtOrDefault(int.Parse(cell.Groups["row"].ValueSpan, provider: null) - 1)?.Add(Entry(cell.Groups["field"].Value, key, text));
        }

        entries.AddRange(lists.Select(list => Entry(list.Key, list.Key, "") is var blank && layer.Rows[list.Key] is null
            ? blank
            : blank with { Value = new CaseSequence([.. list.Value.Select(row => new CaseMapping(row, blank.Key.Location))], blank.Key.Location) }));
        return entries;
    }
}
