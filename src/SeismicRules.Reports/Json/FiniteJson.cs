using System.Text.Json;
using SeismicRules.Language;

namespace SeismicRules.Reports.Json;

/// <summary>A result is finite, but a difference, a mean or a conversion of results may not be, and JSON has no infinity.</summary>
internal static class FiniteJson
{
    public static void WriteFinite(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteFiniteValue(value);
    }

    public static void WriteFiniteValue(this Utf8JsonWriter json, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumberValue(Decimals.Tidy(number));
        else
            json.WriteNullValue();
    }
}
