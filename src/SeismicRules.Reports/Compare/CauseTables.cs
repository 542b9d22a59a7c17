using SeismicRules.Engine.Comparing;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Compare;

/// <summary>Says why results change: in words, in tables and as waterfalls.</summary>
internal sealed class CauseTables(ReportKit kit, Lineup lineup, LineTables tables)
{
    private const int MostFlipsOfACheck = 6;

    private IEnumerable<int> Editions => Enumerable.Range(1, lineup.Runs.Count - 1).Where(run => lineup.Comparison.Contrasts[run - 1].IsOfEditions);

    public string Name(Cause cause) => string.Join(" + ", cause.Parts.Select(part =>
        part.IsGiven ? kit.Words($"{kit.Labels.Of(part.Symbol)}, as given", $"{kit.Labels.Of(part.Symbol)}, según el caso") : kit.Labels.Of(part.Symbol)));

    /// <summary>The checks that pass under the baseline and fail under another edition, or the reverse.</summary>
    public static IEnumerable<Line> Flips(Quantity quantity, int run) => quantity.Lines.Where(line => line.ChangeAt(run) is { Flips: true });

    public Section Verdicts()
    {
        var flipped = lineup.All.Where(quantity => quantity.Lines[0].First.IsCheck).Select(quantity => Editions.SelectMany(run => Flips(quantity, run)).Distinct().ToArray()).ToArray();
        IEnumerable<Row> Rows(Line[] lines) =>
        [
            .. lines.Take(MostFlipsOfACheck).Select(line => new Row([
                tables.Label(line),
                .. tables.Values(line),
                Cell.Text(string.Join("; ", Editions.SelectMany(run => lineup.Causes(line, run)).Select(effect => Name(effect.Cause)).Distinct())),
                Cell.Text(new Muted(kit.Labels.Cite(line.Last.Symbol)))])),
            .. lines.Length > MostFlipsOfACheck
                ? [new Row([Cell.Text(new Muted(kit.Words($"and {lines.Length - MostFlipsOfACheck} more of the same check", $"y {lines.Length - MostFlipsOfACheck} más de la misma verificación")))])]
                : Array.Empty<Row>(),
        ];
        return new Section(kit.Words("Verdicts that flip", "Verificaciones que cambian de resultado"), flipped.SelectMany(Rows).ToImmutableArray() is [_, ..] rows
            ? [new Table("", [new(kit.Words("Check (ratio)", "Verificación (razón)")), .. tables.ValueColumns(), new(kit.Words("Causes", "Causas")), new(kit.Words("Clause", "Referencia"))], rows)]
            : []);
    }

    /// <summary>The parts of the main changes, each with its waterfall, and then the causes of every other change in brief.</summary>
    public Section Causes(Func<int, IEnumerable<Line>> mainLines)
    {
        var main = Editions.SelectMany(run => mainLines(run).Where(line => line.ChangeAt(run)!.Amount is not null).Select(line => (Line: line, Run: run))).ToArray();
        var changed = lineup.All.Where(quantity => quantity.Differs && !quantity.Symbol.IsAuxiliary && lineup.Relevant.Contains(quantity.Symbol)).ToArray();
        var brief = Editions.SelectMany(run => changed.Select(quantity => Brief(quantity, run))).OfType<Row>().ToImmutableArray();
        Column[] edition = lineup.Runs.Count > 2 ? [new(kit.Words("Edition", "Edición"))] : [];
        return new Section(kit.Words("Why the results change", "Por qué cambian los resultados"),
        [
            .. main.Length == 0 ? [] : new[] { Parts(main) },
            new Section(kit.Words("From one value to the other", "De un valor al otro"), [.. main.Select(one => Waterfall(one.Line, one.Run))], SectionRole.Detail),
            new Section(
                kit.Words("Causes of every change", "Causas de cada cambio"),
                brief.IsEmpty ? [] : [new Table("", [new(kit.Words("Quantity", "Concepto")), .. edition, new(kit.Words("Change", "Cambio")), new(kit.Words("Causes", "Causas"))], brief)],
                main.Length == 0 ? SectionRole.Main : SectionRole.Detail),
        ]);
    }

