using System.Xml.Linq;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Charts;
using static SeismicRules.Reports.Rendering.Word.ChartXml;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>A plot as a native Office chart: curves as a scatter chart, bars as a bar chart.</summary>
internal sealed class ChartSpace(ChartSheet sheet, ReportOptions options)
{
    private const string AxisColour = "808080";

    private static readonly string[] Dashes = ["solid", "dash", "sysDot", "dashDot", "lgDash", "sysDashDotDot"];
    private static readonly string[] Markers = ["circle", "square", "triangle", "diamond"];

    // The name of each series so far. One with none stays out of the legend.
    private readonly List<string> names = [];
    private int longest;

    public XElement Of(Plot plot, string workbookId)
    {
        var area = plot is CurvePlot curves ? Area(curves) : Area((BarPlot)plot);
        var unnamed = names.Index().Where(series => series.Item.Length == 0).Select(series => C("legendEntry", Set("idx", series.Index), Set("delete", true)));
        return C(
            "chartSpace",
            new XAttribute(XNamespace.Xmlns + "c", ChartXml.Chart),
            new XAttribute(XNamespace.Xmlns + "a", Drawing),
            new XAttribute(XNamespace.Xmlns + "r", Relationships),
            Set("roundedCorners", false),
            C(
                "chart",
                Set("autoTitleDeleted", true),
                area,
                names.Any(name => name.Length > 0) ? C("legend", Set("legendPos", "b"), unnamed, Set("overlay", false)) : null,
                Set("dispBlanksAs", "gap")),
            Shape(Fill(null), Line(null)),
            Font(),
            C("externalData", new XAttribute(Relationships + "id", workbookId)));
    }

    private static XElement Marker(string symbol, string colour) => C("marker", Set("symbol", symbol), Set("size", 6), Shape(Fill(colour), Line(colour)));

    private static XElement NoMarker() => C("marker", Set("symbol", "none"));

    private static XElement?[] AxisStart(int id, XElement scaling, string side, string title, bool ruled) =>
    [
        Set("axId", id), scaling, Set("delete", false), Set("axPos", side),
        ruled ? C("majorGridlines", Shape(Line(Palette.Rule))) : null,
        title.Length > 0 ? C("title", Rich(title, turned: side == "l"), Set("overlay", false)) : null,
    ];

    private static XElement[] Ticks(string labels, int otherAxis) =>
        [Set("majorTickMark", "out"), Set("minorTickMark", "none"), Set("tickLblPos", labels), Shape(Line(AxisColour)), Set("crossAx", otherAxis)];

    private static double Middle(double from, double to, int sign) => sign * Math.Max(0, Math.Min(sign * from, sign * to));

    private XElement ValueAxis(int id, Scale scale, string side, string crosses, bool labelled = true, bool betweenBars = false)
    {
        // The locale in the format asks for the report's decimal mark; Word may still prefer the machine's.
        var format = (options.DecimalMark == DecimalMark.Comma ? "[$-240A]" : "") + (scale.Decimals == 0 ? "0" : "0." + new string('0', scale.Decimals));
        return C(
            "valAx",
            AxisStart(id, C("scaling", Set("orientation", "minMax"), Set("max", scale.Max), Set("min", scale.Min)), side, scale.Title, ruled: true),
            C("numFmt", new XAttribute("formatCode", labelled ? format : "\"                \""), new XAttribute("sourceLinked", false)),
            Ticks("nextTo", 3 - id),
            Set("crosses", crosses),
            Set("crossBetween", betweenBars ? "between" : "midCat"),
            Set("majorUnit", scale.Step));
    }

    private XElement[] SeriesStart(string name)
    {
        names.Add(name);
        return [Set("idx", names.Count - 1), Set("order", names.Count - 1), sheet.SeriesName()];
    }

    private XElement Scatter(string name, IReadOnlyList<Point> points, XElement line, XElement marker, XElement? labels = null)
    {
        // LibreOffice loses a series when a later one is longer.
        var padded = points.Concat(Enumerable.Repeat(Point.Gap, longest - points.Count)).ToArray();
        var (xs, ys) = (sheet.Numbers("x", padded.Select(point => point.X)), sheet.Numbers(name, padded.Select(point => point.Y)));
        return C("ser", SeriesStart(name), Shape(line), marker, labels, C("xVal", xs), C("yVal", ys), Set("smooth", false));
    }

