using System.Text.Json;
using System.Text.RegularExpressions;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>Writes a YAML case as JSON, which has the same values and no comments.</summary>
internal static partial class CaseJson
{
    public static void Write(Utf8JsonWriter json, string yaml) => Write(json, YamlReader.Read(new SourceText("case.yaml", yaml)), isInput: false);

    [GeneratedRegex(@"^(true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?)$")]
    private static partial Regex Literal { get; }

    private static void Write(Utf8JsonWriter json, CaseNode? node, bool isInput)
    {
        switch (node)
        {
            case CaseMapping mapping:
                json.WriteStartObject();
                foreach (var (key, value) in mapping.Entries)
                {
                    json.WritePropertyName(key.Text);
                    Write(json, value, isInput || value is not CaseScalar);
                }

                json.WriteEndObject();
                break;
            case CaseSequence sequence:
                json.WriteStartArray();
                foreach (var item in sequence.Items)
                    Write(json, item, isInput);
                json.WriteEndArray();
                break;
            case CaseScalar scalar when isInput && Literal.IsMatch(scalar.Text):
                json.WriteRawValue(scalar.Text);
                break;
            default:
                json.WriteStringValue(node is CaseScalar { IsBlank: false } words ? words.Text : null);
                break;
        }
    }
}
