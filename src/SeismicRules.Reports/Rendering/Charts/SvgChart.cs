using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;
using SeismicRules.Reports.Rendering.Templates;

namespace SeismicRules.Reports.Rendering.Charts;

/// <summary>Draws a chart with OxyPlot, as an SVG element.</summary>
internal static class SvgChart
{
    private static readonly double[]?[] Dashes = [null, [4, 2], [1, 1.5], [6, 1.5, 1, 1.5], [8, 3], [3, 1.5, 1, 1.5, 1, 1.5]];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
    private static readonly OxyColor Ink = Colour(Palette.Ink);

    public static string Draw(Chart chart, ReportOptions options)
    {
        var plot = Plot.Of(chart, options);
        var model = new PlotModel { TextColor = Ink, DefaultFontSize = 11, PlotAreaBorderColor = OxyColors.Gray, PlotAreaBorderThickness = new(1, 0, 0, 1), Padding = new(4, 8, 16, 4) };
        if (plot is CurvePlot curves)
            AddCurves(model, curves, options.DecimalMark);
        else
            AddBars(model, (BarPlot)plot, options.DecimalMark);
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = Plot.LegendLines([.. model.Series.Select(series => series.Title ?? "")]) > 1 ? LegendOrientation.Vertical : LegendOrientation.Horizontal,
            LegendSymbolLength = plot is CurvePlot ? 32 : 16,
            LegendFontSize = 11,
            LegendPadding = 0,
            LegendMargin = 6,
        });

        var canvas = new SvgCanvas();
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, Plot.Width, plot.Height));

        // OxyPlot draws its own failures into the picture, where they would pass unseen.
        if (model.GetLastPlotException() is { } failure)
            throw new InvalidOperationException("The chart could not be drawn.", failure);
        return $"""
            <svg viewBox="0 0 {Plot.Width} {plot.Height}" role="img" font-family="Helvetica, Arial, sans-serif" stroke-linejoin="round">
            <title>{HtmlDialect.Encode(chart.Title)}</title>
            {canvas}</svg>
            """;
    }

    private static OxyColor Colour(string hex) => OxyColor.Parse("#" + hex);

    private static string? Named(string name) => name.Length == 0 ? null : SvgCanvas.Literal(name);

    private static LinearAxis Axis(Scale scale, AxisPosition position, Func<double, string> label, bool ruled = true) => new()
    {
        Position = position,
        Title = Named(scale.Title),
        TitleFontSize = 12,
        ClipTitle = false,
        AxisTitleDistance = 8,
        Minimum = scale.Min,
        Maximum = scale.Max,
        MajorStep = scale.Step,
        MinorStep = scale.Step,
        MinorTickSize = 0,
        MajorTickSize = 4,
        TicklineColor = OxyColors.Gray,
        MajorGridlineStyle = ruled ? LineStyle.Solid : LineStyle.None,
        MajorGridlineColor = Colour(Palette.Rule),
        LabelFormatter = value => SvgCanvas.Literal(label(value)),
    };

    private static void AddCurves(PlotModel model, CurvePlot plot, DecimalMark mark)
    {
        model.Axes.Add(Axis(plot.X, AxisPosition.Bottom, value => plot.X.Label(value, mark)));
        model.Axes.Add(Axis(plot.Y, AxisPosition.Left, value => Wrapped(plot.YLabel(value, mark), BarPlot.NameWidth)));
        var (drawn, limits) = (0, 0);
        foreach (var curve in plot.Curves)
        {
            var isLimit = curve.Style == SeriesStyle.Limit;
            var n = isLimit ? limits++ : drawn++;
            var colour = Colour(isLimit ? Palette.Limit : Palette.Colour(n));
            var series = new LineSeries
            {
                Title = Named(curve.Name),
                Color = colour,
                StrokeThickness = curve.Style switch { SeriesStyle.Markers => 0, SeriesStyle.Limit => 1.2, _ => 2 },
                Dashes = Dashes[(isLimit ? n + 4 : n) % Dashes.Length],
                MarkerType = curve.Style is SeriesStyle.Markers or SeriesStyle.LineWithMarkers ? Markers[n % Markers.Length] : MarkerType.None,
                MarkerFill = colour,
                MarkerSize = 3.5,
                MinimumSegmentLength = 0.5,
            };
            series.Points.AddRange(curve.Points.Select(point => point.IsGap ? DataPoint.Undefined : new DataPoint(point.X, point.Y)));
            model.Series.Add(series);
        }

        List<Point> labelled = [];
        foreach (var marked in plot.Marked)
        {
            model.Annotations.Add(new PointAnnotation { X = marked.At.X, Y = marked.At.Y, Size = 4, Fill = OxyColors.White, Stroke = Ink, StrokeThickness = 1.5 });

            // A label goes above its point, or below where another stands there already.
            var at = new Point(plot.X.Share(marked.At.X), plot.Y.Share(marked.At.Y));
            var crowd = labelled.Count(other => Math.Abs(other.X - at.X) < 0.2 && Math.Abs(other.Y - at.Y) < 0.06);
            var onLeft = at.X > 0.75;
            model.Annotations.Add(Text(marked.Label, marked.At.X, marked.At.Y, new(onLeft ? -6 : 6, (crowd * 20) - 10), onLeft ? HorizontalAlignment.Right : HorizontalAlignment.Left));
            if (marked.Label.Length > 0)
                labelled.Add(at);
        }
    }

    private static void AddBars(PlotModel model, BarPlot plot, DecimalMark mark)
    {
        var (upright, count) = (plot.Across is not null, plot.Categories.Length);
        var room = upright ? 24 : plot.Height / 16;
        var names = Axis(
            new Scale(plot.Across ?? "", -0.5, Math.Max(count, 1) - 0.5, Math.Max(1, Math.Ceiling((double)count / room))),
            upright ? AxisPosition.Bottom : AxisPosition.Left,
            value => Wrapped(plot.Categories.ElementAtOrDefault((int)Math.Round(value)) ?? "", upright ? Math.Max(6, 90 / Math.Max(count, 1)) : BarPlot.NameWidth),
            ruled: false);
        (names.StartPosition, names.EndPosition) = upright ? (0, 1) : (1, 0);
        model.Axes.Add(names);
        model.Axes.Add(Axis(plot.Value, upright ? AxisPosition.Left : AxisPosition.Bottom, value => plot.Value.Label(value, mark)));

        var series = plot.Series.Select((name, s) => new RectangleBarSeries { Title = Named(name), FillColor = Colour(Palette.Colour(s)), StrokeColor = Ink, StrokeThickness = 0.5 }).ToList();
        series.ForEach(model.Series.Add);
        var thickness = (upright ? 0.9 : 0.7) / Math.Max(series.Count, 1);
        foreach (var bar in plot.Bars)
        {
            var middle = bar.Category + ((bar.Series - ((series.Count - 1) / 2.0)) * thickness);
            var (near, far) = (middle - (thickness / 2), middle + (thickness / 2));
            var item = upright ? new RectangleBarItem(near, bar.From, far, bar.To) : new RectangleBarItem(bar.From, near, bar.To, far);
            item.Color = Colour(Palette.Colour(bar.Colour));
            series[bar.Series].Items.Add(item);
            if (plot.IsWaterfall && bar.Category < count - 1)
                model.Annotations.Add(new PolylineAnnotation { Points = { new(bar.To, far), new(bar.To, near + 1) }, Color = Ink, StrokeThickness = 0.5, LineStyle = LineStyle.Solid });
            if (plot.IsLabelled)
            {
                var (text, end) = (Digits.Show(bar.Shown, mark), Math.Max(bar.From, bar.To));
                model.Annotations.Add(upright ? Text(text, middle, end, new(0, -8), HorizontalAlignment.Center) : Text(text, end, middle, new(4, 0), HorizontalAlignment.Left));
            }
        }
    }

    private static string Wrapped(string text, int width) => string.Join('\n', Wrapping.Wrap(text, width));

    private static TextAnnotation Text(string text, double x, double y, ScreenVector offset, HorizontalAlignment alignment) => new()
    {
        Text = SvgCanvas.Literal(text),
        TextPosition = new(x, y),
        Offset = offset,
        TextHorizontalAlignment = alignment,
        TextVerticalAlignment = VerticalAlignment.Middle,
        StrokeThickness = 0,
        Padding = new(0),
    };
}
