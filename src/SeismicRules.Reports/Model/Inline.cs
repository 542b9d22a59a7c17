using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Model;

/// <summary>A piece of <see cref="Prose"/>. A <see cref="Figure"/> is one too.</summary>
internal abstract record Inline
{
    public sealed override string ToString() => new PlainText(new ReportOptions()).Of(this);
}

internal sealed record Plain(string Text) : Inline;

internal sealed record Strong(Prose Content) : Inline;

/// <summary>An aside, such as a clause number: smaller or greyer where the format can.</summary>
internal sealed record Muted(Prose Content) : Inline;

/// <summary>Something that a user types: a key, a rule set, a command.</summary>
internal sealed record Code(string Text) : Inline;

/// <summary>A symbol or a short formula inside a line.</summary>
internal sealed record InlineMath(MathNode Math) : Inline;

/// <summary>What a value goes by: its symbol, if any, on a typeset page, and the key that users type on the terminal and in spreadsheets.</summary>
internal sealed record Notation(Identifier? Symbol, string Key) : Inline;

/// <summary>A raised reference, such as <c>R1</c>, to the <see cref="Definition"/> with that <see cref="Definition.Mark"/>.</summary>
internal sealed record MarkReference(string Mark) : Inline;

/// <summary>Text that stands for a result, which a host may make clickable.</summary>
internal sealed record ResultRun(Prose Content, ResultKey Result) : Inline;

/// <summary>Names a result: <c>V[x]</c> under <c>sample@1</c>.</summary>
internal sealed record ResultKey(string RuleSet, string Key);
