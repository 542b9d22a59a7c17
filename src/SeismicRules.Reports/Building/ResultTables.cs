using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>Lays out the results of one case: single values one to a line, and those along a list or a long choice as columns.</summary>
internal sealed class ResultTables(ReportKit kit)
{
    private const int MostLines = 3;
    private const int FewColumns = 6;

    public static Shown Whole(ValueSymbol value) => new(value, new int?[value.Indices.Length]);

    /// <summary>Whether a result has something to say: a value, or a reason why there is none.</summary>
    public static bool Speaks(Result result) => result.State is not (State.Undetermined or State.Na) && !IsBlank(result);

    public static bool IsBlank(Result result) => result is { State: State.Undetermined, Symbol: { IsInput: true, Definition: null } } or { HasValue: true, Symbol.Type: TextType, Text: "" };

    /// <summary>The index that runs down the page: the first list, or else the longest choice. Null for a value that takes few lines.</summary>
    public static int? RowIndex(Shown shown)
    {
        var (longest, length, free) = (0, -1, 0);
        for (var i = 0; i < shown.Fixed.Length; i++)
        {
            if (shown.Fixed[i] is not null)
                continue;
            free++;
            if (((shown.Value.Indices[i].Type as ChoiceType)?.Choice.Options.Count ?? int.MaxValue) is var own && own > length)
                (longest, length) = (i, own);
        }

        return free == 0 || (free == 1 && length <= MostLines) ? null : longest;
    }

    /// <summary>Tables for some values, leaving out those that have nothing to say.</summary>
    public IEnumerable<Block> Of(Evaluation evaluation, string caption, IEnumerable<Shown> values)
    {
        var (lines, columns) = Split(evaluation, values);
        return [.. lines.Length > 0 ? [Listed(caption, lines)] : Array.Empty<Block>(), .. columns];
    }

    /// <summary>The lines for a table of single values, and the tables of the others. A verdict that is the same all along a list takes one line.</summary>
    public (Row[] Lines, Block[] Columns) Split(Evaluation evaluation, IEnumerable<Shown> values)
    {
        bool IsUniform(Shown shown) => shown.Value.Type is BooleanType && evaluation.ResultsOf(shown).DistinctBy(result => result.Text).Count() == 1;
        List<Shown> single = [], along = [];
        foreach (var shown in values.Where(shown => evaluation.ResultsOf(shown).Any(Speaks)))
            (RowIndex(shown) is null || IsUniform(shown) ? single : along).Add(shown);
        return (
            [.. single.SelectMany(shown => Lines(evaluation.ResultsOf(shown).Where(Speaks)))],
            [.. along.GroupBy(shown => shown.Value.Indices[RowIndex(shown)!.Value].Type).SelectMany(same => Along(evaluation, "", same.Key, [.. same], null))]);
    }

    public Table Listed(string caption, IEnumerable<Row> lines, params IEnumerable<Column> more) => new(
        caption, [new(kit.Words("Quantity", "Concepto")), new(kit.Words("Symbol", "Símbolo")), new(kit.Words("Value", "Valor")), .. more, new(kit.Words("Clause", "Referencia"))], [.. lines]);

    /// <summary>A line for each result of one value, or a single line where they all agree.</summary>
    /// <param name="more">The cell of one further column.</param>
    public IEnumerable<Row> Lines(IEnumerable<Result> results, Func<Result, Cell>? more = null)
    {
        var all = results.ToArray();
        Row Line(string label, Notation notation, Result[] same) => new([
            Cell.Text(label) with { Marks = kit.Marks.Of(same.SelectMany(result => result.Marks)) },
            Cell.Text(notation),
            kit.Values.Bare(same[0]),
            .. more is null ? [] : new[] { more(same[0]) },
            Cell.Text(new Muted(kit.Labels.Cite(same[0].Symbol)))]);
        return all is [var first, _, ..] && all.All(result => result.Agrees(first) && result.Origin == first.Origin)
            ? [Line($"{kit.Labels.Of(first.Symbol)} ({(all.Length > MostLines ? kit.Words($"all {all.Length}", $"en los {all.Length} casos") : string.Join(first.Symbol.Indices.Length > 1 ? "; " : ", ", all.Select(result => kit.Labels.Indices(result))))})", kit.Labels.Notation(first.Symbol), all)]
            : [.. all.Select(result => Line(kit.Labels.Of(result), kit.Labels.Notation(result.Key), [result]))];
    }

