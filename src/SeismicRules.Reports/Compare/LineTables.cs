using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Compare;

/// <summary>Tables with a column for each edition: the values, their change against the baseline, and each edition's clause.</summary>
internal sealed class LineTables(ReportKit kit, Lineup lineup)
{
    private const int MostLinesOfAValue = 8;

    private int Count => lineup.Runs.Count;

    private bool IsOfTwo => Count == 2;

    private IEnumerable<int> Later => Enumerable.Range(1, Count - 1);

    /// <summary>The head of a run's column. Editions of one rule set go by their edition alone.</summary>
    public string Head(int run) => lineup.Comparison.IsOfEditions ? lineup.Runs[run].RuleSet.Id.Edition : Lineup.Name(lineup.Runs[run]);

    /// <summary>A line for each key of each value. A value of many keys is stood for by the one that changes most.</summary>
    public IEnumerable<Block> Listed(string caption, IEnumerable<Quantity> quantities)
    {
        var all = quantities.ToArray();
        var hasSymbols = IsOfTwo && !all.All(quantity => quantity.Symbol.Kind == ValueKind.Check);
        Column[] symbol = hasSymbols ? [new(kit.Words("Symbol", "Símbolo"))] : [];
        return all.SelectMany(quantity => Rows(quantity, hasSymbols)).ToImmutableArray() is [_, ..] rows
            ? [new Table(caption, [new(kit.Words("Quantity", "Concepto")), .. symbol, .. ValueColumns(), .. ChangeColumns(), .. ClauseColumns()], rows)]
            : [];
    }

    /// <summary>Every key of a value that runs along a list or a long choice.</summary>
    public Table Along(Quantity quantity)
    {
        var unit = quantity.Symbol.Type is NumberType ? kit.Values.Unit(quantity.Lines[0].First.Unit).Name : "";
        var decimals = kit.Values.Decimals(quantity.Lines.SelectMany(line => line.Present));
        var rowIndex = quantity.RowIndex!.Value;
        var lines = quantity.Lines.Where(line => line.First.Symbol.Indices.Length == quantity.Symbol.Indices.Length).ToArray();
        var groups = lines.GroupBy(line => kit.Labels.Indices(line.Last, except: rowIndex)).ToArray();
        Row Entry(Line line) => new([
            Cell.Text(kit.Labels.Short(line.Last.Evaluation, line.Last.Symbol.Indices[rowIndex].Type, line.Last.Key[rowIndex])),
            .. Values(line, decimals),
            .. Later.Select(run => Difference(line.ChangeAt(run)))]);
        return new Table(
            kit.Labels.Of(quantity.Symbol),
            [new(kit.Labels.Over(quantity.Symbol.Indices[rowIndex].Type)), .. ValueColumns().Select(column => column with { Unit = unit }), .. ChangeColumns()],
            [.. groups.SelectMany(same => same.Select(Entry).Prepend(groups.Length > 1 ? Row.Heading(same.Key) : null).OfType<Row>())]);
    }

    /// <summary>Beyond two editions the clauses have a table of their own, or the others would outgrow the page.</summary>
    public Section Clauses(IEnumerable<Quantity> quantities) => new(
        kit.Words("Clauses in each edition", "Referencias en cada edición"),
        IsOfTwo ? [] : [new Table("", [new(kit.Words("Quantity", "Concepto")), .. ValueColumns()], [.. quantities.Select(ClauseRow)])]);

    public Row ClauseRow(Quantity quantity) => new([Cell.Text(kit.Labels.Of(quantity.Symbol)), .. ClauseCells(quantity.Lines[0])]);

    public static bool IsLong(Quantity quantity) => quantity.Lines.Count(line => line.Speaks) > MostLinesOfAValue;

    /// <summary>The values of a line in the baseline's unit, with digits enough to tell those that differ apart.</summary>
    public Cell[] Values(Line line, int? decimals = null)
    {
        var first = line.First;
        var digits = decimals ?? kit.Values.Decimals(line.Present);
        var numbers = line.Present.Where(result => result.Number is not null && first.Symbol.Type.Accepts(result.Symbol.Type)).Select(result => kit.Values.Unit(first.Unit).Count(result.Raw)).ToArray();
        var cells = Array.ConvertAll(line.Results, result => result is null ? Cell.State("—") : kit.Values.Bare(result, UnitFor(result, line), digits));
        var shared = numbers.Aggregate(cells.Max(cell => cell.Figure?.Decimals ?? 0), (shown, number) => Digits.ToTellApart(number, numbers[0], shown));
        Cell Aligned(Cell cell) => cell.Figure is { } figure ? cell with { Content = figure with { Decimals = shared } } : cell;
        return [.. cells.Zip(line.Results, (cell, result) => result is null ? cell : WithRatio(result, Aligned(cell)) with { Emphasis = result.Agrees(first) ? Emphasis.None : Emphasis.Changed })];
    }

