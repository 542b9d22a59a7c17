using System.Text.RegularExpressions;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;
using SeismicRules.Reports.Rendering.Text;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>Text as GitHub's Markdown, formulas as TeX, and charts drawn in characters.</summary>
internal sealed partial class MarkdownDialect(ReportOptions options) : IDialect
{
    private const int ChartWidth = 100;

    public PlainText Plain { get; } = new(options, typeset: true);

    public string Escape(string text) => Active.Replace(PlainText.Clean(text), match => match.Value switch
    {
        "&" => "&amp;",
        "<" => "&lt;",
        ">" => "&gt;",
        " " => "&#32;",
        var other => "\\" + other,
    });

    public string Of(Prose prose) => string.Concat(prose.Runs.Select((run, i) =>
        i > 0 && run is Plain { Text: [' ', ..] text } ? " " + Escape(text.TrimStart(' ')) : Of(run)));

    public string Of(Equation equation)
    {
        var lines = new MathLines(Plain).Break(equation).Select(new Tex(Plain).Of).ToArray();
        return Fenced("math", lines.Length == 1 ? lines : [@"\begin{aligned}", "& " + string.Join(" \\\\\n& \\quad ", lines), @"\end{aligned}"]);
    }

    public string Of(Chart chart) => Fenced("text", [.. TextChart.Draw(chart, Plain, ChartWidth)]);

    public string Of(Listing listing) => Fenced("text", [.. listing.Lines.Select(PlainText.Clean)]);

    public string Of(SideBySide source) => Fenced("diff", [PlainText.Clean($"--- {source.LeftTitle}"), PlainText.Clean($"+++ {source.RightTitle}"), .. UnifiedDiff.Lines(source.Lines)]);

    // What Markdown acts on anywhere; an underscore at the edge of a word; an emoji's colon; what starts a list, a rule or a code block.
    [GeneratedRegex(@"[\\`*\[\]<>&|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=[\w+-]+:)|^[-+](?=[- ]|$)|(?<=^\d+)[.)](?= )|^ ")]
    private static partial Regex Active { get; }

    [GeneratedRegex("`+")]
    private static partial Regex Ticks { get; }

    private static string Fence(string text, int least) => new('`', Ticks.Matches(text).Select(match => match.Length + 1).Append(least).Max());

    private static string Fenced(string language, string[] lines)
    {
        var text = string.Join('\n', lines);
        var fence = Fence(text, 3);
        return $"{fence}{language}\n{text}\n{fence}";
    }

    private string Of(Inline run) => run switch
    {
        Strong { Content.IsEmpty: true } => "",

        // Asterisks count as emphasis only next to a letter or a digit.
        Strong strong when Of(strong.Content) is var text => text.Length > 0 && char.IsLetterOrDigit(text[0]) && char.IsLetterOrDigit(text[^1]) ? $"**{text}**" : $"<b>{text}</b>",
        Muted muted => Of(muted.Content),
        ResultRun result => Of(result.Content),
        Code code when code.Text.AsSpan().ContainsAny('`', '|') || code.Text.Length == 0 => $"<code>{Escape(code.Text)}</code>",
        Code code => $"`{PlainText.Clean(code.Text)}`",
        InlineMath { Math: Identifier symbol } => Escape(symbol.Name) + (symbol.Subscript.Length == 0 ? "" : $"<sub>{Escape(symbol.Subscript)}</sub>"),
        InlineMath math => $"$`{new Tex(Plain).Of(math.Math)}`$",
        Notation { Symbol: { } symbol } => Of(new InlineMath(symbol)),
        MarkReference reference => $" <sup>{Escape(reference.Mark)}</sup>",
        _ => Escape(Plain.Of(run)),
    };
}
