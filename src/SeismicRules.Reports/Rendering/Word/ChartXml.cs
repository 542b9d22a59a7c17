using System.Xml.Linq;
using SeismicRules.Reports.Rendering.Charts;

namespace SeismicRules.Reports.Rendering.Word;

/// <summary>The small pieces of DrawingML that charts are made of. As XML they take a fifth of the lines that the SDK's classes would.</summary>
internal static class ChartXml
{
    public static readonly XNamespace Chart = "http://schemas.openxmlformats.org/drawingml/2006/chart";
    public static readonly XNamespace Drawing = "http://schemas.openxmlformats.org/drawingml/2006/main";
    public static readonly XNamespace Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private const int UnitsPerPoint = 12700;

    public static XElement C(string name, params object?[] content) => new(Chart + name, content);

    public static XElement Set(string name, object value) => C(name, new XAttribute("val", value));

    public static XElement Fill(string? colour) => colour is null ? A("noFill") : A("solidFill", A("srgbClr", new XAttribute("val", colour)));

    public static XElement Line(string? colour, double points = 0.5, string dash = "solid") =>
        A("ln", new XAttribute("w", (int)(points * UnitsPerPoint)), Fill(colour), A("prstDash", new XAttribute("val", dash)));

    public static XElement Shape(params XElement[] content) => C("spPr", [.. content]);

    public static XElement Font() => C("txPr", A("bodyPr"), A("p", A("pPr", Letters("defRPr"))));

    public static XElement Rich(string text, bool turned = false) =>
        C("tx", C("rich", A("bodyPr", turned ? new XAttribute("rot", -5_400_000) : null), A("p", A("r", Letters("rPr"), A("t", text)))));

    /// <summary>A text of our own beside one point, in which the decimal mark is the report's and not the reader's machine's.</summary>
    public static XElement Label(int point, string text, string position) => C("dLbl", Set("idx", point), Rich(text), Set("dLblPos", position), Shown(true));

    public static XElement Labels(IEnumerable<XElement> labels) => C("dLbls", labels, Shown(false));

    private static XElement A(string name, params object?[] content) => new(Drawing + name, content);

    private static XElement Letters(string name) =>
        A(name, new XAttribute("sz", 850), new XAttribute("b", 0), Fill(Palette.Ink), A("latin", new XAttribute("typeface", "Arial")));

    private static XElement[] Shown(bool value) =>
        [Set("showLegendKey", false), Set("showVal", value), Set("showCatName", false), Set("showSerName", false), Set("showPercent", false), Set("showBubbleSize", false)];
}
