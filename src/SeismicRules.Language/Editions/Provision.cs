using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Editions;

/// <summary>A name within its namespace. Inputs, formulas, checks, tables, functions and uses share one.</summary>
internal sealed record ProvisionKey(string Space, string Name)
{
    public const string Values = "value";

    public static ProvisionKey Of(DeclarationSyntax declaration) => Of(declaration.Kind, declaration.Name.Text);

    public static ProvisionKey Of(string kind, string name) => new(kind is "input" or "let" or "check" or "table" or "function" or "use" ? Values : kind, name);
}

internal enum RevisionKind
{
    Declared,
    Added,
    Replaced,
    Amended,
    Reworded,
    Renumbered,
    Lifted,
    Repealed,
}

/// <summary>What one statement of one edition did to a provision.</summary>
internal sealed record Revision(SetId Edition, RevisionKind Kind, SyntaxNode Statement, DeclarationSyntax? Before, DeclarationSyntax After);

/// <summary>A declaration as it stands in an edition, with every amendment so far worked into its syntax.</summary>
internal sealed record Provision(DeclarationSyntax Syntax, string? Chapter, ImmutableList<Revision> History)
{
    public string Name => Syntax.Name.Text;

    public ProvisionKey Key => ProvisionKey.Of(Syntax);
}
