using System.Globalization;
using System.Text;
using OxyPlot;
using SeismicRules.Reports.Rendering.Templates;

namespace SeismicRules.Reports.Rendering.Charts;

/// <summary>
/// Takes OxyPlot's drawing as SVG that can stand inside a page. Its own exporter gives every chart the same
/// clip-path ids, which clash there, and writes style attributes, which a strict content policy refuses.
/// </summary>
internal sealed class SvgCanvas : RenderContextBase
{
    private const char Brace = '\uFDD0';
    private const double LineHeight = 1.2;

    // The metrics come in points. Room is added for DejaVu Sans, the wide font that stands in where there is no Helvetica or Arial.
    private const double PixelsPerPoint = 1.15 * 96 / 72;

    private readonly StringBuilder svg = new();
    private readonly PdfRenderContext helvetica = new(1, 1, OxyColors.White);
    private int clips;

    public override int ClipCount => clips;

    /// <summary>Hides the braces that OxyPlot would read as a subscript or a format, until the text is drawn.</summary>
    public static string Literal(string text) => text.Replace('{', Brace);

    public override string ToString() => svg.ToString();

    // The scales hold every point, so there is nothing to clip.
    public override void PushClip(OxyRect clippingRectangle) => clips++;

    public override void PopClip() => clips--;

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Shape($"polyline points=\"{Points(points)}\"", OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Shape($"polygon points=\"{Points(points)}\"", fill, stroke, thickness, dashArray);

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Shape($"circle cx=\"{N(rect.Center.X)}\" cy=\"{N(rect.Center.Y)}\" r=\"{N(rect.Width / 2)}\"", fill, stroke, thickness, null);

    public override void DrawText(ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
            return;
        var lines = text.Replace(Brace, '{').Split('\n');
        var height = lines.Length * fontSize * LineHeight;
        var baseline = p.Y + (fontSize * 0.95) - valign switch { VerticalAlignment.Top => 0, VerticalAlignment.Middle => height / 2, _ => height };
        var anchor = halign switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        var turn = rotate == 0 ? "" : $" transform=\"rotate({N(rotate)} {N(p.X)} {N(p.Y)})\"";
        var content = string.Join(' ', lines.Select((line, i) => i == 0 ? HtmlDialect.Encode(line) : $"<tspan x=\"{N(p.X)}\" dy=\"{N(fontSize * LineHeight)}\">{HtmlDialect.Encode(line)}</tspan>"));
        svg.Append(CultureInfo.InvariantCulture, $"<text x=\"{N(p.X)}\" y=\"{N(baseline)}\" font-size=\"{N(fontSize)}\" fill=\"{Paint(fill)}\" text-anchor=\"{anchor}\"{turn}>{content}</text>\n");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        if (string.IsNullOrEmpty(text))
            return OxySize.Empty;

        // The built-in metrics know only ASCII well: any other letter is taken to be as wide as an o.
        var lines = string.Concat(text.Select(c => c < 127 ? c : 'o')).Split('\n');
        return new(lines.Max(line => helvetica.MeasureText(line, "Arial", fontSize, fontWeight).Width) * PixelsPerPoint, lines.Length * fontSize * LineHeight);
    }

    private static string N(double value) => (Math.Round(value, 1) + 0.0).ToString("0.#", CultureInfo.InvariantCulture);

    private static string Points(IList<ScreenPoint> points) => string.Join(' ', points.Select(point => $"{N(point.X)},{N(point.Y)}"));

    private static string Paint(OxyColor colour) => colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}" : "none";

    private void Shape(string element, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        var stroked = stroke.IsVisible() && thickness > 0;
        if (!stroked && !fill.IsVisible())
            return;
        var outline = stroked ? $" stroke=\"{Paint(stroke)}\" stroke-width=\"{N(thickness)}\"" : "";
        var dashed = stroked && dashes is { Length: > 0 } ? $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => N(dash * thickness)))}\"" : "";
        svg.Append(CultureInfo.InvariantCulture, $"<{element} fill=\"{Paint(fill)}\"{outline}{dashed}/>\n");
    }
}
