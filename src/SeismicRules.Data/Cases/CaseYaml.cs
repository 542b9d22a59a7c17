using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SeismicRules.Data.Cases;

/// <summary>Lays out the content of a case as people write it: an input to a line, and a row of a list to a line.</summary>
internal static partial class CaseYaml
{
    [GeneratedRegex(@"\A(?!(null|Null|NULL)\z)-?[\p{L}\d_]([\p{L}\d_ .%/*^+@-]*[\p{L}\d_%])?\z")]
    private static partial Regex Plain { get; }

    [GeneratedRegex(@"[\p{Cc}\p{Zl}\p{Zp}\uFEFF""\\]")]
    private static partial Regex NeedsEscape { get; }

    public static string Write(JsonObject content) => string.Concat(content.SelectMany(section => Lines(section, "", section.Key == "inputs" ? 1 : 2)).Select(line => line + "\n"));

    private static IEnumerable<string> Lines(KeyValuePair<string, JsonNode?> entry, string indent, int openLevels) => entry.Value switch
    {
        JsonObject { Count: > 0 } entries when openLevels > 0 => entries.SelectMany(inner => Lines(inner, indent + "  ", openLevels - 1)).Prepend($"{indent}{Text(entry.Key)}:"),
        JsonArray and [JsonObject, ..] => entry.Value.AsArray().Select(row => $"{indent}  - {Flow(row)}").Prepend($"{indent}{Text(entry.Key)}:"),
        _ => [$"{indent}{Text(entry.Key)}: {Flow(entry.Value)}"],
    };

    private static string Flow(JsonNode? node) => node switch
    {
        JsonObject entries => $"{{{string.Join(", ", entries.Select(entry => $"{Text(entry.Key)}: {Flow(entry.Value)}"))}}}",
        JsonArray items => $"[{string.Join(", ", items.Select(Flow))}]",
        _ => node!.GetValueKind() == JsonValueKind.String ? Text((string)node!) : node.ToJsonString(),
    };

    private static string Text(string text) =>
        Plain.IsMatch(text) ? text : $"\"{NeedsEscape.Replace(text, match => match.Value is "\"" or "\\" ? $"\\{match.Value}" : $"\\u{(int)match.Value[0]:X4}")}\"";
}
