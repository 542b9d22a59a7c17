using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>The charts that rule files declare. Those of one name and kind in several rule sets share a plot.</summary>
internal sealed class DeclaredCharts(ReportKit kit)
{
    /// <summary>The charts as a section. Short output only names it, so there a glance at each chart takes the place of drawing it.</summary>
    public Block[] Section(params IReadOnlyList<Evaluation> evaluations) =>
        kit.Options.IsBrief && !evaluations.Any(HasPoint)
            ? []
            : [kit.Options.Detail(kit.Words("Charts", "Gráficos"), () => Of(evaluations))];

    /// <summary>The charts that have something to draw, for evaluations of one case.</summary>
    public IEnumerable<Chart> Of(params IReadOnlyList<Evaluation> evaluations) => Of(evaluations, _ => true);

    public IEnumerable<Chart> Of(IReadOnlyList<Evaluation> evaluations, Func<ChartSymbol, bool> isWanted) => evaluations
        .SelectMany(evaluation => evaluation.RuleSet.Charts.Where(chart => chart.Series.Length > 0 && isWanted(chart)).Select(chart => new Part(evaluation, chart)))
        .GroupBy(part => (part.Chart.Name, part.Chart.Kind, part.Chart.Series[0].Value.Unit.Dimension, part.Chart.Axis?.Value.Unit.Dimension))
        .SelectMany(same => Of([.. same], nameSets: evaluations.Count > 1));

    private static bool HasPoint(Evaluation evaluation)
    {
        var charts = evaluation.RuleSet.Charts.Where(chart => chart.Kind != ChartKind.Sweep || evaluation.ValueOf(chart.From!) < evaluation.ValueOf(chart.To!)).ToArray();
        return charts.Any(chart => chart.Series.SelectMany(evaluation.ResultsOf).Any(result => result.HasValue))
            || charts.Any(chart => chart.Kind == ChartKind.Sweep && HasPointOnCurve(evaluation, chart));
    }

    // A curve may have values though the case does not say where on it the building is. An axis of integers may have none midway.
    private static bool HasPointOnCurve(Evaluation evaluation, ChartSymbol chart)
    {
        var (from, to) = (evaluation.ValueOf(chart.From!), evaluation.ValueOf(chart.To!));
        var sweeper = new Sweeper(evaluation.Facts, chart.Axis!, chart.Series.SelectMany(evaluation.Facts.Keys));
        return double.IsFinite(from + to) && sweeper.At([from, (from + to) / 2, to]).Points.Any(point => point.Results.Any(result => result.HasValue));
    }

    private static int FreeIndex(Shown shown, RuleType over) =>
        Enumerable.Range(0, shown.Fixed.Length).FirstOrDefault(i => shown.Fixed[i] is null && over.Accepts(shown.Value.Indices[i].Type), -1);

    private IEnumerable<Chart> Of(Part[] parts, bool nameSets)
    {
        var chart = parts[0].Chart;
        var (title, unit) = (kit.Labels.Of(chart), kit.Values.Unit(chart.Series[0].Value.Unit));
        var axis = new Axis(string.Join("; ", chart.Series.Select(shown => kit.Labels.Of(shown.Value)).Distinct()), unit.Name);
        if (chart.Kind == ChartKind.Sweep)
            return new SweptCharts(kit, axis, unit, nameSets).Of(title, parts);

        var series = parts.SelectMany(part => Lines(part, unit, nameSets).Select(line => (Part: part, Line: line))).ToArray();
        if (!series.Any(one => !one.Line.IsLimit))
            return [];
        var (longest, over) = parts.Select(part => (part.Evaluation, part.Chart.Over!)).MaxBy(part => part.Evaluation.Facts.Extent(part.Item2));
        ImmutableArray<string> names = [.. Enumerable.Range(0, longest.Facts.Extent(over)).Select(position => kit.Labels.Short(longest, over, position))];
        return chart.Kind switch
        {
            ChartKind.Profile => [new ProfileChart(title, kit.Labels.Over(over), names, axis, Merged(series.Select(one => one.Line)))],
            ChartKind.Bars => [Bars(title, axis, series)],
            _ => Points(title, axis, series),
        };
    }

