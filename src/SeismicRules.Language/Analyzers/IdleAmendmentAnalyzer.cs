using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Analyzers;

/// <summary>A statement after which the provision reads as before. Where the whole norm is renumbered, a clause may happen to keep its number.</summary>
internal sealed class IdleAmendmentAnalyzer : IAnalyzer
{
    public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet) =>
        from provision in ruleSet.Edition.Provisions.Values
        from revision in provision.History
        where revision.Edition == ruleSet.Id && IsAChange(revision.Kind, ruleSet.Edition) && ReadAlike(revision.Before!, revision.After)
        select AnalyzerFindings.ChangesNothing(((revision.Statement as ChangeSyntax)?.Declaration.Name ?? revision.Statement.First).Location, provision.Name);

    private static bool IsAChange(RevisionKind kind, Edition edition) =>
        kind is RevisionKind.Replaced or RevisionKind.Amended or RevisionKind.Reworded || (kind == RevisionKind.Renumbered && !edition.IsRenumbered);

    // What an amendment leaves standing is the same node, so a table of thousands of rows is not read again.
    private static bool ReadAlike(SyntaxNode before, SyntaxNode after) =>
        ReferenceEquals(before, after)
        || (Words(before).SequenceEqual(Words(after)) && (Parts(before), Parts(after)) is var (old, changed) && old.Count == changed.Count && old.Zip(changed, ReadAlike).All(alike => alike));

    // What a node says apart from its parts, with numbers by value.
    private static IEnumerable<string> Words(SyntaxNode node) => node switch
    {
        TextAttributeSyntax attribute => [attribute.Keyword, attribute.Text.En, attribute.Text.Es ?? ""],
        DeclarationSyntax declaration => [declaration.Kind, declaration.Name.Text, $"{declaration is InputSyntax { IsOptional: true } or ListSyntax { IsOptional: true }}"],
        RowSyntax or CellSyntax or TableHeadSyntax => ["|"],
        _ => node.Tokens.Select(token => token.Kind == TokenKind.Number ? Decimals.Show(new NumberSyntax(token, null).Value) : token.Text),
    };

    // Attributes come last, in one order.
    private static List<SyntaxNode> Parts(SyntaxNode node) => node is DeclarationSyntax or RowSyntax or CellSyntax or TableHeadSyntax
        ? [.. node.Children.OfType<SyntaxNode>().OrderBy(part => (part as AttributeSyntax)?.Keyword, StringComparer.Ordinal)]
        : [];
}
