using SeismicRules.Data.Cases;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace SeismicRules.Data.Authoring;

/// <summary>Writes a case as YAML, one line for each value or row. Sections with nothing in them are left out.</summary>
internal static class CaseText
{
    public static string Write(CaseFile file)
    {
        var root = new YamlMappingNode();
        if (file.Title.Length > 0)
            root.Add("title", Scalar(file.Title));
        if (file.Source is [_, ..] source)
            root.Add("source", Scalar(source));
        if (file.Inputs.Count > 0)
            root.Add("inputs", Mapping(file.Inputs, MappingStyle.Block));
        foreach (var (name, blocks) in new[] { ("for", file.For), ("expect", file.Expect) }.Where(section => section.Item2.Count > 0))
            root.Add(name, new YamlMappingNode(blocks.Select(block => Pair(block.Set.ToString(), Mapping(block.Entries, MappingStyle.Block)))));

        using var text = new StringWriter();
        new YamlStream(new YamlDocument(root)).Save(new Emitter(text, new EmitterSettings().WithIndentedSequences().WithNewLine("\n")), assignAnchors: false);
        var yaml = text.ToString();
        return yaml.EndsWith("\n...\n", StringComparison.Ordinal) ? yaml[..^4] : yaml;
    }

    private static KeyValuePair<YamlNode, YamlNode> Pair(string key, YamlNode value) => new(Scalar(key), value);

    private static YamlMappingNode Mapping(IEnumerable<CaseEntry> entries, MappingStyle style) => new(entries.Select(entry => Pair(entry.Key.Text, Node(entry.Value)))) { Style = style };

    private static YamlNode Node(CaseNode node) => node switch
    {
        CaseSequence items => new YamlSequenceNode(items.Items.Select(Node)) { Style = items.Items.All(item => item is CaseScalar) ? SequenceStyle.Flow : SequenceStyle.Block },
        CaseMapping row => Mapping(row.Entries, MappingStyle.Flow),
        _ => Scalar(((CaseScalar)node).Text),
    };

    // Unquoted, the last two would read as no value.
    private static YamlScalarNode Scalar(string text) => new(text) { Style = text is "" or "~" or "null" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any };
}
