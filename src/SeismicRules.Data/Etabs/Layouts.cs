using SeismicRules.Language.Text;

namespace SeismicRules.Data.Etabs;

/// <summary>Everything known about how ETABS writes its tables, and the ways to recognise one.</summary>
internal sealed class Layouts
{
    private const int LongestSheetName = 31;

    public static Layouts Known { get; } = Load();

    public List<Layout> Tables { get; init; } = [];

    public Dictionary<string, List<string>> Aliases { get; init; } = [];

    public List<string> Foreign { get; init; } = [];

    public Dictionary<Measure, Dictionary<string, double>> Units { get; init; } = [];

    public Dictionary<string, string> Forces { get; init; } = [];

    private Dictionary<string, string> HeadsByFolded => field ??= Tables.SelectMany(table => table.AllHeads).Concat(Foreign)
        .Where(head => head != Heads.AnyCase).Distinct().Select(head => (Written: head, Head: head))
        .Concat(Aliases.SelectMany(entry => entry.Value.Select(alias => (Written: alias, Head: entry.Key))))
        .ToDictionary(entry => Spelling.Fold(entry.Written), entry => entry.Head);

    /// <summary>The layouts' name for a head, or null if none of them has it.</summary>
    public string? HeadOf(ReadOnlySpan<char> written) => HeadsByFolded.GetValueOrDefault(Spelling.Fold(written));

    public Layout? Titled(string title) => Tables.Find(table => table.Titles.Any(known => FoldTitle(known) == FoldTitle(title)));

    /// <summary>The table that a sheet or file is named after. Excel cuts long names.</summary>
    public Layout? Named(string name) => Titled(name) ?? (name.Length < LongestSheetName - 1 ? null
        : Tables.Find(table => table.Titles.Any(known => FoldTitle(known).StartsWith(FoldTitle(name), StringComparison.Ordinal))));

    /// <summary>The tables that have these heads. People add columns of their own, but not those of another table.</summary>
    public List<Layout> Fitting(string?[] heads) => Tables.FindAll(table =>
        table.MissingKey(heads) is null && table.Marks.All(heads.Contains) && heads.Any(head => head is not (null or Heads.Elevation) && table.Numbers.ContainsKey(head))
        && heads.All(head => head is null || table.AllHeads.Contains(head)));

    private static string FoldTitle(string title) =>
        Spelling.Fold(title).Replace("/", "", StringComparison.Ordinal).Replace("maxoveravg", "maxavg", StringComparison.Ordinal);

    private static Layouts Load()
    {
        using var text = new StreamReader(typeof(Layouts).Assembly.GetManifestResourceStream("etabs-layouts.yaml")!);
        return ImportMap.Deserializer.Deserialize<Layouts>(text);
    }
}
