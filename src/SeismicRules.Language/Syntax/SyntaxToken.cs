using SeismicRules.Language.Text;

namespace SeismicRules.Language.Syntax;

internal enum TokenKind
{
    /// <summary>Any word. Keywords are names that the grammar expects in a certain place.</summary>
    Name,
    Number,
    String,
    Punctuation,
    UnclosedString,
    Unknown,
    EndOfFile,
}

/// <summary>A token with the spaces and comments before it. The tokens of a file form a chain that ends in <see cref="TokenKind.EndOfFile"/>.</summary>
internal sealed class SyntaxToken(TokenKind kind, string text, string leadingTrivia, SourceText source, TextSpan span)
{
    private SyntaxToken? next;

    public TokenKind Kind { get; } = kind;

    public string Text { get; } = text;

    public string LeadingTrivia { get; } = leadingTrivia;

    public SourceText Source { get; } = source;

    public TextSpan Span { get; } = span;

    public bool StartsLine { get; } = span.Start == leadingTrivia.Length || leadingTrivia.AsSpan().ContainsAny('\n', '\r');

    public SyntaxToken Next => next ?? this;

    public Location Location => Source.At(Span);

    public bool IsAttached => LeadingTrivia.Length == 0;

    public bool IsNameOnSameLine => Kind == TokenKind.Name && !StartsLine;

    /// <summary>The text between the quotes of a string, with its escapes resolved.</summary>
    public string Unquoted =>
        Text.Contains('\\', StringComparison.Ordinal) ? Text[1..^1].Replace("\\\\", "\0").Replace("\\\"", "\"").Replace('\0', '\\') : Text[1..^1];

    public static string Quote(string text)
    {
        // Most texts have nothing to escape, and the search for every kind of line end is slow to start.
        var isPlain = !text.AsSpan().ContainsAnyExceptInRange(' ', '\u2027') && !text.AsSpan().ContainsAny('\\', '"', '\u0085');
        return "\"" + (isPlain ? text : text.Replace("\\", "\\\\").Replace("\"", "\\\"").ReplaceLineEndings(" ")) + "\"";
    }

    public bool Is(string spelling) => Text == spelling;

    public SyntaxToken Link(SyntaxToken following) => next = following;

    public override string ToString() => Text;
}
