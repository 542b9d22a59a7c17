using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Parsing;

/// <summary>The words of the grammar, and the look-ahead that tells a keyword from a name spelt the same.</summary>
internal static class Keywords
{
    public static readonly HashSet<string> Statements =
    [
        "ruleset", "module", "import", "chapter", "choice", "input", "let", "check", "table", "function", "use", "note", "dimension", "unit",
        "headline", "chart", "exhibit", "topic", "add", "replace", "amend", "repeal", "renumber", "lift",
    ];

    /// <summary>The kinds of declaration that an amendment may name before its target.</summary>
    public static readonly HashSet<string> Kinds =
        ["choice", "input", "let", "check", "table", "function", "use", "note", "dimension", "unit", "chart", "exhibit", "topic"];

    /// <summary>The words that part the pieces of a statement.</summary>
    public static readonly HashSet<string> Clauses =
        ["edition", "amends", "es", "list", "set", "row", "of", "optional", "default", "column", "any", "against", "along", "by", "limit", "total", "sorted"];

    public static readonly HashSet<string> TextAttributes = ["label", "help", "cite", "symbol", "meaning", "title", "source", "notice", "says", "from"];

    public static readonly HashSet<string> Marks = ["reading", "unverified"];

    public static readonly HashSet<string> Flags = ["informative", "auxiliary", "comparable", "interpolated", "renumbered"];

    public static readonly HashSet<string> Attributes = [.. TextAttributes, .. Marks, .. Flags, "unit", "decimals", "alias", "covers"];

    /// <summary>The words of expressions, which no value can be named.</summary>
    public static readonly HashSet<string> Operators = ["if", "then", "else", "otherwise", "or", "and", "not", "in", "for", "where"];

    public static readonly HashSet<string> Literals = ["true", "false", "na", "refer"];

    private static readonly HashSet<string> NoUnit =
        [.. Operators.Where(word => word != "in"), .. Attributes, .. Statements, "default", "optional", "column", "limit"];

    public static IEnumerable<string> All => [.. Statements.Union(Attributes), .. Operators, .. Literals, .. Clauses, "number"];

    public static bool StartsUnit(SyntaxToken token) => token.Is("%") || (token.Kind == TokenKind.Name && !NoUnit.Contains(token.Text));

    /// <summary>A field may have the name of an attribute: it is followed by its index or its type.</summary>
    public static bool StartsAttribute(SyntaxToken token) => Attributes.Contains(token.Text) && !token.Next.Is(":") && !token.Next.Is("[");

    public static bool StartsMark(SyntaxToken token) =>
        Marks.Contains(token.Text) && (token.Next.Kind is TokenKind.String or TokenKind.UnclosedString || IsPlainName(token.Next) && !token.Next.StartsLine);

    public static bool IsPlainName(SyntaxToken token) =>
        token.Kind == TokenKind.Name && !Operators.Contains(token.Text) && !Literals.Contains(token.Text);

    public static bool StartsStatement(SyntaxToken token)
    {
        if (!token.StartsLine || !Statements.Contains(token.Text))
            return false;
        var next = token.Next;
        if (token.Is("unit"))
            return !next.Next.StartsLine && (next.Next.Is("=") || next.Next.Is(":"));
        if (next.IsNameOnSameLine && !Operators.Contains(next.Text) && !next.Is("alias"))
            return true;
        return token.Is("renumber") ? next.Is("{") : IsAtMargin(token) && next.Kind != TokenKind.String && next.Text is not (":" or "[" or "," or "}");
    }

    /// <summary>Inside braces, only a line at the margin can be a statement, and not one such as <c>topic design_force "Art. 3"</c> in <c>renumber</c>.</summary>
    public static bool EndsOpenBraces(SyntaxToken token) =>
        IsAtMargin(token) && StartsStatement(token) && (token.Next.Next.Kind != TokenKind.String || token.Text is "note" or "chapter");

    /// <summary>Two words at the left margin, such as <c>lett V</c>, are a statement whose keyword is misspelt.</summary>
    public static bool StartsMisspeltStatement(SyntaxToken token) =>
        IsAtMargin(token) && IsPlainName(token) && !Attributes.Contains(token.Text) && token.Text is not ("column" or "default" or "es" or "optional")
        && (token.Next.Is("{") || (token.Next.IsNameOnSameLine && IsPlainName(token.Next) && !Attributes.Contains(token.Next.Text)));

    private static bool IsAtMargin(SyntaxToken token) => token.StartsLine && token.LeadingTrivia is "" or [.., '\n' or '\r'];
}
