namespace SeismicRules.Reports.Model;

/// <param name="Caption">Shown above the table, and the name of its sheet in a workbook. If empty, the sheet takes its section's heading.</param>
internal sealed record Table(string Caption, ImmutableArray<Column> Columns, ImmutableArray<Row> Rows) : Block
{
    /// <summary>The table that CSV output holds. Where none says so, it is the first.</summary>
    public bool IsMain { get; init; }

    /// <summary>Only for CSV and workbooks: the data behind a chart, or a long form of what other tables show.</summary>
    public bool IsDataOnly { get; init; }
}

/// <param name="Unit">Shown in the head. Figures in this unit then show without it.</param>
internal sealed record Column(Prose Head, string Unit = "")
{
    /// <summary>A head above the head, shared by neighbouring columns that have the same.</summary>
    public string Group { get; init; } = "";
}

internal enum RowKind
{
    Body,

    /// <summary>One cell across the table, which heads the rows below it.</summary>
    Heading,
    Total,

    /// <summary>The row that a look-up took.</summary>
    Taken,
}

/// <summary>A row with fewer cells than the table has columns ends in empty ones.</summary>
internal sealed record Row(ImmutableArray<Cell> Cells, RowKind Kind = RowKind.Body)
{
    public static Row Heading(Prose text) => new([Cell.Text(text)], RowKind.Heading);
}

internal enum CellKind
{
    Text,
    Number,

    /// <summary>No value: undetermined, not applicable, referred elsewhere or in error.</summary>
    State,
    Pass,
    Fail,
}

internal enum Emphasis
{
    None,
    Changed,

    /// <summary>The one to look at: the greatest, the governing, the cell that a look-up took.</summary>
    Highlighted,
}

internal sealed record Cell(CellKind Kind, Prose Content)
{
    public static Cell Empty { get; } = Text(Prose.Empty);

    public Emphasis Emphasis { get; init; }

    /// <summary>The marks that the value rests on, as in <see cref="MarkReference"/>.</summary>
    public ImmutableArray<string> Marks { get; init; } = [];

    public ResultKey? Result { get; init; }

    public Figure? Figure => Kind == CellKind.Number ? (Figure)Content.Runs[0] : null;

    public static Cell Text(Prose text) => new(CellKind.Text, text);

    public static Cell Number(Figure figure) => new(CellKind.Number, figure);

    public static Cell State(Prose words) => new(CellKind.State, words);

    public static Cell Verdict(bool passes, ReportOptions options) => passes
        ? new(CellKind.Pass, options.Words("pass", "cumple"))
        : new(CellKind.Fail, options.Words("fail", "no cumple"));
}
