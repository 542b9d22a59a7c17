using SeismicRules.Engine.Impact;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Impact;

/// <summary>Tables of how many rows rise, fall and stay: result by result, and group by group.</summary>
internal sealed class TallyTables(ReportKit kit, ImpactStudy study, ImpactWords words)
{
    private const int MostCharted = 30;

    private static readonly Fate[] Fates = Enum.GetValues<Fate>();

    public IEnumerable<Block> Overview() => Tables(
        kit.Words("Result", "Resultado"),
        [.. study.Shown.Select(result => new Line(Cell.Text(words.Label(result)) with { Marks = kit.Marks.Of(result.Marks) }, result, result.Tally))]);

    public IEnumerable<Block> ByGroup(int position)
    {
        var result = study.Results[position];
        Line[] lines = [.. study.Groups.All.Select(group => new Line(Cell.Text(words.Label(group)), result, group.Tallies[position]))];
        return [.. Chart(lines), .. Tables(study.Source.GroupHead!, [.. lines, new(Cell.Text("Total"), result, result.Tally, RowKind.Total)], withSize: true)];
    }

    /// <summary>For a spreadsheet: every result over all rows, with no group named, and then in each group.</summary>
    public Table Data()
    {
        bool[] bases = study.IsWeighted ? [false, true] : [false];
        Row Of(ResultImpact result, string group, Tally tally) => new([
            Cell.Text(result.After.ToString()),
            .. study.Source.GroupHead is null ? [] : new[] { Cell.Text(group) },
            Cell.Text(result.IsNumber ? words.Unit(result).Name : ""),
            .. bases.SelectMany(byWeight => Fates.Select(fate => tally[fate]).Prepend(tally.All).Select(count => Cell.Number(Figure.Of(count.By(byWeight))))
                .Concat(Means(result, tally, byWeight, null).Select((cell, i) => i < 2 && cell.Figure is { } mean ? Cell.Number(mean with { Unit = "" }) : cell)))]);
        return new(
            kit.Words("All counts", "Todos los conteos"),
            [
                new(kit.Words("Result", "Resultado")),
                .. study.Source.GroupHead is { } head ? [new(head)] : Array.Empty<Column>(),
                new(kit.Words("Unit", "Unidad")),
                .. bases.SelectMany(byWeight => Fates.Select(Head).Prepend(byWeight ? "Total" : words.RowsHead).Select(name => new Column(name))
                    .Concat([new(kit.Words("Mean ", "Promedio ") + words.Before), new(kit.Words("Mean ", "Promedio ") + words.After), new(kit.Words("Change of the mean", "Cambio del promedio"), "%")])
                    .Select(column => byWeight ? column with { Group = study.Source.WeightHead! } : column)),
            ],
            [.. study.Shown.SelectMany((result, position) =>
                (result.IsAsked ? study.Groups.All : []).Select(group => Of(result, words.Label(group), group.Tallies[position])).Prepend(Of(result, "", result.Tally)))])
        {
            IsMain = true,
            IsDataOnly = true,
        };
    }

    private IEnumerable<Block> Tables(string head, Line[] lines, bool withSize = false) =>
        study.IsWeighted ? [Table(head, lines, withSize, byWeight: false), Table(head, lines, withSize, byWeight: true)] : [Table(head, lines, withSize, byWeight: false)];

