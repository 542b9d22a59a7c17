using System.Text.Encodings.Web;
using System.Text.Json;

namespace SeismicRules.Cli;

internal static class JsonOutput
{
    public static void Write(Stream output, Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(json);
        output.WriteByte((byte)'\n');
    }
}
