using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Etabs;

/// <summary>The values of one input along one direction, in the unit that the map asks for.</summary>
internal sealed record Imported(Feed Feed, string? Direction, double?[] Values, string Source);

/// <summary>Gives each input the values of the first of its sources that has any.</summary>
internal sealed class FeedReader(ImportMap map, List<EtabsTable> tables, StoreyStack storeys, Dictionary<string, LoadCase> cases, List<Diagnostic> notices)
{
    // Two exports of one model differ by their rounding.
    private const double SameWithin = 1e-3;

    public List<Imported> Read(IEnumerable<Feed> feeds, Extent extent) =>
    [
        .. feeds.SelectMany(feed => feed.IsDirected
            ? map.Directions.Select(direction => Read(feed, extent, direction.Key, direction.Value))
            : [Read(feed, extent, null, "")]).OfType<Imported>(),
    ];

    private Imported? Read(Feed feed, Extent extent, string? direction, string axis)
    {
        foreach (var source in feed.From)
        {
            var (values, name) = source.Take == Take.StoreyHeight
                ? (storeys.Heights, storeys.HeightSource)
                : (Read(feed, source, extent, axis), $"{source.Layout!.Name}, {Heads.Along(source.Column, axis)}");
            var factor = EtabsUnits.FactorOf(feed.Unit, source.Measure!.Value);
            if (HasAny(values))
                return new(feed, direction, [.. values.Select(value => value / factor)], name);
        }

        return null;
    }

    private double?[] Read(Feed feed, FeedSource source, Extent extent, string axis)
    {
        var (layout, loadCase) = (source.Layout!, cases.GetValueOrDefault(axis));
        var found = (
            from table in tables
            where table.Layout == layout
            let reader = new SourceReader(source, table, axis, loadCase, storeys)
            let values = Array.ConvertAll(reader.Read(extent), value => feed.Positive && value == 0 ? null : value)
            where HasAny(values)
            select (Table: table, Reader: reader, Values: values)).ToList();
        if (found is not [var first, .. var rest])
            return [];

        var at = first.Table.Start;
        var unusable = feed.SpectrumOnly && loadCase is { IsSpectrum: false } ? EtabsErrors.NotASpectrum(at, feed.Name, loadCase.Name)
            : layout.HasCases && !layout.HasStoreys && storeys.Ground is { } ground ? EtabsErrors.BelowGround(at, feed.Name, layout.Name, ground)
            : null;
        if (unusable is not null)
        {
            notices.Add(unusable);
            return [];
        }

        notices.AddRange(rest.Where(other => Differ(first.Values, other.Values)).Select(other => EtabsErrors.Conflicting(other.Table.Start, layout.Name, at)));
        if (first.Reader.LacksGround)
            notices.Add(EtabsErrors.GroundAtRest(at, layout.Name, storeys.Ground!));
        if ((source.Warning ?? (loadCase is { IsSpectrum: true } ? source.SpectrumWarning : null)) is { } warning)
            notices.Add(EtabsErrors.WarningOfTheMap(at, warning.Text));
        return first.Values;
    }

    private static bool HasAny(double?[] values) => Array.Exists(values, value => value is not null);

    private static bool Differ(double?[] first, double?[] second) =>
        first.Length != second.Length || first.Zip(second).Any(pair => pair is (null, not null) || (pair is ({ } a, { } b) && Math.Abs(a - b) > SameWithin * Math.Max(a, b)));
}
