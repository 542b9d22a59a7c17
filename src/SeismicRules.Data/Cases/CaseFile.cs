using SeismicRules.Data.Files;
using SeismicRules.Data.Tables;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>The entries under <c>for</c> or <c>expect</c> for one edition or, where the edition is empty, for every edition of an id.</summary>
internal sealed record CaseBlock(SetId Set, Location Location, IReadOnlyList<CaseEntry> Entries)
{
    public bool Serves(SetId id) => Serving.Serves(Set, id);
}

/// <summary>A case as it was written, before any rule set gives it a meaning.</summary>
internal sealed record CaseFile(string Title)
{
    private static readonly string[] Sections = ["title", "source", "inputs", "for", "expect"];

    public static CaseFile Blank { get; } = new("");

    /// <summary>The text of the file, if there is one.</summary>
    public SourceText? File { get; init; }

    /// <summary>Where the files of its lists are. A case that came from no folder, as an uploaded one, can name no file.</summary>
    public string? Folder { get; init; }

    /// <summary>What the user has said about the tables of its lists.</summary>
    public TableOptions Tables { get; init; } = TableOptions.Default;

    public string? Source { get; init; }

    public IReadOnlyList<CaseEntry> Inputs { get; init; } = [];

    public IReadOnlyList<CaseBlock> For { get; init; } = [];

    public IReadOnlyList<CaseBlock> Expect { get; init; } = [];

    /// <summary>What is laid over all the rest, one after another. An empty id stands for every rule set.</summary>
    public IReadOnlyList<CaseBlock> Overrides { get; init; } = [];

    /// <exception cref="DiagnosticException">The file is no case.</exception>
    public static CaseFile Read(string path) => Read(path, null);

    /// <inheritdoc cref="Read(string)"/>
    public static CaseFile Read(string path, TableOptions? tables) =>
        Read(TableSource.FromFile(path), tables) with { Folder = Path.GetDirectoryName(path) ?? "" };

    /// <summary>A YAML or JSON file or a workbook, which may be in memory.</summary>
    /// <exception cref="DiagnosticException">The file is no case.</exception>
    public static CaseFile Read(TableSource source, TableOptions? tables = null)
    {
        tables ??= TableOptions.Default;
        if (source.IsWorkbook)
            return WorkbookCase.Read(source, tables);
        using var stream = source.Open();
        return Parse(TextFile.Decode(source.Path, TextFile.ReadBytes(source.Path, stream, TextFile.MaxMegabytes))) with { Tables = tables };
    }

    public static CaseFile Parse(SourceText text)
    {
        var problems = new List<Diagnostic>();
        var read = new CaseFile(Path.GetFileNameWithoutExtension(text.Path)) { File = text };
        if (YamlReader.Read(text) is not CaseMapping root)
            throw new DiagnosticException(CaseErrors.NoCase(text.At(default)));
        foreach (var (key, value) in Distinct(root.Entries, problems))
        {
            read = key.Text.ToLowerInvariant() switch
            {
                "title" => TextOf(value, problems) is [_, ..] title ? read with { Title = title } : read,
                "source" => read with { Source = TextOf(value, problems) },
                "inputs" => read with { Inputs = EntriesOf(value, problems) },
                "for" => read with { For = BlocksOf(value, problems) },
                "expect" => read with { Expect = BlocksOf(value, problems) },
                "$schema" => read,
                _ => Refused(read, CaseErrors.UnknownSection(key.Location, key.Text, Spelling.Closest(key.Text, Sections)), problems),
            };
        }

        return problems.Count == 0 ? read : throw new DiagnosticException([.. problems]);
    }

    /// <summary>Lays <c>KEY=VALUE</c> over the case. The key may end in <c>@edition</c> or <c>@id@edition</c>.</summary>
    public CaseFile With(string setting, string origin = "--set")
    {
        var place = new Location(origin);
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] key, var text])
            throw new DiagnosticException(CaseErrors.NoSetting(place, setting));
        var parts = key.Split('@', 3);
        var set = parts switch
        {
            [_, var edition] => new SetId("", edition),
            [_, var id, var edition] => new SetId(id, edition),
            _ => new SetId("", ""),
        };
        var value = text is ['[' or '{' or '"', ..] ? YamlReader.Read(new SourceText(origin, text))! : new CaseScalar(text, place);
        return this with { Overrides = [.. Overrides, new CaseBlock(set, place, [new CaseEntry(new CaseScalar(parts[0], place), value)])] };
    }

    private static CaseFile Refused(CaseFile read, Diagnostic problem, List<Diagnostic> problems)
    {
        problems.Add(problem);
        return read;
    }

    private static string TextOf(CaseNode node, List<Diagnostic> problems)
    {
        if (node is not CaseScalar)
            problems.Add(CaseErrors.NeedsOneValue(node.Location));
        return (node as CaseScalar)?.Text ?? "";
    }

    private static List<CaseEntry> EntriesOf(CaseNode node, List<Diagnostic> problems)
    {
        if (node is not (CaseMapping or CaseScalar { IsBlank: true }))
            problems.Add(CaseErrors.NeedsMapping(node.Location));
        return node is CaseMapping mapping ? Distinct(mapping.Entries, problems, StringComparer.Ordinal) : [];
    }

    private static List<CaseBlock> BlocksOf(CaseNode node, List<Diagnostic> problems) =>
        EntriesOf(node, problems).ConvertAll(block => new CaseBlock(SetId.Parse(block.Key.Text), block.Key.Location, EntriesOf(block.Value, problems)));

    private static List<CaseEntry> Distinct(IEnumerable<CaseEntry> entries, List<Diagnostic> problems, StringComparer? comparer = null)
    {
        var distinct = new OrderedDictionary<string, CaseEntry>(comparer ?? StringComparer.OrdinalIgnoreCase);
        foreach (var entry in entries.Where(entry => !distinct.TryAdd(entry.Key.Text, entry)))
            problems.Add(CaseErrors.Repeated(entry.Key.Location, entry.Key.Text, distinct[entry.Key.Text].Key.Location));
        return [.. distinct.Values];
    }
}
