using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Etabs;

/// <summary>A cell that a table keeps. <paramref name="IsStored"/> says that Excel held it as a number.</summary>
internal readonly record struct EtabsCell(string? Text, bool IsStored = false);

internal sealed record EtabsRow(int Line, EtabsCell[] Cells);

/// <summary>A column by the layouts' name for its head, with its place in the sheet. Its unit is null where the table states none.</summary>
internal sealed record EtabsColumn(string Head, int Position, string? Unit);

/// <summary>How the numbers of one file are written.</summary>
internal sealed class NumberStyle(EtabsOptions options)
{
    public MarkTally Marks { get; } = new();

    public EtabsUnits? Units { get; set; } = options.Units;

    public bool HasSemicolons { get; set; }

    /// <summary>One program wrote the whole file, so any of its numbers settles the mark.</summary>
    public DecimalMark MarkFor(Numeral numeral) =>
        options.DecimalMark != DecimalMark.Unknown ? options.DecimalMark
        : !numeral.IsAmbiguous || (Marks.IsEmpty && numeral.Mark == DecimalMark.Point && !HasSemicolons) ? numeral.Mark
        : Marks.Verdict;
}

/// <summary>One exported table. Its cells stay text until they are asked for, so that an unneeded one cannot fail.</summary>
internal sealed class EtabsTable(Layout layout, SheetPlace place, int headLine, IReadOnlyList<EtabsColumn> columns, NumberStyle style)
{
    private readonly Dictionary<string, int> indices = columns.Index().DistinctBy(column => column.Item.Head).ToDictionary(column => column.Item.Head, column => column.Index);
    private readonly Dictionary<string, double> factors = [];

    public Layout Layout { get; } = layout;

    public List<EtabsRow> Rows { get; } = [];

    public Location Start => place.At(headLine, columns.Count > 0 ? columns[0].Position : 0);

    public bool Has(string head) => indices.ContainsKey(head);

    public Location At(EtabsRow row, string head) => place.At(row.Line, columns[indices[head]].Position);

    /// <summary>The text of a cell, which is empty where the table has no such column.</summary>
    public string Text(EtabsRow row, string head) => Cell(row, head).Text ?? "";

    public bool Is(EtabsRow row, string head, string text) => Text(row, head).Equals(text, StringComparison.OrdinalIgnoreCase);

    /// <summary>The value of a cell in SI, or null if it is blank.</summary>
    public double? Value(EtabsRow row, string head) => Number(row, head) is { } number ? number * FactorOf(head) : null;

    /// <summary>The number as written, for comparing it with others of its column when the unit may be unknown.</summary>
    public double? Number(EtabsRow row, string head)
    {
        if (Cell(row, head) is not { Text: [_, ..] text } cell)
            return null;
        if (!Numeral.TryRead(text, out var numeral) || text.AsSpan(numeral.Length) is not ("" or "%"))
            throw new DiagnosticException(EtabsErrors.NotANumber(At(row, head), head, text));
        var mark = cell.IsStored ? DecimalMark.Point : style.MarkFor(numeral);
        var number = numeral.ValueWith(mark) ?? throw new DiagnosticException(EtabsErrors.NotANumber(At(row, head), head, text));
        if (mark == DecimalMark.Unknown && numeral.IsAmbiguous)
            throw new DiagnosticException(SheetErrors.AmbiguousNumber(At(row, head), head, text, numeral));
        return text.EndsWith('%') ? number / 100 : number;
    }

    private EtabsCell Cell(EtabsRow row, string head) => indices.TryGetValue(head, out var index) && index < row.Cells.Length ? row.Cells[index] : default;

    private double FactorOf(string head) => factors.TryGetValue(head, out var factor) ? factor : factors[head] = FindFactor(columns[indices[head]]);

    private double FindFactor(EtabsColumn column)
    {
        var measure = Layout.Numbers[column.Head];
        if (measure == Measure.Share && column.Unit is null or "")
            return IsInPerCent() ? 0.01 : 1;
        if (column.Unit is { } unit)
        {
            return EtabsUnits.FactorOf(unit, measure)
                ?? throw new DiagnosticException(EtabsErrors.UnknownUnit(place.At(headLine + 1, column.Position), column.Head, unit, measure));
        }

        return measure is Measure.Ratio or Measure.Time ? 1
            : style.Units?.FactorOf(measure) ?? throw new DiagnosticException(EtabsErrors.NoUnits(place.At(headLine, column.Position), Layout.Name));
    }

    // Version 9 has no column of cases. A later table that has lost its own still has units, and no share above 1.
    private bool IsInPerCent()
    {
        var shares = Rows.SelectMany(row => Layout.Numbers.Where(column => column.Value == Measure.Share).Select(column => (Row: row, Head: column.Key)));
        return !Has(Heads.ModalCase) && !shares.Any(share => Text(share.Row, share.Head).EndsWith('%'))
            && (columns.All(column => column.Unit is null) || shares.Any(share => Number(share.Row, share.Head) > 1));
    }
}
