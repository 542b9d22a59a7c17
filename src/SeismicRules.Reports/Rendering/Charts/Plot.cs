using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Charts;

/// <summary>A chart reduced to what is drawn: curves on two scales, or bars on one. Its texts are clean.</summary>
internal abstract record Plot
{
    /// <summary>In pixels, at 96 to the inch: the width of the text on an A4 page.</summary>
    public const int Width = 640;

    public abstract int Height { get; }

    public static Plot Of(Chart chart, ReportOptions options) => chart switch
    {
        LineChart lines => CurvePlot.Of(lines),
        ProfileChart profile => CurvePlot.Of(profile),
        BarChart bars => BarPlot.Of(bars),
        Waterfall waterfall => BarPlot.Of(waterfall),
        Histogram histogram => BarPlot.Of(histogram, options),
        _ => throw new ArgumentOutOfRangeException(nameof(chart)),
    };

    /// <summary>A legend of long names takes a line for each.</summary>
    public static int LegendLines(IReadOnlyCollection<string> names) =>
        names.Count(name => name.Length > 0) is var count && names.Sum(name => name.Length + 9) > 95 ? count : Math.Min(count, 1);
}

internal sealed record CurvePlot(Scale X, Scale Y, ImmutableArray<Curve> Curves, ImmutableArray<MarkedPoint> Marked) : Plot
{
    private const int MostMarkers = 30;

    /// <summary>The names of the values 1, 2, 3… on the vertical axis of a profile.</summary>
    public ImmutableArray<string> Levels { get; init; } = [];

    public override int Height => (Levels.IsEmpty ? 310 : Math.Clamp(120 + (28 * Levels.Length), 200, 420)) + (18 * LegendLines([.. Curves.Select(curve => curve.Name)]));

    public static CurvePlot Of(LineChart chart)
    {
        var points = chart.Curves.SelectMany(curve => curve.Points).Concat(chart.Marked.Select(mark => mark.At)).Where(point => !point.IsGap).ToArray();
        return new(
            Scale.Over(chart.X, points.Select(point => point.X), fromZero: false),
            Scale.Over(chart.Y, points.Select(point => point.Y), fromZero: true, headroom: 0.06),
            [.. chart.Curves.Select(curve => curve with { Name = PlainText.Clean(curve.Name) })],
            [.. chart.Marked.Where(mark => !mark.At.IsGap).Select(mark => mark with { Label = PlainText.Clean(mark.Label) })]);
    }

    public static CurvePlot Of(ProfileChart chart)
    {
        var count = chart.Levels.Length;
        var step = count <= 16 ? 1 : Scale.Over(new Axis(""), [count], fromZero: true).Step;
        var curves = chart.Series.Select(series => new Curve(
            PlainText.Clean(series.Name),
            [.. series.Values.SelectMany((value, i) => value is not { } x ? [Point.Gap] : series.IsLimit ? [new(x, i + 0.5), new(x, i + 1.5)] : new Point[] { new(x, i + 1) })],
            series.IsLimit ? SeriesStyle.Limit : count <= MostMarkers ? SeriesStyle.LineWithMarkers : SeriesStyle.Line));
        return new(
            Scale.Over(chart.Value, chart.Series.SelectMany(series => series.Values.OfType<double>()), fromZero: true, headroom: 0.04),
            new Scale(PlainText.Clean(chart.LevelTitle), 0, count + 1, step),
            [.. curves],
            [])
        {
            Levels = [.. chart.Levels.Select(PlainText.Clean)],
        };
    }

    public string YLabel(double value, DecimalMark mark) => Levels.IsEmpty ? Y.Label(value, mark) : Levels.ElementAtOrDefault((int)Math.Round(value) - 1) ?? "";
}

/// <param name="Colour">An index into the <see cref="Palette"/>.</param>
internal sealed record PlotBar(int Series, int Category, double From, double To, Figure Shown, int Colour);

internal sealed record BarPlot(ImmutableArray<string> Categories, Scale Value, ImmutableArray<string> Series, ImmutableArray<PlotBar> Bars) : Plot
{
    /// <summary>The characters in a line of a category's name.</summary>
    public const int NameWidth = 44;

    private const int MostLabelled = 60;

    /// <summary>The title of the horizontal axis where bars stand upright. Otherwise they lie, which leaves room for long names.</summary>
    public string? Across { get; init; }

    public bool IsWaterfall { get; init; }

    public bool IsLabelled => Bars.Length <= MostLabelled;

    public override int Height => Across is not null ? 300 : Math.Min(860, 64 + (Categories.Length * RowHeight) + (18 * LegendLines(Series)));

    private int RowHeight => 10 + Math.Max(16 * Series.Length, 13 * Categories.Select(name => (name.Length / (NameWidth - 4)) + 1).DefaultIfEmpty().Max());

    public static BarPlot Of(BarChart chart)
    {
        var decimals = Digits.For(chart.Series.SelectMany(series => series.Values.OfType<double>()));
        var bars = chart.Series.SelectMany((series, s) => series.Values.Take(chart.Categories.Length)
            .Select((value, c) => value is { } to && double.IsFinite(to) ? new PlotBar(s, c, 0, to, new Figure(to, decimals), s) : null).OfType<PlotBar>());
        return Of(chart.Categories, chart.Value, chart.Series.Select(series => series.Name), [.. bars]);
    }

    public static BarPlot Of(Waterfall chart)
    {
        var decimals = Digits.For(chart.Steps.Append(chart.Start).Append(chart.End).Select(bar => bar.Value));
        List<PlotBar> bars = [new(0, 0, 0, chart.Start.Value, new(chart.Start.Value, decimals), Palette.Total)];
        foreach (var step in chart.Steps)
            bars.Add(new(0, bars.Count, bars[^1].To, bars[^1].To + step.Value, new(step.Value, decimals) { Signed = true }, step.Value > 0 ? Palette.Rise : Palette.Fall));
        bars.Add(new(0, bars.Count, 0, chart.End.Value, new(chart.End.Value, decimals), Palette.Total));
        return Of([chart.Start.Label, .. chart.Steps.Select(step => step.Label), chart.End.Label], chart.Value, [""], [.. bars]) with { IsWaterfall = true };
    }

    public static BarPlot Of(Histogram chart, ReportOptions options) => Of(
        chart.Bins.Select(bin => ChartData.Label(bin, options)),
        chart.Count,
        [""],
        [.. chart.Bins.Select((bin, i) => new PlotBar(0, i, 0, bin.Count, Figure.Of(bin.Count), 0))]) with
    {
        Across = PlainText.WithUnit(chart.X.Title, chart.X.Unit),
    };

    private static BarPlot Of(IEnumerable<string> categories, Axis axis, IEnumerable<string> series, ImmutableArray<PlotBar> bars) => new(
        [.. categories.Select(PlainText.Clean)],
        Scale.Over(axis, bars.Select(bar => bar.To), fromZero: true, headroom: 0.14),
        [.. series.Select(PlainText.Clean)],
        bars);
}