    private Table Parts((Line Line, int Run)[] main)
    {
        IEnumerable<Row> Rows(Line line, int run)
        {
            var change = line.ChangeAt(run)!;
            var effects = lineup.Causes(line, run);
            var decimals = effects.Select(effect => effect.Amount).Append(change.Amount).Select(amount => kit.Values.Figure(amount!.Value, change.From.Unit)).MaxBy(figure => Math.Abs(figure.Value))!.Decimals;
            Cell[] Amounts(double amount)
            {
                var figure = kit.Values.Figure(amount, change.From.Unit);
                return
                [
                    Cell.Number(figure with { Signed = true, Decimals = Digits.ToTellApart(figure.Value, 0, decimals) }),
                    change.From.Raw == 0 ? Cell.Empty : Cell.Number(Figure.Percent(amount / Math.Abs(change.From.Raw), signed: true)),
                ];
            }

            return
            [
                Row.Heading($"{kit.Labels.Of(change.To)}: {tables.Head(0)} → {tables.Head(run)}"),
                .. effects.Select(effect => new Row([
                    Cell.Text(Name(effect.Cause)),
                    .. Amounts(effect.Amount!.Value),
                    Cell.Text(new Muted(string.Join("; ", effect.Cause.Parts.Where(part => !part.IsGiven).Select(part => kit.Labels.Cite(part.Symbol)))))])),
                .. effects.Length > 1 ? [new Row([Cell.Text(kit.Words("Whole change", "Cambio total")), .. Amounts(change.Amount!.Value)], RowKind.Total)] : Array.Empty<Row>(),
            ];
        }

        return new Table(
            "",
            [new(kit.Words("Cause", "Causa")), new(kit.Words("Effect", "Efecto")), new(kit.Words("Of the first value", "Del valor inicial")), new(kit.Words("Clause", "Referencia"))],
            [.. main.SelectMany(one => Rows(one.Line, one.Run))]);
    }

    private Waterfall Waterfall(Line line, int run)
    {
        var (from, to) = line.ChangeAt(run)!;
        var unit = kit.Values.Unit(from.Unit);
        return new Waterfall(
            kit.Words($"{kit.Labels.Of(to)}, from {tables.Head(0)} to {tables.Head(run)}", $"{kit.Labels.Of(to)}, de {tables.Head(0)} a {tables.Head(run)}"),
            new Axis(kit.Labels.Of(to.Symbol), unit.Name),
            new Bar(Lineup.Name(from.Evaluation), unit.Count(from.Raw)),
            [.. lineup.Causes(line, run).Select(effect => new Bar(Name(effect.Cause), unit.Count(effect.Amount!.Value)))],
            new Bar(Lineup.Name(to.Evaluation), unit.Count(to.Raw)));
    }

    private Row? Brief(Quantity quantity, int run)
    {
        if (quantity.Lines.Where(line => line.Speaks && line.ChangeAt(run) is { IsReal: true }).ToArray() is not [_, ..] changed)
            return null;
        var line = new Quantity(changed).Telling;
        var change = line.ChangeAt(run)!;
        var effects = lineup.Causes(line, run);
        Prose Part(Effect effect) => effects.Length > 1 && effect.Amount is { } amount
            ? (Prose)$"{Name(effect.Cause)} ({(change.From.Raw == 0 ? kit.Values.Figure(amount, change.From.Unit) with { Signed = true } : Figure.Percent(amount / Math.Abs(change.From.Raw), signed: true))})"
            : Name(effect.Cause);
        Cell[] edition = lineup.Runs.Count > 2 ? [Cell.Text(tables.Head(run))] : [];
        return new Row([Cell.Text(kit.Labels.Of(line.Last)), .. edition, tables.Difference(change), Cell.Text(Prose.Join("; ", effects.Select(Part)))]);
    }
}
