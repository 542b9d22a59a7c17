using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Etabs;

/// <summary>What the user says of an export, where its tables do not.</summary>
internal sealed record EtabsOptions
{
    /// <summary>The load case along X. With neither it nor <see cref="Y"/>, the spectrum cases are looked for.</summary>
    public string? X { get; init; }

    public string? Y { get; init; }

    /// <summary>The storey whose slab is the ground level.</summary>
    public string? Base { get; init; }

    public EtabsUnits? Units { get; init; }

    public DecimalMark DecimalMark { get; init; }

    /// <summary>The language of the comments in the case.</summary>
    public Lang Lang { get; init; }
}

/// <summary>The text of a YAML case, and what its reader should know about it.</summary>
internal sealed record ImportedCase(string Yaml, ImmutableArray<Diagnostic> Notices);

/// <summary>Turns the tables that ETABS exports into a case, as a rule set's <see cref="ImportMap"/> directs.</summary>
internal static class EtabsImport
{
    public static ImportedCase Run(ImportMap map, IReadOnlyList<TableSource> sources, EtabsOptions options)
    {
        List<Diagnostic> notices = [];
        var files = sources.Select(source => (source.Path, Tables: EtabsFiles.TablesIn(source, options, notices).FindAll(table => table.Rows.Count > 0))).ToList();
        var tables = files.SelectMany(file => file.Tables).ToList();
        var barren = files.Where(file => file.Tables.Count == 0).Select(file => EtabsErrors.NoTables(file.Path)).ToList();
        if (tables.Count == 0)
            throw new DiagnosticException([.. notices, .. barren]);
        notices.AddRange(barren.Select(error => error with { Severity = Severity.Warning }));

        var storeys = new StoreyStack(tables, options.Base, notices);
        var cases = new CaseChooser(tables, storeys, notices).Choose(options);
        var feeds = new FeedReader(map, tables, storeys, cases, notices);

        var text = new ImportedCaseText(options.Lang);
        text.Head(files.Where(file => file.Tables.Count > 0).Select(file => file.Path), cases, storeys.BaseName);
        text.Blanks(map.Blanks);
        if (map.Storeys is { } storeyList)
        {
            var fields = feeds.Read(storeyList.Fields, Extent.Storeys);
            text.List(storeyList.List, fields, row => storeys.Names[row]);
            notices.AddRange(fields.Where(field => field.Values.Contains(null)).Select(field =>
                EtabsErrors.Gaps(tables[0].Start, field.Feed.Name, [.. storeys.Names.Where((_, row) => field.Values[row] is null)])));
        }

        if (map.Modes is { } modeList)
            text.List(modeList.List, feeds.Read(modeList.Fields, Extent.Modes), row => $"{row + 1}");
        text.Values(feeds.Read(map.Building, Extent.Building));
        return new(text.ToString(), [.. notices.DistinctBy(notice => notice.Message)]);
    }
}
