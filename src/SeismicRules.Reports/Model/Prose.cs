using System.Globalization;
using System.Runtime.CompilerServices;

namespace SeismicRules.Reports.Model;

/// <summary>
/// A run of text, written as a string or an interpolated string: <c>new Paragraph($"V is {figure}.")</c>.
/// Take care that C# does not make a string of it first, as it does in <c>a ? $"…" : $"…"</c>: that flattens the holes.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Prose
{
    private readonly List<Inline> runs;

    public Prose(params IEnumerable<Inline> runs) => this.runs = [.. runs];

    public Prose(int literalLength, int formattedCount) => runs = new(formattedCount + Math.Min(literalLength, formattedCount + 1));

    public static Prose Empty { get; } = new();

    public IReadOnlyList<Inline> Runs => runs;

    public bool IsEmpty => runs.Count == 0;

    public static implicit operator Prose(string text) => text.Length == 0 ? Empty : new(new Plain(text));

    public static implicit operator Prose(Inline run) => new(run);

    public static Prose Join(string separator, IEnumerable<Prose> parts) =>
        new(parts.Where(part => !part.IsEmpty).SelectMany((part, i) => i == 0 ? part.runs : part.runs.Prepend(new Plain(separator))));

    /// <summary>"a, b and c".</summary>
    public static Prose List(IEnumerable<Prose> parts, ReportOptions options) => parts.ToArray() switch
    {
        [] => Empty,
        [var only] => only,
        [.. var others, var last] => Join(options.Words(" and ", " y "), [Join(", ", others), last]),
    };

    public void AppendLiteral(string text) => AppendFormatted(text);

    public void AppendFormatted(string? text)
    {
        if (!string.IsNullOrEmpty(text))
            runs.Add(new Plain(text));
    }

    public void AppendFormatted(long count) => AppendFormatted(count.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(Inline run) => runs.Add(run);

    public void AppendFormatted(MathNode math) => runs.Add(new InlineMath(math));

    public void AppendFormatted(Prose prose) => runs.AddRange(prose.runs);

    public override string ToString() => string.Concat(runs);
}