    private XElement Area(CurvePlot plot)
    {
        longest = plot.Curves.Select(curve => curve.Points.Length).Append(plot.Marked.Length).Append(plot.Levels.Length).Max();
        List<XElement> series = [];
        var (drawn, limits) = (0, 0);
        foreach (var curve in plot.Curves)
        {
            var isLimit = curve.Style == SeriesStyle.Limit;
            var n = isLimit ? limits++ : drawn++;
            var colour = isLimit ? Palette.Limit : Palette.Colour(n);
            series.Add(Scatter(
                curve.Name,
                curve.Points,
                Line(curve.Style == SeriesStyle.Markers ? null : colour, isLimit ? 1 : 1.5, Dashes[(isLimit ? n + 4 : n) % Dashes.Length]),
                curve.Style is SeriesStyle.Markers or SeriesStyle.LineWithMarkers ? Marker(Markers[n % Markers.Length], colour) : NoMarker()));
        }

        if (!plot.Marked.IsEmpty)
        {
            var labels = plot.Marked.Index().Where(mark => mark.Item.Label.Length > 0).Select(mark => Label(mark.Index, mark.Item.Label, "t"));
            series.Add(Scatter("", [.. plot.Marked.Select(mark => mark.At)], Line(null), Marker("diamond", Palette.Ink), Labels(labels)));
        }

        // A scatter chart's axis shows only numbers, so levels with names get them as the labels of unseen points beside it.
        var named = plot.Levels.Index().Any(level => level.Item != $"{level.Index + 1}");
        if (named)
        {
            var shown = plot.Levels.Index().Where(level => (level.Index + 1) % plot.Y.Step == 0).ToArray();
            series.Add(Scatter("", [.. shown.Select(level => new Point(plot.X.Min, level.Index + 1))], Line(null), NoMarker(), Labels(shown.Select((level, i) => Label(i, level.Item, "l")))));
        }

        var vertical = ValueAxis(2, plot.Y, "l", "min", labelled: !named);
        if (!named && !plot.Levels.IsEmpty)
            vertical.Element(ChartXml.Chart + "numFmt")!.SetAttributeValue("formatCode", $"[<1]\"\";[>{plot.Levels.Length}]\"\";0");
        return C(
            "plotArea",
            C("scatterChart", Set("scatterStyle", "lineMarker"), Set("varyColors", false), series, Set("axId", 1), Set("axId", 2)),
            ValueAxis(1, plot.X, "b", "min"),
            vertical);
    }

    private XElement Area(BarPlot plot)
    {
        var upright = plot.Across is not null;
        var categories = sheet.Names(plot.Across ?? "", plot.IsWaterfall
            ? plot.Categories.Zip(plot.Bars, (name, bar) => $"{name}:  {Digits.Show(bar.Shown, options.DecimalMark)}")
            : plot.Categories);
        var series = plot.IsWaterfall ? Floating(plot, categories) : [.. plot.Series.Select((name, s) => Standing(plot, name, s, categories))];
        return C(
            "plotArea",
            C(
                "barChart",
                Set("barDir", upright ? "col" : "bar"),
                Set("grouping", plot.IsWaterfall ? "stacked" : "clustered"),
                Set("varyColors", false),
                series,
                Set("gapWidth", upright ? 10 : 45),
                Set("overlap", plot.IsWaterfall ? 100 : 0),
                Set("axId", 1),
                Set("axId", 2)),
            C(
                "catAx",
                AxisStart(1, C("scaling", Set("orientation", upright ? "minMax" : "maxMin")), upright ? "b" : "l", plot.Across ?? "", ruled: false),
                Ticks("low", 2),
                Set("crosses", "autoZero")),
            ValueAxis(2, plot.Value, upright ? "l" : "b", upright ? "autoZero" : "max", betweenBars: true));
    }

    private XElement Standing(BarPlot plot, string name, int index, XElement categories)
    {
        var bars = plot.Bars.Where(bar => bar.Series == index).ToDictionary(bar => bar.Category);
        var labels = plot.IsLabelled ? Labels(bars.Values.Select(bar => Label(bar.Category, Digits.Show(bar.Shown, options.DecimalMark), "outEnd"))) : null;
        return Bars(name, Palette.Colour(index), categories, plot.Categories.Select((_, c) => bars.GetValueOrDefault(c)?.To ?? double.NaN), labels);
    }

    // Stacks grow from zero in each direction: an unseen bar lifts each step, and one that crosses zero has a part on either side.
    private XElement[] Floating(BarPlot plot, XElement categories) =>
    [
        Bars("", null, categories, plot.Bars.Select(bar => Middle(bar.From, bar.To, 1) + Middle(bar.From, bar.To, -1)), null),
        .. from colour in plot.Bars.Select(bar => bar.Colour).Distinct()
           from sign in (int[])[1, -1]
           let parts = plot.Bars.Select(bar => bar.Colour == colour ? sign * Math.Abs(Math.Max(0, sign * bar.To) - Math.Max(0, sign * bar.From)) : 0).ToArray()
           where parts.Any(part => part != 0)
           select Bars("", Palette.Colour(colour), categories, parts.Select(part => part == 0 ? double.NaN : part), null),
    ];

    private XElement Bars(string name, string? colour, XElement categories, IEnumerable<double> values, XElement? labels)
    {
        var numbers = sheet.Numbers(name, values);
        return C(
            "ser", SeriesStart(name), Shape(Fill(colour), Line(colour is null ? null : Palette.Ink, 0.25)), Set("invertIfNegative", false), labels, C("cat", new XElement(categories)), C("val", numbers));
    }
}
