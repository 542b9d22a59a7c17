using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Editions;

/// <summary>Works the rows of <c>amend table</c> into a table, cell by cell.</summary>
internal static class TableMerging
{
    public static TableSyntax? Amend(TableSyntax old, TableSyntax amendment, List<Diagnostic> diagnostics)
    {
        if (HeadKey(old.Head) != HeadKey(amendment.Head))
        {
            var conditions = string.Join(" | ", old.Head.Conditions.Select(head => head.ToString())) + (old.IsGrid ? $" \\ {old.Head.Across}" : "");
            diagnostics.Add(EditionErrors.OtherConditions(amendment.Head.Location, old.Name.Text, conditions));
            return null;
        }

        var heads = old.Head.Results.UnionBy(amendment.Head.Results, ColumnKey).ToArray();
        var places = Array.ConvertAll(amendment.Head.Results, head => Array.FindIndex(heads, known => ColumnKey(known) == ColumnKey(head)));
        var rows = old.Rows.Select(row => row with { Cells = [.. row.Cells, .. new CellSyntax[heads.Length - row.Cells.Length]] }).ToList();
        var untouched = new Dictionary<string, int>();
        for (var i = 0; i < old.Rows.Length; i++)
            untouched.TryAdd(RowKey(old.Rows[i]), i);

        foreach (var change in amendment.Rows)
        {
            // A row that matches none is added, and the check for overlaps judges it.
            if (!untouched.Remove(RowKey(change), out var index))
            {
                index = rows.Count;
                rows.Add(change with { Cells = new CellSyntax[heads.Length] });
            }

            rows[index] = Changed(rows[index], change, places);
        }

        if (rows.Find(row => row.Cells.Any(cell => cell is null)) is not { } lacking)
            return old with { Head = old.Head with { Results = heads }, Rows = [.. rows] };
        var missing = heads[Array.FindIndex(lacking.Cells, cell => cell is null)];
        diagnostics.Add(old.Head.Results.Contains(missing)
            ? EditionErrors.NewRowIncomplete(lacking.Location, missing.ToString())
            : EditionErrors.NewColumnIncomplete(missing.Location, missing.ToString(), Spelling.Closest(missing.ToString(), old.Head.Results.Select(head => head.ToString()))));
        return null;
    }

    public static TableSyntax WithoutColumn(TableSyntax table, string name)
    {
        var index = Array.FindIndex(table.Head.Results, head => head.First.Is(name));
        T[] Rest<T>(T[] items) => [.. items[..index], .. items[(index + 1)..]];
        return table with
        {
            Columns = [.. table.Columns.Where(column => !column.Name.Is(name))],
            Head = table.Head with { Results = Rest(table.Head.Results) },
            Rows = [.. table.Rows.Select(row => row with { Cells = Rest(row.Cells) })],
        };
    }

    /// <summary>What a row's conditions say, whatever their spacing, the order of their alternatives and the zeros of their numbers.</summary>
    public static string RowKey(RowSyntax row) => string.Join('|', row.Conditions.Select(ConditionKey));

    public static string ColumnKey(SyntaxNode head) => head is ConditionSyntax condition ? ConditionKey(condition) : head.First.Text;

    // New figures end a doubt about the old ones. A reading of the row stands unless it is restated.
    private static RowSyntax Changed(RowSyntax row, RowSyntax change, int[] places)
    {
        var isWhole = places.Length == row.Cells.Length;
        var cells = row.Cells.ToArray();
        for (var i = 0; i < places.Length; i++)
            cells[places[i]] = isWhole ? change.Cells[i] : change.Cells[i] with { Marks = [.. change.Cells[i].Marks, .. change.Marks] };
        if (!isWhole)
            return row with { Cells = cells };
        var readings = row.Marks.Where(mark => mark.Keyword == "reading" && !change.Marks.Any(restated => restated.Keyword == "reading"));
        return change with { Conditions = row.Conditions, Cells = cells, Marks = [.. readings, .. change.Marks] };
    }

    private static string HeadKey(TableHeadSyntax head) => $"{string.Join('|', head.Conditions.Select(Key))}\\{(head.Across is null ? "" : Key(head.Across))}";

    // The first text of a key is its name, and the others are spellings of it.
    private static string ConditionKey(ConditionSyntax condition) => condition.Alternatives is [[{ Value: StringSyntax text }], ..]
        ? Spelling.Fold(text.First.Unquoted)
        : Sorted(",", condition.Alternatives.Select(bounds => Sorted("&", bounds.Select(bound => bound.Operator + Key(bound.Value)))));

    private static string Sorted(string separator, IEnumerable<string> keys) => string.Join(separator, keys.Order(StringComparer.Ordinal));

    private static string Key(ExpressionSyntax expression) => string.Join(' ', expression.Tokens.Select(token =>
        token.Kind == TokenKind.Number ? Decimals.Show(new NumberSyntax(token, null).Value) : token.Text));
}
