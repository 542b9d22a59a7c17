using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Charts;

/// <summary>The numbers behind a chart, for the formats that cannot draw it and for those who want to redraw it.</summary>
internal static class ChartData
{
    public static Table ToTable(Chart chart, ReportOptions options) => chart switch
    {
        LineChart lines => Of(lines),
        ProfileChart profile => Of(chart.Title, profile.LevelTitle, profile.Levels, profile.Value, profile.Series),
        BarChart bars => Of(chart.Title, "", bars.Categories, bars.Value, bars.Series),
        Waterfall fall => new(chart.Title, [new(""), new(fall.Value.Title, fall.Value.Unit)], [.. BarPlot.Of(fall).Bars.Select(bar => new Row(
            [Cell.Text(bar.Category == 0 ? fall.Start.Label : bar.Category > fall.Steps.Length ? fall.End.Label : fall.Steps[bar.Category - 1].Label), Cell.Number(bar.Shown with { Unit = fall.Value.Unit })]))]),
        Histogram histogram => new(chart.Title, [new(histogram.X.Title, histogram.X.Unit), new(histogram.Count.Title, histogram.Count.Unit)],
            [.. histogram.Bins.Select(bin => new Row([Cell.Text(Label(bin, options)), Cell.Number(Figure.Of(bin.Count, histogram.Count.Unit))]))]),
        _ => throw new ArgumentOutOfRangeException(nameof(chart)),
    };

    public static string Label(Bin bin, ReportOptions options)
    {
        var (from, to) = (Digits.Show(Figure.Of(bin.From), options.DecimalMark), Digits.Show(Figure.Of(bin.To), options.DecimalMark));
        return from == to ? from : $"{from} {options.Words("to", "a")} {to}";
    }

    private static Table Of(string title, string head, ImmutableArray<string> names, Axis axis, ImmutableArray<Series> series)
    {
        var decimals = Digits.For(series.SelectMany(one => one.Values.OfType<double>()));
        return new(title, [new(head), .. series.Select(one => new Column(one.Name.Length > 0 ? one.Name : axis.Title, axis.Unit))],
            [.. names.Select((name, i) => new Row([Cell.Text(name), .. series.Select(one => Number(one.Values.ElementAtOrDefault(i), decimals, axis))]))]);
    }

    // A curve with a jump has two values at one abscissa, and so two rows.
    private static Table Of(LineChart chart)
    {
        var values = chart.Curves.Select(curve => curve.Points.Where(point => !point.IsGap).ToLookup(point => point.X, point => point.Y)).ToArray();
        var xs = values.SelectMany(curve => curve.Select(group => group.Key)).Distinct().Order().ToArray();
        var (xDecimals, yDecimals) = (Digits.For(xs), Digits.For(values.SelectMany(curve => curve.SelectMany(group => group))));
        var rows =
            from x in xs
            from n in Enumerable.Range(0, values.Max(curve => curve[x].Count()))
            select new Row([Number(x, xDecimals, chart.X), .. values.Select(curve => Number(curve[x].Take(n + 1).Cast<double?>().LastOrDefault(), yDecimals, chart.Y))]);
        return new(chart.Title, [new(chart.X.Title, chart.X.Unit), .. chart.Curves.Select(curve => new Column(curve.Name.Length > 0 ? curve.Name : chart.Y.Title, chart.Y.Unit))], [.. rows]);
    }

    private static Cell Number(double? value, int decimals, Axis axis) => value is { } known && double.IsFinite(known) ? Cell.Number(new(known, decimals, axis.Unit)) : Cell.Empty;
}
