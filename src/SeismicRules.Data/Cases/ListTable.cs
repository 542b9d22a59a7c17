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

    public int Rows { get; private set; }

    public List<(ValueKey Key, CaseNode Value)> Cells { get; } = [];

    /// <summary>The heads that only another edition or code knows.</summary>
    public List<(string Head, Location At)> Unused { get; } = [];

    /// <exception cref="DiagnosticException">With all that is wrong in the table.</exception>
    public static ListTable Read(ListSymbol list, CaseTable node, ListFiles files, KnownNames names, Facts facts)
    {
        var matcher = HeadMatcher.OfFields(list, names);
        var binder = new ColumnBinder([matcher], files.Options with { Sheet = node.Sheet, PreferredSheets = [.. KnownNames.SpellingsOf(list)] });
        using var table = binder.Open(node.Source);

        var read = new ListTable();
        List<Diagnostic> problems = [];
        foreach (var (head, _, at) in binder.Unknown(table).Take(CaseBinder.MostErrors))
        {
            if (matcher.IsForAnother(head))
                read.Unused.Add((ColumnHead.Parse(head).Name, at));
            else
                problems.Add(ColumnErrors.UnknownField(at, head, list.Name, list.Fields.Select(field => field.Name), matcher.Closest(head)));
        }

        if (problems.Count == 0)
            read.ReadRows(table, binder.Bind(table, matcher), files, facts, problems);
        return problems.Count == 0 ? read : throw new DiagnosticException([.. problems]);
    }

    private void ReadRows(TableReader table, List<InputColumn> columns, ListFiles files, Facts facts, List<Diagnostic> problems)
    {
        var errors = new int[table.Heads.Length];
        foreach (var row in table.Rows().TakeWhile(_ => problems.Count < CaseBinder.MostErrors))
        {
            if (Rows == MostRows)
                throw new DiagnosticException(ColumnErrors.TooManyRows(table.Place.At(row.Line), MostRows));
            if (table.Misfit(row) is { } misfit)
            {
                problems.Add(misfit);
                continue;
            }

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