    /// <summary>A row for each row or option, and a column for each value and further index. A line of clauses follows it.</summary>
    /// <param name="positions">The rows to show, in order. Null shows all.</param>
    /// <param name="keep">Which results make their column, and their option's row, worth showing.</param>
    public IEnumerable<Block> Along(Evaluation evaluation, string caption, RuleType over, Shown[] values, IEnumerable<int>? positions, Func<Result, bool>? keep = null)
    {
        var rows = positions?.ToArray() ?? AllRows(evaluation.Facts.Extent(over));
        var nameField = (over as RowType)?.List.NameField;
        var columns = values.Where(shown => shown.Value != nameField)
            .SelectMany(shown => Columns(evaluation, shown, over, rows))
            .Where(column => column.Results.Any(keep ?? Speaks)).ToArray();
        if (columns.Length == 0)
            return [];

        var isCrowded = columns.Length > FewColumns;
        var isNamed = nameField is not null && evaluation.ResultsOf(nameField).Any(name => name.HasValue);
        Cell Stub(int position) => over is ChoiceType type ? Cell.Text(kit.Labels.Option(type.Choice.Options[position]))
            : isNamed ? Cell.Text(kit.Labels.Short(evaluation, over, position)) : Cell.Number(Figure.Count(position + 1));
        var decimals = columns.GroupBy(column => column.Results[0].Symbol).ToDictionary(same => same.Key, same => kit.Values.Decimals(same.SelectMany(column => column.Results)));
        Cell Entry(Result result) => result is { Origin: Origin.Absent, Symbol.IsOptional: true } ? Cell.Empty : kit.Values.Bare(result, decimals: decimals[result.Symbol]);
        var table = new Table(
            caption,
            [new(kit.Labels.Over(over)), .. columns.Select(column => Head(column.Results, column.Index, isCrowded))],
            [.. columns[0].Results.Select((_, row) => over is RowType || columns.Any(column => (keep ?? Speaks)(column.Results[row]))
                ? new Row([Stub(rows[row]), .. columns.Select(column => Entry(column.Results[row]))])
                : null).OfType<Row>()]);
        var legend = Prose.Join(". ", decimals.Keys.Select(value => Legend(value, isCrowded, columns.SelectMany(column => column.Results).Where(result => result.Symbol == value))));
        return legend.IsEmpty ? [table] : [table, new Paragraph($"{legend}.", ParagraphStyle.Note)];
    }

    private static int[] AllRows(int count)
    {
        var rows = new int[count];
        for (var row = 0; row < count; row++)
            rows[row] = row;
        return rows;
    }

    private static IEnumerable<Run> Columns(Evaluation evaluation, Shown shown, RuleType over, int[] rows)
    {
        var index = 0;
        while (shown.Fixed[index] is not null || !over.Accepts(shown.Value.Indices[index].Type))
            index++;
        int?[] firstRow = [.. shown.Fixed.AsSpan()];
        firstRow[index] = 0;
        foreach (var key in evaluation.Facts.Keys(shown with { Fixed = firstRow }))
            yield return new Run(Array.ConvertAll(rows, row => evaluation[key.With(index, row)]), index);
    }

    // In a table of many columns, a value with a symbol is headed by that alone. The legend spells it out.
    private Column Head(Result[] column, int rowIndex, bool isCrowded)
    {
        var (first, unit) = (column[0], column[0].Symbol.Type is NumberType ? kit.Values.Unit(column[0].Unit).Name : "");
        var others = kit.Labels.Indices(first, except: rowIndex);
        var label = kit.Labels.Of(first.Symbol);
        if (isCrowded && kit.Labels.Symbol(first.Symbol) is not null && others.Length <= 4)
            return new(new InlineMath(kit.Labels.InFormula(first.Symbol, others.Split(", "))), unit);
        return others.Length == 0 ? new(label, unit) : new(others, unit) { Group = label };
    }

    private Prose Legend(ValueSymbol value, bool withSymbol, IEnumerable<Result> results)
    {
        var marks = kit.Marks.References(results.SelectMany(result => result.Marks));
        var (symbol, clause) = (withSymbol ? kit.Labels.Symbol(value) : null, value.List is null ? kit.Labels.Cite(value) : "");
        return symbol is null && clause.Length == 0 && marks.IsEmpty
            ? Prose.Empty
            : Prose.Join("", [symbol is null ? Prose.Empty : (Prose)$"{symbol}: ", kit.Labels.Of(value), clause.Length == 0 ? "" : $" ({clause})", marks]);
    }

    /// <summary>The results of a column, and the index that runs down it.</summary>
    private sealed record Run(Result[] Results, int Index);
}
