namespace SeismicRules.Reports.Model;

internal abstract record Chart(string Title) : Block;

/// <param name="Unit">Spelt as in rule files, or empty.</param>
internal sealed record Axis(string Title, string Unit = "");

internal readonly record struct Point(double X, double Y)
{
    /// <summary>Breaks a line: put it between the two sides of a jump, and where there is no value.</summary>
    public static Point Gap { get; } = new(double.NaN, double.NaN);

    public bool IsGap => !double.IsFinite(X) || !double.IsFinite(Y);
}

internal enum SeriesStyle
{
    Line,
    LineWithMarkers,
    Markers,

    /// <summary>What the other series must not pass.</summary>
    Limit,
}

internal sealed record Curve(string Name, ImmutableArray<Point> Points, SeriesStyle Style = SeriesStyle.Line);

/// <summary>A point to call attention to, such as the case at hand on a swept curve. The label may be empty.</summary>
internal sealed record MarkedPoint(Point At, string Label);

internal sealed record LineChart(string Title, Axis X, Axis Y, ImmutableArray<Curve> Curves) : Chart(Title)
{
    public ImmutableArray<MarkedPoint> Marked { get; init; } = [];
}

/// <summary>One value for each level or category, or null where there is none.</summary>
internal sealed record Series(string Name, ImmutableArray<double?> Values, bool IsLimit = false);

/// <summary>Values along a list, whose first row is drawn at the bottom.</summary>
internal sealed record ProfileChart(string Title, string LevelTitle, ImmutableArray<string> Levels, Axis Value, ImmutableArray<Series> Series) : Chart(Title);

/// <summary>For each category, one bar of each series.</summary>
internal sealed record BarChart(string Title, ImmutableArray<string> Categories, Axis Value, ImmutableArray<Series> Series) : Chart(Title);

internal sealed record Bar(string Label, double Value);

/// <summary>The way from one total to another, where each step's value is its effect.</summary>
internal sealed record Waterfall(string Title, Axis Value, Bar Start, ImmutableArray<Bar> Steps, Bar End) : Chart(Title);

/// <summary>A bin whose ends are equal counts the items at exactly that value.</summary>
internal sealed record Bin(double From, double To, double Count);

internal sealed record Histogram(string Title, Axis X, Axis Count, ImmutableArray<Bin> Bins) : Chart(Title);
