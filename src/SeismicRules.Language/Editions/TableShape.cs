using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Editions;

/// <summary>Checks that a table is a rectangle with distinct heads, which all later stages rely on.</summary>
internal static class TableShape
{
    public static bool IsSound(TableSyntax table, List<Diagnostic> diagnostics)
    {
        var before = diagnostics.Count;
        var head = table.Head;
        if (head.Conditions.Length + (table.IsGrid ? 1 : 0) > Limits.ConditionColumns)
            diagnostics.Add(TableErrors.TooLarge(table.Name.Location, table.Name.Text));
        foreach (var row in table.Rows.Where(row => row.Conditions.Length != head.Conditions.Length || row.Cells.Length != head.Results.Length))
            diagnostics.Add(TableErrors.RowWidth(row.Location, row.Conditions.Length, row.Cells.Length, head.Conditions.Length, head.Results.Length));
        foreach (var twins in head.Results.GroupBy(TableMerging.ColumnKey).Where(group => group.Count() > 1))
            diagnostics.Add(NameErrors.Repeated(twins.Last().Location, twins.Last().ToString(), twins.First().Location));
        foreach (var twins in table.Columns.GroupBy(column => column.Name.Text).Where(group => group.Count() > 1))
            diagnostics.Add(NameErrors.Repeated(twins.Last().Name.Location, twins.Key, twins.First().Name.Location));
        return diagnostics.Count == before;
    }

    public static void CheckColumns(TableSyntax table, List<Diagnostic> diagnostics)
    {
        var results = table.Results.Select(name => name.Text).ToHashSet();
        foreach (var stray in table.Columns.Select(column => column.Name).Where(name => !results.Contains(name.Text)))
            diagnostics.Add(TableErrors.NoSuchColumn(stray.Location, stray.Text, Spelling.Closest(stray.Text, results)));
    }
}
