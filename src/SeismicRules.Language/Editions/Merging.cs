using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Editions;

/// <summary>What a declaration becomes when an amendment replaces or amends it.</summary>
internal static class Merging
{
    /// <summary>The new definition, with the attributes that it, its fields, its columns and its options do not restate.</summary>
    public static DeclarationSyntax Replace(DeclarationSyntax old, DeclarationSyntax replacement)
    {
        var inherited = old is TableSyntax single && replacement is not TableSyntax && single.Column(replacement.Name.Text) is { } column
            ? column.Attributes.Over(old.Attributes)
            : old.Attributes;
        var merged = (old, replacement) switch
        {
            (ListSyntax before, ListSyntax after) => after with { Fields = Replacing(before.Fields, after.Fields) },
            (ChoiceSyntax before, ChoiceSyntax after) => after with { Options = Replacing(before.Options, after.Options) },
            (TableSyntax before, TableSyntax after) => after with
            {
                Columns = Amending([.. before.Columns.Where(kept => after.Results.Any(name => name.Is(kept.Name.Text)))], after.Columns),
            },
            (OptionSyntax before, OptionSyntax after) => after with { Label = after.Label ?? before.Label },
            (ColumnSyntax before, ColumnSyntax after) => after with { Type = after.Type ?? before.Type },
            _ => replacement,
        };
        var standing = inherited.Where(attribute => attribute.Keyword != "interpolated" && AttributeCheck.Allows(replacement, attribute.Keyword));
        return merged with { Attributes = replacement.Attributes.Over(standing) };
    }

    public static DeclarationSyntax? Amend(DeclarationSyntax old, DeclarationSyntax amendment, List<Diagnostic> diagnostics)
    {
        DeclarationSyntax? merged;
        switch (old, amendment)
        {
            case (ListSyntax before, ListSyntax after):
                merged = before with { Fields = Amending(before.Fields, after.Fields) };
                break;
            case (ChoiceSyntax before, ChoiceSyntax after):
                merged = before with { Options = Amending(before.Options, after.Options) };
                break;
            case (TableSyntax before, TableSyntax after):
                merged = TableMerging.Amend(before, after, diagnostics) is { } table ? table with { Columns = Amending(before.Columns, after.Columns) } : null;
                break;
            default:
                diagnostics.Add(EditionErrors.OtherKind(amendment.Name.Location, old.Name.Text));
                return null;
        }

        return merged is null ? null : merged with { Attributes = amendment.Attributes.Over(old.Attributes) };
    }

    private static T[] Replacing<T>(T[] before, T[] after)
        where T : DeclarationSyntax =>
        [.. after.Select(part => Namesake(before, part) is { } old ? (T)Replace(old, part) : part)];

    // A part stated twice is kept twice, for the binder to report.
    private static T[] Amending<T>(T[] before, T[] after)
        where T : DeclarationSyntax =>
    [
        .. before.Select(old => Namesake(after, old) is { } part ? (T)Replace(old, part) : old),
        .. after.Where(part => Namesake(before, part) is null || !ReferenceEquals(Namesake(after, part), part)),
    ];

    private static T? Namesake<T>(T[] parts, T of)
        where T : DeclarationSyntax => Array.Find(parts, part => part.Name.Is(of.Name.Text));
}
