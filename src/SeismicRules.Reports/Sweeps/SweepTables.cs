using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Sweeps;

/// <summary>The values of a sweep, its break points and its gaps.</summary>
internal sealed class SweepTables(ReportKit kit, SweepStudy study, SweepWords words)
{
    private const int MostColumns = 6;

    private readonly (SweepLine Line, SweepRow Row)[] rows = [.. study.Lines.SelectMany(line => line.Rows, (line, row) => (line, row))];

    private bool HasBreaks => rows.Any(at => at.Row.Breaks.Any(found => found is not null));

    /// <summary>For the page: by labels, and cut into tables that fit its width.</summary>
    public IEnumerable<Block> Values() => study.Columns.Index().Chunk(MostColumns).Select(columns =>
    {
        var decimals = Array.ConvertAll(columns, column => Decimals(column.Index));
        var across = InputDecimals();
        Cell Input(SweepRow row) => words.Value(study.Across, row.Input) is var cell && cell.Figure is { } figure ? Cell.Number(figure with { Decimals = across }) : cell;
        return new Table(
            "",
            [new(words.Label(study.Across), words.Unit(study.Across)), .. columns.Select(column => Head(column.Item)), .. HasBreaks ? [new(kit.Words("Break point", "Punto singular"))] : Array.Empty<Column>()],
            [.. study.Lines.SelectMany(line => line.Rows
                .Select(row => new Row([Input(row), .. columns.Select((column, i) => Shown(row.Cells[column.Index], column.Item, decimals[i])), .. HasBreaks ? [Cell.Text(words.Note(row))] : Array.Empty<Cell>()]))
                .Prepend(line.Setting is { } setting ? Row.Heading($"{words.Label(study.Second!)}: {words.Text(study.Second!, setting)}") : null)
                .OfType<Row>())]);
    });

    /// <summary>For a spreadsheet: one table, headed by keys, with options and states by their names.</summary>
    public Table Data()
    {
        Cell Plain(Result? result, Unit unit) => result is null ? Cell.Empty : result.Number is null ? Cell.Text(result.Text) : Cell.Number(kit.Values.Figure(result.Raw, unit));
        return new(
            kit.Words("Values by key", "Valores por clave"),
            [
                .. study.Inputs.Select(input => new Column(input.Name, words.Unit(input))),
                .. study.Columns.Select(column => new Column(study.HeadOf(column), kit.Values.Unit(column.Unit).Name)),
                new(kit.Words("break point", "punto singular")),
            ],
            [.. rows.Select(at => new Row([
                .. at.Line.Setting is { } setting ? [Plain(setting, study.Second!.Unit)] : Array.Empty<Cell>(),
                Plain(at.Row.Input, study.Across.Unit),
                .. at.Row.Cells.Zip(study.Columns, (result, column) => Plain(result, column.Unit)),
                Cell.Text(words.Note(at.Row))]))])
        {
            IsMain = true,
            IsDataOnly = true,
        };
    }

    public IEnumerable<Block> Breaks()
    {
        ImmutableArray<Row> found =
        [
            .. from set in Enumerable.Range(0, study.Cases.Count)
               from at in rows
               let point = at.Row.Breaks[set]
               where at.Row.Side == Side.At && point is not null
               select new Row([
                   .. Place(set, at.Line),
                   words.Value(study.Across, at.Row.Input),
                   Cell.Text(words.Kind(point.IsJump)),
                   Cell.Text(Prose.Join(": ", [kit.Labels.Of(point.Switch.In), words.Threshold(point)])),
                   Cell.Text(new Muted(kit.Labels.Cite(point.Switch.In)))]),
        ];
        return found.IsEmpty ? [] :
        [
            new Table(
                "",
                [.. PlaceHeads(), new(words.Label(study.Across), words.Unit(study.Across)), new(kit.Words("Kind", "Tipo")), new(kit.Words("What switches", "Qué cambia de tramo")), new(kit.Words("Clause", "Referencia"))],
                found),
        ];
    }

