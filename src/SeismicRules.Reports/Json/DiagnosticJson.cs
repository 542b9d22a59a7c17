using System.Text.Json;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Reports.Json;

internal static class DiagnosticJson
{
    /// <summary>Writes the property <c>diagnostics</c>. A notice is no diagnostic, and is left out.</summary>
    public static void WriteDiagnostics(this Utf8JsonWriter json, IEnumerable<Diagnostic> diagnostics, Lang lang)
    {
        json.WriteStartArray("diagnostics");
        foreach (var diagnostic in diagnostics.Where(diagnostic => diagnostic.Severity != Severity.Notice))
        {
            json.WriteStartObject();
            json.WriteString("code", diagnostic.Code);
            json.WriteString("severity", diagnostic.Severity == Severity.Error ? "error" : "warning");
            json.WriteString("file", diagnostic.Location.Path);
            json.WriteNumber("line", diagnostic.Location.Line);
            json.WriteNumber("column", diagnostic.Location.Column);
            json.WriteString("message", diagnostic.Message.In(lang));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
