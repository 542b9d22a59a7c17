using System.Globalization;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Layout;

/// <summary>Numbers a report's sections, tables and charts in reading order, alike in every format. Ask once for each.</summary>
internal sealed class Outline(ReportOptions options)
{
    private readonly List<int> path = [];
    private int chapters;
    private int appendices;
    private int tables;
    private int charts;
    private string top = "";

    /// <summary>The blocks that a page shows: no empty section or list, and no table that is only for spreadsheets.</summary>
    public static IEnumerable<Block> Shown(IEnumerable<Block> blocks) => blocks.Where(block => block switch
    {
        Section section => Shown(section.Blocks).Any(),
        Table table => !table.IsDataOnly && table.Columns.Length > 0,
        BulletList list => list.Items.Length > 0,
        DefinitionList list => list.Items.Length > 0,
        _ => true,
    });

    /// <param name="level">1 for a section that lies in no other.</param>
    public string Number(Section section, int level)
    {
        if (level == 1)
        {
            path.Clear();
            return top = section.Role == SectionRole.Appendix ? ((char)('A' + (appendices++ % 26))).ToString() : (++chapters).ToString(CultureInfo.InvariantCulture);
        }

        while (path.Count > level - 1)
            path.RemoveAt(path.Count - 1);
        if (path.Count < level - 1)
            path.Add(0);
        path[^1]++;
        return $"{top}.{string.Join('.', path)}";
    }

    /// <summary>"Table 2", or nothing for a table with no caption.</summary>
    public string Label(Table table) => table.Caption.Length == 0 ? "" : $"{options.Words("Table", "Tabla")} {++tables}";

    public string NextChartLabel() => $"{options.Words("Figure", "Figura")} {++charts}";
}
