using SeismicRules.Language.Symbols;

namespace SeismicRules.Editor.Features;

/// <summary>Describes symbols in the words of the rule language.</summary>
internal static class Signatures
{
    /// <summary>The keyword that declares the symbol, or "field", "option", "column" or "variable".</summary>
    public static string KindOf(Symbol symbol) => symbol switch
    {
        ValueSymbol { Kind: ValueKind.Field } => "field",
        ValueSymbol { Kind: ValueKind.Column } => "column",
        OptionSymbol => "option",
        DeclaredSymbol declared => declared.Provision.Syntax.Kind,
        _ => "variable",
    };

    /// <summary>Such as <c>V[Direction]: force</c>.</summary>
    public static string Of(Symbol symbol, Scope scope) => symbol switch
    {
        ValueSymbol value => $"{value.FullName}{Indices(value, scope)}: {Type(value.Type, scope)}{Range(value)}",
        FunctionSymbol function => $"{function.FullName}({string.Join(", ", function.Parameters.Select(parameter => Of(parameter, scope)))}): {Type(function.Type, scope)}",
        LocalSymbol local => $"{local.Name}: {Type(local.Type, scope)}",
        OptionSymbol option => $"{option.Choice.Name}.{option.Name}",
        ChoiceSymbol choice => $"{choice.Name} {{ {Language.Text.Words.Some(choice.Options.Select(option => option.Name))} }}",
        ListSymbol list => $"{list.FullName}: list {{ {Language.Text.Words.Some(list.Fields.Select(field => field.Name))} }}",
        UseSymbol { Used: { } used } => $"{symbol.Name} = {used.Edition.Id}",
        _ => symbol.Name,
    };

    private static string Indices(ValueSymbol value, Scope scope) => value.Indices.Skip(value.List is null ? 0 : 1).ToList() is [_, ..] indices
        ? $"[{string.Join(", ", indices.Select(index => (index.Type as RowType)?.List.Name ?? Type(index.Type, scope)))}]"
        : "";

    private static string Range(ValueSymbol value) => value.Range is { } range ? $" {range.Show(value.Unit)}" : "";

    private static string Type(RuleType type, Scope scope) => type switch
    {
        NumberType { Dimension.IsNone: true } number => number.IsInteger ? "integer" : "number",
        NumberType number => scope.Units.Describe(number.Dimension),
        BooleanType => "boolean",
        TextType => "text",
        ChoiceType option => option.Choice.Name,
        SetType set => $"set of {set.Choice.Name}",
        RowType row => $"row of {row.List.Name}",
        _ => "?",
    };
}
