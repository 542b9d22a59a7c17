using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Building;

/// <summary>A declared chart of results against a swept input, with the case at hand marked on each curve.</summary>
internal sealed class SweptCharts(ReportKit kit, Axis axis, Unit unit, bool nameSets)
{
    // Beyond this, curves cannot be told apart. The title then says that rows are left out.
    private const int MostRows = 6;

    /// <summary>One plot, or with several rule sets one for each row of a list, so that each plot compares the sets on one thing.</summary>
    public IEnumerable<Chart> Of(string title, DeclaredCharts.Part[] parts)
    {
        var rows = parts.SelectMany(part => part.Chart.Series.SelectMany(part.Evaluation.Facts.Keys)).Select(Row).Distinct().Count();
        if (rows > MostRows)
            title += kit.Words($" (the first {MostRows} of {rows})", $" (los primeros {MostRows} de {rows})");
        var input = parts[0].Chart.Axis!.Value;
        var across = new Axis(kit.Labels.Of(input), kit.Values.Unit(input.Unit).Name);
        return parts.SelectMany(part => Lines(part, input.Unit))
            .GroupBy(line => nameSets ? line.Row : -1)
            .Where(plot => plot.Any(line => line.Curve.Style != SeriesStyle.Limit))
            .Select(plot => new LineChart(plot.Key < 0 ? title : $"{title}: {plot.First().RowName}", across, axis, [.. Merged(plot.Select(line => line.Curve))])
            {
                Marked = [.. Labelled(plot.Select(line => line.Marked).OfType<MarkedPoint>())],
            });
    }

    private static int RowIndex(ValueKey key) => Array.FindIndex(key.Value.Indices, index => index.Type is RowType);

    private static int Row(ValueKey key) => RowIndex(key) is >= 0 and var index ? key[index] : -1;

    // Curves that coincide would hide each other, so one is drawn under all their names.
    private static IEnumerable<Curve> Merged(IEnumerable<Curve> curves) => curves.GroupBy(curve => (curve.Style, string.Join(';', curve.Points.Select(point => (point.X, point.Y)))))
        .Select(same => same.First() with { Name = string.Join("; ", same.Select(curve => curve.Name).Distinct()) });

    // Points at one abscissa share a label, which goes on the highest.
    private static IEnumerable<MarkedPoint> Labelled(IEnumerable<MarkedPoint> points) => points.Distinct().GroupBy(point => point.Label)
        .SelectMany(same => same.OrderByDescending(point => point.At.Y).Select((point, i) => i == 0 ? point : point with { Label = "" }));

    private IEnumerable<Line> Lines(DeclaredCharts.Part part, Unit declared)
    {
        var (evaluation, chart) = part;
        var (from, to) = (evaluation.ValueOf(chart.From!), evaluation.ValueOf(chart.To!));
        var keys = chart.Series.Concat(chart.Limits).SelectMany(evaluation.Facts.Keys).Where(key => Row(key) < MostRows).ToArray();
        if (!(from < to) || keys.Length == 0)
            return [];
        var (sweep, xUnit) = (new Sweeper(evaluation.Facts, chart.Axis!, keys).Over(from, to), kit.Values.Unit(declared));
        return keys.Select((key, i) =>
        {
            var result = evaluation[key];
            var shown = chart.Series.Concat(chart.Limits).First(one => one.Value == key.Value);
            var isLimit = chart.Limits.Contains(shown);
            var rowName = Row(key) < 0 ? "" : kit.Labels.Short(evaluation, key.Value.Indices[RowIndex(key)].Type, Row(key));
            var indices = key.Value.Indices.Select((index, n) => shown.Fixed[n] is not null || (nameSets && n == RowIndex(key)) ? "" : kit.Labels.Short(evaluation, index.Type, key[n]));
            var curve = new Curve(
                part.Name(nameSets, [isLimit || chart.Series.Length > 1 ? kit.Labels.Of(key.Value) : "", .. indices]),
                [.. sweep.Curve(i).Select(point => double.IsNaN(point.Y) ? Point.Gap : new Point(xUnit.Count(point.X), unit.Count(point.Y)))],
                isLimit ? SeriesStyle.Limit : SeriesStyle.Line);
            var at = isLimit || !result.HasValue ? null : Actual(evaluation, chart.Axis!, key);
            var marked = at is { HasValue: true } && at.Raw >= from && at.Raw <= to
                ? new MarkedPoint(new(xUnit.Count(at.Raw), unit.Count(result.Raw)), new PlainText(kit.Options).Of(kit.Values.Figure(at, declared)!))
                : null;
            return new Line(Row(key), rowName, curve, marked);
        }).Where(line => line.Curve.Points.Any(point => !point.IsGap));
    }

    // The input's own value in the case, at the indices that it shares with the result.
    private static Result? Actual(Evaluation evaluation, Shown input, ValueKey result)
    {
        int? Shared(RuleType type) => Array.FindIndex(result.Value.Indices, index => index.Type.Accepts(type)) is >= 0 and var found ? result[found] : null;
        var same = input with { Fixed = [.. input.Fixed.Select((position, i) => position ?? Shared(input.Value.Indices[i].Type))] };
        return evaluation.ResultsOf(same).Take(2).ToArray() is [var only] ? only : null;
    }

    private sealed record Line(int Row, string RowName, Curve Curve, MarkedPoint? Marked);
}
