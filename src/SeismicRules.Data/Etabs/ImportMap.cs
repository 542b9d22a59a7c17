using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using YamlDotNet.Core;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace SeismicRules.Data.Etabs;

/// <summary>A rule set's <c>etabs.yaml</c>: which table and column feeds each of its inputs.</summary>
internal sealed class ImportMap
{
    public const string FileName = "etabs.yaml";

    public static IDeserializer Deserializer { get; } = new DeserializerBuilder()
        .WithNamingConvention(UnderscoredNamingConvention.Instance).WithEnumNamingConvention(UnderscoredNamingConvention.Instance)
        .WithDuplicateKeyChecking().WithEnforceNullability().Build();

    /// <summary>The rule set's name for each direction, and the ETABS axis that it stands for.</summary>
    public Dictionary<string, string> Directions { get; init; } = [];

    /// <summary>Inputs that no table gives, with a hint for each.</summary>
    public List<Wording> Blanks { get; init; } = [];

    public ListFeed? Storeys { get; init; }

    public ListFeed? Modes { get; init; }

    public List<Feed> Building { get; init; } = [];

    /// <summary>The map of each rule set that has one beside its editions, by id. A user's own comes before a shipped one.</summary>
    public static Dictionary<string, string> FilesIn(Compilation compilation) => compilation.Folders.Where(folder => !folder.Id.IsModule).OrderBy(folder => folder.IsShipped)
        .Select(folder => (folder.Id.Id, Path: Path.GetFullPath(Path.Combine(folder.Path, "..", FileName))))
        .Where(map => File.Exists(map.Path)).DistinctBy(map => map.Id).ToDictionary();

    public static ImportMap Parse(SourceText source)
    {
        ImportMap map;
        try
        {
            map = Deserializer.Deserialize<ImportMap?>(source.Text) ?? new();
        }
        catch (YamlException e)
        {
            throw new DiagnosticException(EtabsErrors.BadMap(new Location(source.Path, (int)e.Start.Line, (int)e.Start.Column)));
        }

        List<Feed?> feeds = [.. map.Storeys?.Fields ?? [], .. map.Modes?.Fields ?? [], .. map.Building];
        if (feeds.Count == 0 || feeds.Contains(null) || map.Blanks.Contains(null!) || map.Directions.Values.Except(LoadCases.Axes).Any())
            throw new DiagnosticException(EtabsErrors.BadMap(new Location(source.Path)));
        if (feeds.Find(feed => !feed!.From.TrueForAll(from => from is not null && from.Suits(feed))) is { } unfit)
            throw new DiagnosticException(EtabsErrors.BadFeed(new Location(source.Path), unfit.Input));
        return map;
    }
}

internal sealed class ListFeed
{
    public string List { get; init; } = "";

    public List<Feed> Fields { get; init; } = [];
}

/// <summary>One input or field, and the places where its value may be.</summary>
internal sealed class Feed
{
    private const string ByDirection = "[d]";

    public string Input { get; init; } = "";

    public string Unit { get; init; } = "";

    /// <summary>ETABS writes 0 where it has no value.</summary>
    public bool Positive { get; init; }

    public bool SpectrumOnly { get; init; }

    public Wording? Comment { get; init; }

    public List<FeedSource> From { get; init; } = [];

    public bool IsDirected => Input.EndsWith(ByDirection, StringComparison.Ordinal);

    public string Name => IsDirected ? Input[..^ByDirection.Length] : Input;
}

internal enum Take
{
    Greatest,
    Weight,
    LessBase,
    LessStoreyBelow,
    StoreyHeight,
}

internal sealed class FeedSource
{
    public string Table { get; init; } = "";

    public string Column { get; init; } = "";

    public Dictionary<string, string> Where { get; init; } = [];

    public string? AtGreatest { get; init; }

    public Take Take { get; init; }

    public bool OverHeight { get; init; }

    public Wording? Warning { get; init; }

    public Wording? SpectrumWarning { get; init; }

    public Layout? Layout => Layouts.Known.Titled(Table);

    /// <summary>What its values measure, or null if it names no column or asks the impossible of one.</summary>
    public Measure? Measure => (Take, OverHeight, MeasureOf(Column)) switch
    {
        (Take.StoreyHeight, false, _) => Etabs.Measure.Length,
        (Take.Weight, false, Etabs.Measure.Mass) => Etabs.Measure.Force,
        (Take.Weight or Take.StoreyHeight, _, _) => null,
        (_, true, var measure) => measure == Etabs.Measure.Length ? Etabs.Measure.Ratio : null,
        (_, false, var measure) => measure,
    };

    public bool Suits(Feed feed) => Measure is { } measure && EtabsUnits.FactorOf(feed.Unit, measure) is not null
        && (AtGreatest is null || MeasureOf(AtGreatest) is not null)
        && Where.Keys.All(head => Layout?.AllHeads.Contains(head) == true)
        && (feed.IsDirected || !(Layout?.HasCases == true || Heads.IsDirected(Column) || Heads.IsDirected(AtGreatest)));

    private Measure? MeasureOf(string column) => Layout?.Numbers.TryGetValue(Heads.Along(column, LoadCases.Axes[0]), out var measure) == true ? measure : null;
}

internal sealed class Wording
{
    public string? Input { get; init; }

    public string En { get; init; } = "";

    public string? Es { get; init; }

    public LocalText Text => new(En, Es);
}
