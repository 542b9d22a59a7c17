using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Inventories.Writers;

/// <summary>An array with one object on each line, whose names are the heads of the CSV.</summary>
internal sealed class JsonBatchWriter : BatchWriter
{
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    private readonly Stream output;
    private readonly JsonEncodedText[] names;
    private bool hasRows;

    // Names in an object must differ, so a head that is blank or comes again takes the number of its column.
    public JsonBatchWriter(Inventory inventory, Stream output)
        : base(inventory)
    {
        var heads = Heads;
        var last = heads.Index().GroupBy(head => head.Item).ToDictionary(same => same.Key, same => same.Last().Index);
        names = [.. heads.Select((head, i) => JsonEncodedText.Encode(head.Length > 0 && last[head] == i ? head : $"{head}#{i + 1}", Options.Encoder))];
        this.output = output;
    }

    public override BatchPart NewPart() => new Part(this);

    public override void Finish() => output.Write(hasRows ? "\n]\n"u8 : "[]\n"u8);

    private static void WriteResult(Utf8JsonWriter json, InventoryRows row, ResultColumn result, double value)
    {
        if (States.IsMissing(value))
        {
            json.WriteNullValue();
        }
        else if (IsNumber(result, value, out var number))
        {
            json.WriteNumberValue(Decimals.Tidy(number));
        }
        else if (!States.IsState(value) && result.Key.Value is { Type: BooleanType, Kind: not ValueKind.Check })
        {
            json.WriteBooleanValue(value == 1);
        }
        else if (!States.IsState(value) && result.Key.Value.Type is SetType set)
        {
            json.WriteStartArray();
            foreach (var option in Sets.Members(value, set.Choice))
                json.WriteStringValue(option.Name);
            json.WriteEndArray();
        }
        else
        {
            json.WriteStringValue(row.Text(result, value));
        }
    }

    private void WriteRow(Utf8JsonWriter json, InventoryRows row, ReadOnlySpan<double> results, string? problem)
    {
        json.WriteStartObject();
        for (var column = 0; column < Width; column++)
            json.WriteString(names[column], Passed(row.Cells, column));
        for (var i = 0; i < results.Length; i++)
        {
            json.WritePropertyName(names[Width + i]);
            WriteResult(json, row, Results[i], results[i]);
        }

        json.WriteString(names[^1], problem);
        json.WriteEndObject();
    }

    // Every row starts with a comma, and the first of all has the opening bracket in its place.
    private void Write(TextBuffer rows)
    {
        var opens = !hasRows && !rows.IsEmpty;
        if (opens)
            output.Write("["u8);
        hasRows |= opens;
        rows.Flush(output, skipped: opens ? 1 : 0);
    }

    private sealed class Part : BatchPart, IDisposable
    {
        private readonly JsonBatchWriter writer;
        private readonly TextBuffer text = new();
        private readonly ArrayBufferWriter<byte> line = new();
        private readonly Utf8JsonWriter json;

        public Part(JsonBatchWriter writer) => (this.writer, json) = (writer, new Utf8JsonWriter(line, Options));

        public override void Add(InventoryRows row, ReadOnlySpan<double> results, string? problem)
        {
            json.Reset();
            line.ResetWrittenCount();
            writer.WriteRow(json, row, results, problem);
            json.Flush();
            text.Append(",\n"u8);
            text.Append(line.WrittenSpan);
        }

        public override void Flush()
        {
            writer.Write(text);
            Dispose();
        }

        public void Dispose() => json.Dispose();
    }
}
