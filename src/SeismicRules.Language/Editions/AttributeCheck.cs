using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Editions;

/// <summary>Which attributes each kind of declaration takes.</summary>
internal static class AttributeCheck
{
    private static readonly string[] OfProvisions = ["label", "help", "cite", "reading", "unverified"];
    private static readonly string[] OfValues = [.. OfProvisions, "symbol", "unit", "decimals", "auxiliary", "comparable"];

    public static bool Allows(StatementSyntax owner, string keyword) => owner switch
    {
        HeaderSyntax => keyword is "title" or "source" or "notice" or "renumbered",
        InputSyntax => OfValues.Contains(keyword) || keyword is "alias" or "meaning" or "informative",
        ListSyntax => keyword is "label" or "help" or "cite" or "alias" or "meaning" or "informative" or "reading" or "unverified",
        FormulaSyntax => OfValues.Contains(keyword),
        TableSyntax => OfValues.Contains(keyword) || keyword is "from" or "interpolated",
        ColumnSyntax => OfValues.Contains(keyword) || keyword is "from",
        FunctionSyntax => OfProvisions.Contains(keyword) || keyword is "symbol" or "unit" or "auxiliary",
        UseSyntax => OfProvisions.Contains(keyword),
        OptionSyntax => keyword is "alias" or "help",
        TopicSyntax => keyword is "label" or "help" or "cite" or "says" or "covers",
        _ => keyword is "label" or "help" or "cite",
    };

    public static void Run(StatementSyntax statement, List<Diagnostic> diagnostics)
    {
        if (statement is HeaderSyntax header)
            Run(header, header.Attributes, diagnostics);
        if ((statement as DeclarationSyntax ?? (statement as ChangeSyntax)?.Declaration) is not { } declaration)
            return;
        foreach (var part in declaration.Children.OfType<DeclarationSyntax>().Prepend(declaration))
            Run(part, part.Attributes, diagnostics);
    }

    public static void Run(StatementSyntax owner, AttributeSyntax[] attributes, List<Diagnostic> diagnostics)
    {
        var seen = new HashSet<string>();
        foreach (var attribute in attributes)
        {
            if (!Allows(owner, attribute.Keyword))
                diagnostics.Add(SyntaxErrors.MisplacedAttribute(attribute.First.Location, attribute.Keyword, (owner as DeclarationSyntax)?.Kind ?? "ruleset"));
            else if (attribute is not MarkSyntax && !seen.Add(attribute.Keyword))
                diagnostics.Add(SyntaxErrors.RepeatedAttribute(attribute.First.Location, attribute.Keyword));
            else if (attribute.Keyword == "decimals" && !(int.TryParse(attribute.Last.Text, out var decimals) && decimals <= 12))
                diagnostics.Add(SyntaxErrors.BadDecimals(attribute.Last.Location));
        }
    }
}
