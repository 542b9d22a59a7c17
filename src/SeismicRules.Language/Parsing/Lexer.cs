using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Parsing;

/// <summary>Cuts any text into tokens. It never fails: what is no token becomes an unknown one.</summary>
internal static class Lexer
{
    public static readonly string[] Punctuation =
        ["||", "..", "<=", ">=", "!=", "|", ".", "<", ">", "=", "+", "-", "*", "/", "^", "%", "(", ")", "[", "]", "{", "}", ",", ":", "@", "\\"];

    public static List<SyntaxToken> Tokenize(SourceText source) => Tokenize(source.Text, source, null);

    /// <summary>Tokenizes text that stands for a place in another file, such as a cell of a CSV table.</summary>
    public static List<SyntaxToken> Tokenize(string text, SourceText source, TextSpan? place)
    {
        var tokens = new List<SyntaxToken>();
        for (var end = 0; tokens is not [.., { Kind: TokenKind.EndOfFile }];)
        {
            var start = SkipTrivia(text, end);
            var trivia = start - end == 1 && text[end] == ' ' ? " " : text[end..start];
            var (kind, length) = Scan(text.AsSpan(start));
            end = start + length;
            var token = new SyntaxToken(kind, text[start..end], trivia, source, place ?? new TextSpan(start, end));
            if (tokens.Count > 0)
                tokens[^1].Link(token);
            tokens.Add(token);
        }

        return tokens;
    }

    private static int SkipTrivia(string text, int at)
    {
        while (at < text.Length)
        {
            if (char.IsWhiteSpace(text[at]) || text[at] == '\ufeff')
                at++;
            else if (text[at] == '/' && At(text, at + 1) == '/')
                at += LineLength(text.AsSpan(at));
            else
                break;
        }

        return at;
    }

    private static (TokenKind Kind, int Length) Scan(ReadOnlySpan<char> rest)
    {
        if (rest.IsEmpty)
            return (TokenKind.EndOfFile, 0);
        if (char.IsLetter(rest[0]) || rest[0] == '_')
            return (TokenKind.Name, NameLength(rest));
        if (char.IsAsciiDigit(rest[0]))
            return (TokenKind.Number, NumberLength(rest));
        if (rest[0] == '"')
            return ScanString(rest);
        foreach (var mark in Punctuation)
        {
            if (rest.StartsWith(mark))
                return (TokenKind.Punctuation, mark.Length);
        }

        return (TokenKind.Unknown, char.IsSurrogatePair(rest[0], At(rest, 1)) ? 2 : 1);
    }

    private static int NameLength(ReadOnlySpan<char> rest)
    {
        var length = 1;
        while (char.IsLetterOrDigit(At(rest, length)) || At(rest, length) == '_')
            length++;
        return length;
    }

    private static int NumberLength(ReadOnlySpan<char> rest)
    {
        var length = SkipDigits(rest, 0);
        if (At(rest, length) == '.' && char.IsAsciiDigit(At(rest, length + 1)))
            length = SkipDigits(rest, length + 1);
        if (At(rest, length) is not ('e' or 'E'))
            return length;
        var exponent = length + (At(rest, length + 1) is '+' or '-' ? 2 : 1);
        return char.IsAsciiDigit(At(rest, exponent)) ? SkipDigits(rest, exponent) : length;
    }

    private static (TokenKind Kind, int Length) ScanString(ReadOnlySpan<char> rest)
    {
        var length = 1;
        for (; length < rest.Length && rest[length] is not ('\r' or '\n'); length++)
        {
            if (rest[length] == '"')
                return (TokenKind.String, length + 1);
            if (rest[length] == '\\' && At(rest, length + 1) is '"' or '\\')
                length++;
        }

        return (TokenKind.UnclosedString, length);
    }

    private static int SkipDigits(ReadOnlySpan<char> text, int at)
    {
        while (char.IsAsciiDigit(At(text, at)))
            at++;
        return at;
    }

    private static int LineLength(ReadOnlySpan<char> rest) => rest.IndexOfAny('\r', '\n') is >= 0 and var length ? length : rest.Length;

    private static char At(ReadOnlySpan<char> text, int index) => index < text.Length ? text[index] : '\0';
}
