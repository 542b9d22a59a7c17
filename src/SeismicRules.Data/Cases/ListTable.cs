using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>The rows of a list, read from a file or from a sheet of the case's workbook.</summary>
internal sealed class ListTable
{
    public const int MostRows = 200_000;

    // A wrong head spoils every cell under it, and a few of them say so well enough.
    private const int MostErrorsInColumn = 3;

    // A sum is often typed or shown rounded.
    private const double SumWithin = 1e-3;

    public int Rows { get; private set; }

    public List<(ValueKey Key, CaseNode Value)> Cells { get; } = [];

    /// <summary>The heads that only another edition or code knows.</summary>
    public List<(string Head, Location At)> Unused { get; } = [];

    public List<Diagnostic> Warnings { get; } = [];

    /// <exception cref="DiagnosticException">With all that is wrong in the table.</exception>
    public static ListTable Read(ListSymbol list, CaseTable node, ListFiles files, KnownNames names, Facts facts)
    {
        var matcher = HeadMatcher.OfFields(list, names);
        var binder = new ColumnBinder([matcher], files.Options with { Sheet = node.Sheet, PreferredSheets = [.. KnownNames.SpellingsOf(list)] });
        using var table = binder.Open(node.Source);

        var read = new ListTable();
        List<Diagnostic> problems = [];
        var knowsNone = !table.Heads.Any(head => binder.Knows(head.Text));
        foreach (var (head, isRenamed, at) in binder.Unknown(table).Take(CaseBinder.MostErrors))
        {
            // A head that is nearly a field is a slip. Any other is a column of the user's own.
            if (matcher.IsForAnother(head))
                read.Unused.Add((ColumnHead.Parse(head).Name, at));
            else if (matcher.Closest(head) is var meant && (meant is not null || isRenamed || knowsNone))
                problems.Add(ColumnErrors.UnknownField(at, head, list.Name, list.Fields.Select(field => field.Name), meant));
            else
                read.Warnings.Add(ColumnErrors.ColumnNotRead(at, head, list.Name, list.Fields.Select(field => field.Name)));
        }

        if (problems.Count == 0)
            read.ReadRows(table, binder.Bind(table, matcher), files, facts, problems);
        return problems.Count == 0 ? read : throw new DiagnosticException([.. problems]);
    }

    private void ReadRows(TableReader table, List<InputColumn> columns, ListFiles files, Facts facts, List<Diagnostic> problems)
    {
        var errors = new int[table.Heads.Length];
        var (lastRow, lastLine) = (0, 0);
        foreach (var row in table.Rows().TakeWhile(_ => problems.Count < CaseBinder.MostErrors))
        {
            if (Rows == MostRows)
                throw new DiagnosticException(ColumnErrors.TooManyRows(table.Place.At(row.Line), MostRows));
            if (table.Misfit(row) is { } misfit)
            {
                problems.Add(misfit);
                continue;
            }

            if (TotalRow.Is(row))
            {
                Warnings.Add(ColumnErrors.TotalLeftOut(table.Place.At(row.Line)));
                continue;
            }

            (lastRow, lastLine) = (Cells.Count, row.Line);
            foreach (var column in columns.Where(column => errors[column.Position] < MostErrorsInColumn))
            {
                if (Add(column, row, files.PlaceOf(table.Place, row.Line, column.Position), facts) is { } problem)
                {
                    errors[column.Position]++;
                    problems.Add(problem);
                }
            }

            Rows++;
        }

        if (IsFootnoteOrSum(Cells[..lastRow], Cells[lastRow..]))
            Warnings.Add(ColumnErrors.OddLastRow(table.Place.At(lastLine)));
    }

    // A lone text under rows that have more, or quantities that are each the sum of those above.
    private bool IsFootnoteOrSum(List<(ValueKey Key, CaseNode Value)> above, List<(ValueKey Key, CaseNode Value)> last)
    {
        if (last is [{ Key.Value.Type: TextType }])
            return above.Count >= 2 * Rows;
        var sums = above.ToLookup(cell => cell.Key.With(0, 0), cell => (cell.Value as CaseValue)?.Value ?? 0);
        var quantities = last.FindAll(cell => cell.Key.Value.Type is NumberType { Dimension.IsNone: false });
        return Rows > 2 && quantities.Count > 0
            && quantities.TrueForAll(cell => cell.Value is CaseValue { Value: not 0 and var value } && Math.Abs(sums[cell.Key.With(0, 0)].Sum() - value) <= SumWithin * Math.Abs(value));
    }

    private Diagnostic? Add(InputColumn column, RowCursor row, Location at, Facts facts)
    {
        // A row of another list can be checked only once that list has been read.
        CaseNode? node;
        if (column.Input.Type is RowType)
            node = CellText.IsMissing(row[column.Position]) ? null : new CaseScalar(row[column.Position].ToString(), at);
        else if (column.Read(row, facts, out var value) is { } problem)
            return problem;
        else
            node = States.IsMissing(value) ? null : new CaseValue(value, at);

        foreach (var key in node is null ? [] : column.Keys)
            Cells.Add((key.With(0, Rows), node!));
        return null;
    }
}