    /// <summary>A line for each reason why results have no value, with the stretches of the input where it holds.</summary>
    public IEnumerable<Block> Gaps()
    {
        ImmutableArray<Row> found =
        [
            .. from line in study.Lines
               from column in study.Columns.Index()
               from gap in line.Rows.Index().Where(row => row.Item.Cells[column.Index] is { HasValue: false })
                   .GroupBy(row => (row.Item.Cells[column.Index]!.State, Why: Why(row.Item.Cells[column.Index]!).ToString()))
               let sample = gap.First().Item.Cells[column.Index]!
               let stretches = Stretches(line, [.. gap.Select(row => row.Index)])
               group (Label: words.Label(column.Item), Sample: sample) by (Line: study.Lines.IndexOf(line), column.Item.Set, gap.Key, Where: stretches) into same
               select new Row([
                   .. Place(same.Key.Set, study.Lines[same.Key.Line]),
                   Cell.Text(same.Key.Where),
                   Cell.Text(Words.Some(same.Select(one => one.Label), 6, "; ")),
                   Cell.State(kit.Values.Of(same.Key.Key.State)),
                   Cell.Text(Why(same.First().Sample))]),
        ];
        return found.IsEmpty ? [] :
        [
            new Table("", [.. PlaceHeads(), new(words.Label(study.Across)), new(kit.Words("Results", "Resultados")), new(kit.Words("State", "Estado")), new(kit.Words("Why", "Motivo"))], found),
        ];
    }

    private string Stretches(SweepLine line, int[] positions)
    {
        string Text(int position) => words.Text(study.Across, line.Rows[position].Input);
        string Stretch(int from, int to) => Text(from) == Text(to) ? Text(from) : $"{Text(from)} {kit.Words("to", "a")} {Text(to)}";
        return positions.Length == line.Rows.Length ? kit.Words("any", "cualquiera") : string.Join("; ", study.Across.IsRange
            ? positions.Index().GroupBy(position => position.Item - position.Index).Select(run => Stretch(run.First().Item, run.Last().Item))
            : positions.Select(Text));
    }

    private Prose Why(Result result) => result.State == State.Undetermined
        ? kit.Say($"Needs: {kit.Gaps.Ask(result.Needs)}.", $"Falta: {kit.Gaps.Ask(result.Needs)}.")
        : result.Reason is { } reason ? kit.Options.Words(reason.Text) : "";

    private IEnumerable<Column> PlaceHeads() =>
        new[] { study.Cases.Count > 1 ? kit.Words("Rule set", "Norma") : null, study.Second is { } second ? words.Label(second) : null }.OfType<string>().Select(head => new Column(head));

    private IEnumerable<Cell> Place(int set, SweepLine line) =>
        new[] { study.Cases.Count > 1 ? Cell.Text(words.Set(set)) : null, line.Setting is { } setting ? words.Value(study.Second!, setting) : null }.OfType<Cell>();

    private Column Head(SweepColumn column)
    {
        var unit = column.Key.Value.Type is NumberType ? kit.Values.Unit(column.Unit).Name : "";
        return study.Cases.Count > 1 ? new(words.Set(column.Set), unit) { Group = words.Label(column) } : new(words.Label(column), unit);
    }

    // A break point must not read as the step beside it.
    private int InputDecimals()
    {
        double[] values = [.. rows.Select(at => words.Value(study.Across, at.Row.Input).Figure?.Value).OfType<double>()];
        return values.Zip(values.Skip(1)).Aggregate(Digits.For(values), (decimals, pair) => Digits.ToTellApart(pair.First, pair.Second, decimals));
    }

    // Namesakes share their decimals, so that rule sets can be read against each other.
    private int Decimals(int position) => Digits.For(study.Columns.Index()
        .Where(column => column.Item.Key.Value.FullName == study.Columns[position].Key.Value.FullName)
        .SelectMany(column => study.ResultsOf(column.Index).Where(result => result.Number is not null).Select(result => kit.Values.Unit(column.Item.Unit).Count(result.Raw))));

    // A cell is of a varied case and not of the case at hand, so it leads nowhere.
    private Cell Shown(Result? result, SweepColumn column, int decimals)
    {
        if (result is null)
            return Cell.State("—");
        if (result.Number is null)
            return kit.Values.Bare(result) with { Result = null };
        var figure = kit.Values.Figure(result.Raw, column.Unit);
        return Cell.Number(figure with { Decimals = Digits.ToTellApart(figure.Value, 0, decimals) });
    }
}
