using SeismicRules.Engine.Sweeping;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Sweeps;

/// <summary>A chart for each result that is a number: lines over a range, and bars over listed values.</summary>
internal sealed class SweepCharts(ReportKit kit, SweepStudy study, SweepWords words)
{
    // As many as the palette tells apart.
    private const int MostSeries = 8;

    // With few points the lines between them are chords, and markers show which points were computed.
    private const int MostMarked = 15;

    public IEnumerable<Chart> All() => study.Columns.Index()
        .Where(column => column.Item.Key.Value.Type is NumberType)
        .SelectMany(column => study.Lines.Where(line => line.Rows.Any(row => row.Cells[column.Index] is { HasValue: true })), (column, line) => new Trace(column.Index, column.Item, line))
        .GroupBy(trace => (trace.Column.Key.Value.FullName, trace.Column.Unit))
        .SelectMany(same => Split([.. same], trace => trace.Column.Key.ToString()))
        .SelectMany(same => Split(same, trace => words.Set(trace.Column.Set)))
        .SelectMany(same => same.Chunk(MostSeries))
        .Select(Chart);

    private static IEnumerable<Trace[]> Split(Trace[] traces, Func<Trace, string> by) => traces.Length <= MostSeries ? [traces] : traces.GroupBy(by).Select(same => same.ToArray());

    private Chart Chart(Trace[] traces)
    {
        // What all the series share goes into the title, and what tells them apart into the legend.
        var names = Array.ConvertAll(traces, trace => new[]
        {
            words.Set(trace.Column.Set), kit.Labels.Indices(study.Cases[trace.Column.Set][trace.Column.Key]), words.Setting(trace.Line),
        }.Where(part => part.Length > 0).ToArray());
        var shared = names.Aggregate((all, next) => [.. all.Intersect(next)]);
        string Name(int i) => string.Join(", ", names[i].Except(shared));

        var (label, unit) = (kit.Labels.Of(traces[0].Column.Key.Value), kit.Values.Unit(traces[0].Column.Unit));
        var title = shared.Length == 0 ? label : $"{label} ({string.Join(", ", shared)})";
        var (across, axis) = (kit.Values.Unit(study.Across.Unit), new Axis(label, unit.Name));
        Point Plotted(double x, double y) => double.IsNaN(y) ? Point.Gap : new(across.Count(x), unit.Count(y));
        if (!study.Across.IsRange)
        {
            return new BarChart(
                $"{title} · {words.Label(study.Across)}",
                [.. study.Across.Settings.Select(setting => words.Text(study.Across, setting.Value))],
                axis,
                [.. traces.Select((trace, i) => new Series(Name(i), [.. trace.Line.Rows.Select(row => row.Cells[trace.Position] is { HasValue: true } cell ? unit.Count(cell.Raw) : (double?)null)]))]);
        }

        var style = study.Across.Settings.Length <= MostMarked ? SeriesStyle.LineWithMarkers : SeriesStyle.Line;
        var curves = traces.Select((trace, i) => new Curve(Name(i), [.. trace.Line.Sweeps[trace.Column.Set]!.Curve(trace.Column.Index).Select(point => Plotted(point.X, point.Y))], style));
        return new LineChart(title, new Axis(words.Label(study.Across), across.Name), axis, [.. curves]);
    }

    private sealed record Trace(int Position, SweepColumn Column, SweepLine Line);
}
