using System.Globalization;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>What reports call values, options and rows, in the reader's language. Names in rule files are English, so only those that read as symbols are shown.</summary>
internal sealed class Labels(ReportOptions options)
{
    private readonly Dictionary<DefinedSymbol, Identifier?> symbols = [];
    private readonly Dictionary<(Evaluation, ValueSymbol), HashSet<string>> sharedNames = [];

    public string Of(DeclaredSymbol symbol) => options.Words(symbol.Label);

    /// <summary>The label with its indices: "Lateral force (3, x)".</summary>
    public string Of(Result result) => result.Symbol.Indices.Length == 0 ? Of(result.Symbol) : $"{Of(result.Symbol)} ({Indices(result)})";

    /// <summary>The indices of a result, with each row by its name where it has one.</summary>
    public string Indices(Result result, int except = -1) =>
        string.Join(", ", result.Symbol.Indices.Select((index, i) => i == except ? null : Short(result.Evaluation, index.Type, result.Key[i])).OfType<string>());

    /// <summary>The indices of a result spelt out, for a sentence: "row 3 of Storeys, Direction X".</summary>
    public string Place(Result result) => string.Join(", ", result.Symbol.Indices.Select((index, i) => (index.Type, Short(result.Evaluation, index.Type, result.Key[i])) switch
    {
        (ChoiceType type, _) => Option(type.Choice.Options[result.Key[i]]),
        (var row, var name) when name == Number(result.Key[i]) => options.Words($"row {name} of {Over(row)}", $"fila {name} de {Over(row)}"),
        (_, var name) => name,
    }));

    /// <summary>The clause, after the rule set that it belongs to if that is a used one.</summary>
    public string Cite(DeclaredSymbol symbol)
    {
        var clause = symbol.Cite is { } cite ? options.Words(cite) : "";
        return symbol.Scope.IsRoot ? clause : $"{symbol.Scope.Edition.Id}, {clause}".TrimEnd(',', ' ');
    }

    /// <summary>"Title (id@edition)".</summary>
    public string Title(RuleSet ruleSet) => $"{options.Words(ruleSet.Edition.Title)} ({ruleSet.Id})";

    /// <summary>An option in full: "S1: Rock", or its label alone where its name is no code.</summary>
    public string Option(OptionSymbol option) =>
        Of(option) is var label && option.Name.Any(char.IsUpper) && IsCode(option) && !Mentions(label, option.Name) ? $"{option.Name}: {label}" : label;

    /// <summary>An option in a formula or an index: its name where that is a code such as S1 or x, and else its label.</summary>
    public string Short(OptionSymbol option) => IsCode(option) ? option.Name : Of(option);

    /// <summary>An option, or a row by its name or else its number. A name that several rows have gets the number too.</summary>
    public string Short(Evaluation evaluation, RuleType index, int position) => index switch
    {
        ChoiceType type => Short(type.Choice.Options[position]),
        RowType { List.NameField: { } name } when evaluation[new ValueKey(name, position)] is { HasValue: true, Text.Length: > 0 } named =>
            IsShared(evaluation, name, named.Text) ? $"{named.Text} #{Number(position)}" : named.Text,
        _ => Number(position),
    };

    /// <summary>An index as a subscript, where a row is always its number.</summary>
    public string Subscript(RuleType index, int position) => index is ChoiceType type ? Short(type.Choice.Options[position]) : Number(position);

    /// <summary>What an index runs over: the label of its list or choice. A choice with no label has none.</summary>
    public string Over(RuleType index) => index switch
    {
        RowType row => Of(row.List),
        ChoiceType { Choice: var choice } when choice.Label.En != choice.Name => Of(choice),
        _ => "",
    };

    /// <summary>The declared symbol, or the name where it reads as one.</summary>
    public Identifier? Symbol(DefinedSymbol symbol) => symbols.TryGetValue(symbol, out var known)
        ? known
        : symbols[symbol] = symbol.Notation is { } notation ? Identifier.FromSymbol(notation) : SymbolicNames.Read(symbol.Name);

    public Identifier? Symbol(ValueKey key) =>
        Symbol(key.Value) is null ? null : InFormula(key.Value, key.Value.Indices.Select((index, i) => OwnSubscript(index.Type, key[i])));

    /// <summary>A value's own index as a subscript. An option with a long name is left out, as the label beside it has that name.</summary>
    public string OwnSubscript(RuleType index, int position) => Subscript(index, position) is { Length: <= 6 } subscript ? subscript : "";

    public Notation Notation(ValueKey key) => new(Symbol(key), key.ToString());

    public Notation Notation(ValueSymbol value) => new(Symbol(value), value.FullName);

    /// <summary>The symbol with these subscripts, or the label in square brackets where there is no symbol.</summary>
    public Identifier InFormula(DefinedSymbol symbol, IEnumerable<string> indices)
    {
        var name = Symbol(symbol) ?? new Identifier($"[{Of(symbol)}]");

        // The i of F_i stands for the row, which now takes its place.
        var hasRow = symbol is ValueSymbol value && value.Indices.Any(index => index.Type is RowType);
        return (hasRow && name.Subscript is [.., 'i'] and { Length: <= 2 } ? name with { Subscript = name.Subscript[..^1] } : name).At(indices);
    }

    private static string Number(int position) => (position + 1).ToString(CultureInfo.InvariantCulture);

    private static bool Mentions(string label, string word) => label.Replace(':', ' ').Replace(',', ' ').Split(' ', '(', ')').Contains(word);

    private static bool IsCode(OptionSymbol option) => option.Name.Length == 1 || (option.Name.Length <= 5 && option.Name.Any(c => char.IsUpper(c) || char.IsDigit(c)));

    private bool IsShared(Evaluation evaluation, ValueSymbol field, string name)
    {
        if (!sharedNames.TryGetValue((evaluation, field), out var shared))
            shared = sharedNames[(evaluation, field)] = [.. evaluation.ResultsOf(field).CountBy(row => row.Text).Where(same => same.Value > 1).Select(same => same.Key)];
        return shared.Contains(name);
    }
}
