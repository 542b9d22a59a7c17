using System.Text.Json;
using SeismicRules.Engine.Coverage;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Cli;

/// <summary>Prints what no case reaches, by file and line, and the totals. The rows of a CSV file, which may be thousands, are only counted.</summary>
internal static class CoveragePrinter
{
    private static readonly (TargetKind Kind, string Name, LocalText Label)[] Totals =
    [
        (TargetKind.Row, "rows", new("Table rows reached", "Filas de tabla alcanzadas")),
        (TargetKind.Branch, "branches", new("Branches reached", "Ramas alcanzadas")),
        (TargetKind.Check, "checks", new("Checks reached", "Verificaciones alcanzadas")),
        (TargetKind.FileRow, "csv_rows", new("Rows of CSV tables reached", "Filas de tablas CSV alcanzadas")),
    ];

    public static string Text(CoverageMap map, Lang lang)
    {
        var gaps = Gaps(map).Select(gap => PlainText.Clean($"{gap.Target.Location}: {Describe(gap).In(lang)}"));
        var totals =
            from total in Totals
            let count = map.Count(total.Kind)
            where count.Total > 0
            select $"{total.Label.In(lang)}: {count.Reached} {(lang == Lang.Es ? "de" : "of")} {count.Total} ({100 * count.Reached / count.Total} %)";
        var none = lang == Lang.Es ? "Estas ediciones no tienen filas, ramas ni verificaciones propias." : "These editions have no rows, branches or checks of their own.";
        return string.Concat(gaps.Concat(totals).DefaultIfEmpty(none).Select(line => line + "\n"));
    }

    public static void WriteCoverage(this Utf8JsonWriter json, CoverageMap map)
    {
        json.WriteStartObject("coverage");
        foreach (var (kind, name, _) in Totals)
        {
            var (reached, total) = map.Count(kind);
            json.WriteStartObject(name);
            json.WriteNumber("reached", reached);
            json.WriteNumber("total", total);
            json.WriteEndObject();
        }

        json.WriteStartArray("unreached");
        foreach (var (target, provision, text, _) in Gaps(map))
        {
            json.WriteStartObject();
            json.WriteString("kind", target.Kind.ToString().ToLowerInvariant());
            json.WriteString("file", target.File.Path);
            json.WriteNumber("line", target.Location.Line);
            json.WriteNumber("column", target.Location.Column);
            json.WriteString("provision", provision);
            json.WriteString("text", text);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static IEnumerable<CoverageItem> Gaps(CoverageMap map) => map.Items.Where(item => !item.IsReached && item.Target.Kind != TargetKind.FileRow);

    private static LocalText Describe(CoverageItem gap) => gap.Target.Kind switch
    {
        TargetKind.Row => new($"no case reaches the row | {Words.Clip(gap.Text)} | of {gap.Provision}", $"ningún caso alcanza la fila | {Words.Clip(gap.Text)} | de {gap.Provision}"),
        TargetKind.Branch => new($"no case reaches the branch '{Words.Clip(gap.Text)}' of {gap.Provision}", $"ningún caso alcanza la rama '{Words.Clip(gap.Text)}' de {gap.Provision}"),
        _ => new($"no case reaches a verdict of the check {gap.Provision}", $"ningún caso alcanza un veredicto de la verificación {gap.Provision}"),
    };
}
