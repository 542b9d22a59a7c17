namespace SeismicRules.Reports.Model;

/// <summary>
/// What a reporting command has to say. Every format renders this and nothing else, so formats cannot disagree.
/// Its wording is already in the language of <see cref="Options"/>, and is plain text: renderers do the escaping.
/// </summary>
/// <param name="Kind">The command that made it, such as <c>eval</c>, for templates that tell them apart.</param>
internal sealed record Report(string Kind, string Title, ReportOptions Options, ImmutableArray<Block> Blocks)
{
    /// <summary>A line under the title, such as the rule sets applied.</summary>
    public string Subtitle { get; init; } = "";

    /// <summary>Every block in reading order, those inside sections and trees too.</summary>
    public IEnumerable<Block> Descendants() => Block.Flatten(Blocks);
}
