using System.Globalization;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Cli;

/// <summary>Prints a diagnostic on one line for tools or, on a screen, above its source line with the span marked.</summary>
internal sealed class DiagnosticPrinter(Lang lang, bool onScreen, bool allowsColour)
{
    private const int Margin = 50;

    public string Print(Diagnostic diagnostic)
    {
        if (!onScreen)
            return PlainText.Clean(diagnostic.Format(lang)) + "\n";
        var (word, colour) = diagnostic.Severity switch
        {
            Severity.Error => ("error", "1;31"),
            Severity.Warning => (lang == Lang.Es ? "advertencia" : "warning", "1;33"),
            _ => (lang == Lang.Es ? "aviso" : "notice", "1;36"),
        };
        var head = $"{PlainText.Clean(diagnostic.Location.ToString())}: {Paint($"{word} {diagnostic.Code}", colour)}: {PlainText.Clean(diagnostic.Message.In(lang))}\n";
        return diagnostic is { Severity: not Severity.Notice, Location.Source: { } source } ? head + Excerpt(source, diagnostic.Location, colour) : head;
    }

    // A long line is cut down to the surroundings of the span.
    private string Excerpt(SourceText source, Location at, string colour)
    {
        var line = source.LineSpan(at.Line);
        var start = Math.Min(at.Span.Start, line.End);
        var end = Math.Clamp(at.Span.End, start, Math.Min(line.End, start + (2 * Margin)));
        var before = start - line.Start > 2 * Margin ? "…" + source.Text[(start - Margin)..start] : source.Text[line.Start..start];
        var after = line.End - end > 2 * Margin ? source.Text[end..(end + Margin)] + "…" : source.Text[end..line.End];
        var number = at.Line.ToString(CultureInfo.InvariantCulture);
        var marks = new string('^', Math.Max(end - start, 1));
        return $" {number} | {PlainText.Clean(before + source.Text[start..end] + after)}\n {new string(' ', number.Length)} | {new string(' ', PlainText.Clean(before).Length)}{Paint(marks, colour)}\n\n";
    }

    private string Paint(string text, string colour) => allowsColour ? $"\e[{colour}m{text}\e[0m" : text;
}
