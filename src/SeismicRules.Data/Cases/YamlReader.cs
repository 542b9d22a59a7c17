using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace SeismicRules.Data.Cases;

/// <summary>Reads YAML, and so JSON, into nodes with their places. Depth and the growth through aliases are capped.</summary>
internal sealed class YamlReader
{
    public const int MostDepth = 32;
    public const int MostNodes = 2_000_000;

    private readonly Dictionary<AnchorName, (CaseNode Node, long Size)> anchors = [];
    private readonly SourceText source;
    private readonly Parser parser;
    private long nodes;

    private YamlReader(SourceText source)
    {
        this.source = source;

        // Text pasted from Word or a web page brings no-break spaces, which YAML does not take for spaces.
        parser = new Parser(new StringReader(source.Text.Replace('\u00a0', ' ')));
    }

    /// <returns>The one document of the file, or null if it is empty.</returns>
    public static CaseNode? Read(SourceText source)
    {
        var reader = new YamlReader(source);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException)
        {
            var at = (e as YamlException)?.Start ?? reader.parser.Current?.End ?? Mark.Empty;
            throw new DiagnosticException(CaseErrors.NotYaml(reader.Place(at, at), e is YamlException ? e.Message : null));
        }
    }

    private CaseNode? ReadDocument()
    {
        parser.Consume<StreamStart>();
        CaseNode? document = null;
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var next = ReadNode(0);
            if (next is not CaseScalar { IsBlank: true })
                document = document is null ? next : throw new DiagnosticException(CaseErrors.SecondDocument(next.Location));
            parser.Consume<DocumentEnd>();
        }

        return document;
    }

    private CaseNode ReadNode(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
                throw new DiagnosticException(CaseErrors.UnknownAnchor(Place(alias.Start, alias.End), alias.Value.Value));
            Count(anchored.Size, alias);
            return anchored.Node;
        }

        var start = parser.Consume<NodeEvent>();
        var place = Place(start.Start, start.End);
        if (depth > MostDepth)
            throw new DiagnosticException(CaseErrors.TooDeep(place, MostDepth));
        var before = nodes;
        Count(1, start);
        CaseNode node = start switch
        {
            Scalar scalar => new CaseScalar(scalar is { Style: ScalarStyle.Plain, Value: "~" or "null" } ? "" : scalar.Value.Trim(), place),
            SequenceStart => ReadSequence(place, depth),
            _ => ReadMapping(place, depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor] = (node, nodes - before);
        return node;
    }

    private CaseSequence ReadSequence(Location place, int depth)
    {
        var items = new List<CaseNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadNode(depth + 1));
        return new CaseSequence(items, place);
    }

    // "<<" merges another mapping, whose keys give way to this one's.
    private CaseMapping ReadMapping(Location place, int depth)
    {
        List<CaseEntry> entries = [], merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (ReadNode(depth + 1), ReadNode(depth + 1));
            if (key is not CaseScalar name)
                throw new DiagnosticException(CaseErrors.NotYaml(key.Location, null));
            if (name.Text == "<<" && value is CaseMapping other)
                merged.AddRange(other.Entries);
            else
                entries.Add(new CaseEntry(name, value));
        }

        if (merged.Count > 0)
            entries.AddRange([.. merged.ExceptBy(entries.Select(entry => entry.Key.Text), entry => entry.Key.Text)]);
        return new CaseMapping(entries, place);
    }

    private void Count(long size, ParsingEvent at)
    {
        if ((nodes += size) > MostNodes)
            throw new DiagnosticException(CaseErrors.TooManyValues(Place(at.Start, at.End), MostNodes));
    }

    private Location Place(Mark start, Mark end)
    {
        var from = (int)Math.Min(start.Index, source.Text.Length);
        return source.At(new TextSpan(from, (int)Math.Clamp(end.Index, from, source.Text.Length)));
    }
}
