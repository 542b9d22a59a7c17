using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Symbols;

internal enum MarkKind
{
    Reading,
    Unverified,
}

/// <summary>A reading or a doubt. Rows and cells of one provision that bear the same text share one mark.</summary>
/// <param name="Slot">The position in <see cref="RuleSet.Marks"/>.</param>
/// <param name="Owner">The provision that bears it; for a table, the first column that does.</param>
internal sealed record Mark(int Slot, MarkKind Kind, LocalText Text, DeclaredSymbol Owner, MarkSyntax Syntax);