    // Limits that coincide are drawn once, under the label that they share.
    private static ImmutableArray<Series> Merged(IEnumerable<Series> series) =>
    [
        .. series.Where(line => !line.IsLimit),
        .. series.Where(line => line.IsLimit).GroupBy(line => string.Join('|', line.Values)).Select(same => same.First() with
        {
            Name = string.Join(", ", same.Select(line => line.Name.Split(", ")).Aggregate((shared, next) => [.. shared.Intersect(next)])),
        }),
    ];

    // Editions may order their options differently, so bars are matched by name.
    private BarChart Bars(string title, Axis axis, (Part Part, Series Line)[] series)
    {
        static ChoiceSymbol Choice(Part part) => ((ChoiceType)part.Chart.Over!).Choice;
        static double? At((Part Part, Series Line) one, string option) => Choice(one.Part).Find(option) is { } found ? one.Line.Values[found.Position] : null;
        var options = series.SelectMany(one => Choice(one.Part).Options).DistinctBy(option => option.Name).Where(option => series.Any(one => At(one, option.Name) is not null)).ToArray();
        return new(title, [.. options.Select(kit.Labels.Option)], axis, [.. series.Select(one => one.Line with { Values = [.. options.Select(option => At(one, option.Name))] })]);
    }

    private Chart[] Points(string title, Axis axis, (Part Part, Series Line)[] series)
    {
        var across = series[0].Part.Chart.Axis!.Value;
        var unit = kit.Values.Unit(across.Unit);
        var curves = series.Select(one => new Curve(
            one.Line.Name,
            [.. Along(one.Part, one.Part.Chart.Axis!, unit).First().Values.Zip(one.Line.Values, (x, y) => new Point(x ?? double.NaN, y ?? double.NaN)).Where(point => !point.IsGap).OrderBy(point => point.X)],
            one.Line.IsLimit ? SeriesStyle.Limit : SeriesStyle.LineWithMarkers)).Where(curve => !curve.Points.IsEmpty).ToImmutableArray();
        return curves.IsEmpty ? [] : [new LineChart(title, new Axis(kit.Labels.Of(across), unit.Name), axis, curves)];
    }

    private IEnumerable<Series> Lines(Part part, Unit unit, bool nameSets)
    {
        var chart = part.Chart;
        return chart.Series.Select(shown => (Shown: shown, IsLimit: false)).Concat(chart.Limits.Select(shown => (Shown: shown, IsLimit: true)))
            .SelectMany(item => Along(part, item.Shown, unit).Select(line => new Series(
                part.Name(nameSets, item.IsLimit || chart.Series.Length > 1 || (chart.Limits.Length > 0 && line.Others.Length == 0 && !nameSets) ? kit.Labels.Of(item.Shown.Value) : "", line.Others),
                line.Values,
                item.IsLimit)))
            .Where(line => line.Values.Any(value => value is not null));
    }

    // A value that does not run along the chart, such as one limit for all storeys, is the same at each position.
    private IEnumerable<(string Others, ImmutableArray<double?> Values)> Along(Part part, Shown shown, Unit unit)
    {
        var (evaluation, index) = (part.Evaluation, FreeIndex(shown, part.Chart.Over!));
        double? At(ValueKey key) => evaluation[key] is { HasValue: true } result ? unit.Count(result.Raw) : null;
        return evaluation.Facts.Keys(shown with { Fixed = [.. shown.Fixed.Select((position, i) => i == index ? 0 : position)] }).Select(key => (
            kit.Labels.Indices(evaluation[key], except: index),
            Enumerable.Range(0, evaluation.Facts.Extent(part.Chart.Over!)).Select(position => At(index < 0 ? key : key.With(index, position))).ToImmutableArray()));
    }

    /// <summary>One rule set's share of a plot.</summary>
    internal sealed record Part(Evaluation Evaluation, ChartSymbol Chart)
    {
        public string Name(bool withSet, params string[] words) =>
            string.Join(", ", words.Prepend(withSet ? Evaluation.RuleSet.Id.ToString() : "").Where(word => word.Length > 0));
    }
}