    /// <summary>The relative change or, from zero, the amount.</summary>
    public Cell Difference(Change? change) => change switch
    {
        null or { IsReal: false, From.HasValue: false } => Cell.Empty,
        { IsReal: false } => Cell.Text(new Muted("=")),
        { Relative: { } share } => Cell.Number(Figure.Percent(share, signed: true)) with { Emphasis = Emphasis.Changed },
        { Amount: { } amount } => Cell.Number(kit.Values.Figure(amount, change.From.Unit) with { Signed = true }) with { Emphasis = Emphasis.Changed },
        _ => Cell.Text(change.Flips ? kit.Words("flips", "se invierte") : kit.Words("changes", "cambia")) with { Emphasis = Emphasis.Changed },
    };

    public IEnumerable<Column> ValueColumns() => Enumerable.Range(0, Count).Select(run => new Column(Head(run)));

    public Cell Label(Line line, Prose? label = null) =>
        Cell.Text(label ?? kit.Labels.Of(line.Last)) with { Marks = kit.Marks.Of(line.Present.Where(ResultTables.Speaks).SelectMany(result => result.Marks)) };

    private static Unit? UnitFor(Result result, Line line) =>
        line.Present.FirstOrDefault(other => other.Symbol.Type is NumberType && other.Unit.Dimension.Equals(result.Unit.Dimension))?.Unit;

    private static Cell WithRatio(Result result, Cell cell) =>
        result.Comparison?.Ratio is { } ratio ? cell with { Content = $"{cell.Content} ({Figure.Ratio(ratio)})" } : cell;

    private IEnumerable<Column> ChangeColumns() => IsOfTwo
        ? [new(kit.Words("Change", "Cambio"))]
        : Later.Select(run => new Column(Head(run)) { Group = kit.Words($"Change from {Head(0)}", $"Cambio desde {Head(0)}") });

    private IEnumerable<Column> ClauseColumns() => IsOfTwo ? ValueColumns().Select(column => column with { Group = kit.Words("Clause", "Referencia") }) : [];

    private IEnumerable<Cell> ClauseCells(Line line) => line.Results.Select(result => Cell.Text(new Muted(result is null ? "—" : kit.Labels.Cite(result.Symbol))));

    private IEnumerable<Row> Rows(Quantity quantity, bool hasSymbols)
    {
        Row RowOf(Line line, Prose? label, Notation notation) => new([
            Label(line, label),
            .. hasSymbols ? [Cell.Text(notation)] : Array.Empty<Cell>(),
            .. Values(line),
            .. Later.Select(run => Difference(line.ChangeAt(run))),
            .. IsOfTwo ? ClauseCells(line) : []]);

        var lines = quantity.Lines.Where(line => line.Speaks).ToArray();
        if (lines is [var first, _, ..] && lines.Length == quantity.Lines.Length && lines.All(first.Matches) && !first.Last.IsCheck)
        {
            var indices = lines.Length > MostLinesOfAValue ? kit.Words($"all {lines.Length}", $"los {lines.Length}") : string.Join("; ", lines.Select(line => kit.Labels.Indices(line.Last)));
            return [RowOf(first, $"{kit.Labels.Of(quantity.Symbol)} ({indices})", kit.Labels.Notation(quantity.Symbol))];
        }

        if (!IsLong(quantity))
            return lines.Select(line => RowOf(line, null, kit.Labels.Notation(line.Last.Key)));
        var telling = quantity.Telling;
        var aside = quantity.Differs
            ? kit.Words($"— the greatest change of {lines.Length}", $"— el mayor cambio de {lines.Length}")
            : kit.Words($"— one of {lines.Length}", $"— uno de {lines.Length}");
        return [RowOf(telling, $"{kit.Labels.Of(telling.Last)} {new Muted(aside)}", kit.Labels.Notation(telling.Last.Key))];
    }
}