    private Table Table(string head, Line[] lines, bool withSize, bool byWeight)
    {
        var hasNumbers = lines.Any(line => line.Result.IsNumber);
        var fates = Fates.Where(fate => fate == Fate.Stays || (fate < Fate.Stays && hasNumbers) || lines.Any(line => line.Tally[fate].Rows > 0)).ToArray();
        var decimals = lines.GroupBy(line => line.Result).ToDictionary(same => same.Key, same => Digits.For(
            same.SelectMany(line => line.Tally.Means(byWeight) is var (from, to) ? new[] { from, to } : []).Select(words.Unit(same.Key).Count)));
        var unit = lines.Where(line => line.Result.IsNumber).Select(line => words.Unit(line.Result).Name).Distinct().ToArray() is [var only] ? only : "";
        var sizes = Digits.For(lines.Select(line => line.Tally.All.By(byWeight)));
        var mean = byWeight ? kit.Words("Weighted mean", "Promedio ponderado") : kit.Words("Mean", "Promedio");
        Cell Counted(Line line, Fate fate) => (line.Result.IsNumber ? fate == Fate.Changes : fate < Fate.Stays) ? Cell.Empty
            : byWeight ? ImpactWords.Share(line.Tally[fate].Weight, line.Tally.All.Weight) : ImpactWords.Count(line.Tally[fate]);
        return new(
            !study.IsWeighted ? "" : byWeight ? kit.Words("Weighted by ", "Ponderado por ") + study.Source.WeightHead : kit.Words("By number of rows", "Por número de filas"),
            [
                new(head),
                .. withSize ? [new(byWeight ? study.Source.WeightHead! : words.RowsHead)] : Array.Empty<Column>(),
                .. fates.Select(fate => new Column(Head(fate), byWeight ? "%" : "")),
                .. hasNumbers ? [new(words.Before, unit) { Group = mean }, new(words.After, unit) { Group = mean }, new(kit.Words("Change", "Cambio"), "%") { Group = mean }] : Array.Empty<Column>(),
            ],
            [.. lines.Select(line => new Row(
                [
                    line.Name,
                    .. withSize ? [Cell.Number(new Figure(line.Tally.All.By(byWeight), sizes))] : Array.Empty<Cell>(),
                    .. fates.Select(fate => Counted(line, fate)),
                    .. hasNumbers ? Means(line.Result, line.Tally, byWeight, decimals[line.Result]) : [],
                ],
                line.Kind))]);
    }

    private Cell[] Means(ResultImpact result, Tally tally, bool byWeight, int? decimals) => result.IsNumber && tally.Means(byWeight) is var (before, after) && words.Figures(result, before, after, decimals) is var (from, to)
        ? [Cell.Number(from), Cell.Number(to), ImpactWords.Change(before, after)]
        : [Cell.Empty, Cell.Empty, Cell.Empty];

    // Of many groups, the chart has those that move most.
    private IEnumerable<Block> Chart(Line[] lines)
    {
        var (result, byWeight) = (lines[0].Result, study.IsWeighted);
        double Moved(Tally tally) => 100 * (!result.IsNumber ? tally.Changed.By(byWeight) / tally.All.By(byWeight) : tally.Means(byWeight) is var (from, to) ? Tally.Relative(from, to) : double.NaN);
        var bars = lines.Select(line => (Name: line.Name.Content.ToString(), Value: Moved(line.Tally))).Where(bar => double.IsFinite(bar.Value))
            .OrderByDescending(bar => Math.Abs(bar.Value)).Take(MostCharted).OrderByDescending(bar => bar.Value).ToArray();
        var what = !result.IsNumber ? kit.Words("Share that changes", "Proporción que cambia")
            : byWeight ? kit.Words("Change of the weighted mean", "Cambio del promedio ponderado") : kit.Words("Change of the mean", "Cambio del promedio");
        var title = $"{what}, {kit.Words("by", "por")} {study.Source.GroupHead}" + (lines.Length > MostCharted ? kit.Words($": the {bars.Length} greatest", $": los {bars.Length} mayores") : "");
        return bars.Length < 2 ? [] : [new BarChart(title, [.. bars.Select(bar => bar.Name)], new Axis(what, "%"), [new Series("", [.. bars.Select(bar => (double?)Digits.Round(bar.Value, 1))])])];
    }

    private string Head(Fate fate) => fate switch
    {
        Fate.Rises => kit.Words("Rises", "Sube"),
        Fate.Falls => kit.Words("Falls", "Baja"),
        Fate.Stays => kit.Words("Stays", "Igual"),
        Fate.Changes => kit.Words("Changes", "Cambia"),
        Fate.HasNoValue => kit.Words("No value", "Sin valor"),
        _ => kit.Words("Not read", "Sin leer"),
    };

    private sealed record Line(Cell Name, ResultImpact Result, Tally Tally, RowKind Kind = RowKind.Body);
}
