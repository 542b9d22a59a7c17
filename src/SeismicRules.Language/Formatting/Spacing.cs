using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Formatting;

/// <summary>Says where two tokens on one line have a space between them.</summary>
internal static class Spacing
{
    public static bool HasSpace(Slot slot) => (slot.Parent, slot.Previous!.Text, slot.Token.Text) switch
    {
        (UnitSyntax or IdSyntax, _, _) => false,
        (HeaderSyntax, _, _) => true,
        (_, "(" or "[" or "." or ".." or "@", _) => false,
        (_, _, ")" or "]" or "." or ".." or "@" or "," or ":") => false,
        (_, "{", "}") or (SetSyntax, "{", _) or (SetSyntax, _, "}") => false,
        (UnarySyntax, "-", _) => false,

        // A bracket that begins no node belongs to the name before it: a call, a subscript, indices or parameters.
        (_, _, "(" or "[") => slot.Starts is not null,
        _ => true,
    };
}
