using System.Globalization;
using DocumentFormat.OpenXml;
using SeismicRules.Reports.Model;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace SeismicRules.Reports.Rendering.Word;

internal sealed record RunLook(bool Bold = false, bool Italic = false, string? Colour = null)
{
    public const string Accent = "1B3A5C";
    public const string Grey = "5B6670";

    public static RunLook Normal { get; } = new();

    public bool IsCode { get; init; }

    public W.VerticalPositionValues? Position { get; init; }
}

/// <summary>Prose as Word's paragraphs and runs.</summary>
internal sealed class WordText(PlainText plain)
{
    public static string Twips(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static W.Paragraph Paragraph(string style, IEnumerable<OpenXmlElement> runs, int indent = 0, bool keepWithNext = false, W.JustificationValues? alignment = null) =>
        new(runs.Prepend(new W.ParagraphProperties
        {
            ParagraphStyleId = new() { Val = style },
            KeepNext = keepWithNext ? new() : null,
            Indentation = indent > 0 ? new() { Left = Twips(indent) } : null,
            Justification = alignment is { } side ? new() { Val = side } : null,
        }));

    public static W.Run Run(string text, RunLook look) => new(new W.Text(PlainText.Clean(text)) { Space = SpaceProcessingModeValues.Preserve })
    {
        RunProperties = look == RunLook.Normal ? null : new()
        {
            RunFonts = look.IsCode ? new() { Ascii = "Courier New", HighAnsi = "Courier New" } : null,
            Bold = look.Bold ? new() : null,
            Italic = look.Italic ? new() : null,
            Color = look.Colour is null ? null : new() { Val = look.Colour },
            VerticalTextAlignment = look.Position is { } position ? new() { Val = position } : null,
        },
    };

    public IEnumerable<OpenXmlElement> Runs(Prose prose, RunLook look) => prose.Runs.SelectMany(run => run switch
    {
        Strong strong => Runs(strong.Content, look with { Bold = true }),
        Muted muted => Runs(muted.Content, look with { Bold = false, Colour = RunLook.Grey }),
        ResultRun result => Runs(result.Content, look),
        Notation { Symbol: { } symbol } => Runs(new InlineMath(symbol), look),
        Code code => [Run(code.Text, look with { IsCode = true })],

        // Word would break a line after a hyphen, and not after a true minus.
        Figure figure => [Run(plain.Of(figure).Replace(' ', '\u00A0').Replace('-', '−'), look)],
        MarkReference reference => [Run("\u00A0" + reference.Mark, new RunLook(Colour: "9A5B00") { Position = W.VerticalPositionValues.Superscript })],

        // A lone symbol is plain runs: thousands of equation objects in a table would slow Word down.
        InlineMath { Math: Identifier { Subscript: "" } symbol } => [Run(symbol.Name, look with { Italic = symbol.Name.Length == 1 })],
        InlineMath { Math: Identifier symbol } =>
            [Run(symbol.Name, look with { Italic = symbol.Name.Length == 1 }), Run(symbol.Subscript, look with { Position = W.VerticalPositionValues.Subscript })],
        InlineMath math => [new WordMath(plain).Formula(math.Math)],
        _ => [Run(plain.Of(run), look)],
    });
}
