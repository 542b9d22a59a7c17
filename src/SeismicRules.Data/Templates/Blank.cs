using SeismicRules.Language;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Templates;

/// <summary>An input or field to fill in, as one or more editions declare it.</summary>
/// <param name="Inputs">Its declarations, which agree on what it means.</param>
/// <param name="For">The one edition that it is for, where the editions of a template disagree on its meaning.</param>
/// <param name="Suffix">How a head says so: <c>@2003</c>.</param>
internal sealed record Blank(ImmutableArray<ValueSymbol> Inputs, SetId? For = null, string Suffix = "")
{
    public ValueSymbol Input => Inputs[^1];

    public string Name => Input.Name;

    /// <summary>Whether it comes first: it has no default, or the headline results of a blank case ask for it.</summary>
    public bool IsMain { get; init; }

    /// <summary>What follows from leaving it blank, where that can be said in a few words.</summary>
    public LocalText? IfBlank { get; init; }

    public string Unit => Input.Type is NumberType ? Input.Unit.Name : "";

    /// <summary>The options of each index, other than a field's row.</summary>
    public List<ChoiceSymbol> Indices => [.. Input.Indices.Select(index => index.Type).OfType<ChoiceType>().Select(type => type.Choice)];

    /// <summary>The options of a choice or a set in any of the editions.</summary>
    public List<OptionSymbol> Options => [.. Choices.Reverse().SelectMany(choice => choice.Options).DistinctBy(option => option.Name)];

    private IEnumerable<ChoiceSymbol> Choices => Inputs.Select(input => ChoiceOf(input.Type)).OfType<ChoiceSymbol>();

    public static ChoiceSymbol? ChoiceOf(RuleType type) => type switch { ChoiceType one => one.Choice, SetType several => several.Choice, _ => null };

    /// <summary>Each combination of the options of its indices.</summary>
    public IEnumerable<OptionSymbol[]> Combinations() => Indices.Aggregate<ChoiceSymbol, IEnumerable<OptionSymbol[]>>(
        [[]], (before, choice) => before.SelectMany(options => choice.Options.Select(option => (OptionSymbol[])[.. options, option])));

    public string Key(OptionSymbol[] at) => Name + (at.Length == 0 ? "" : $"[{string.Join(',', at.Select(option => option.Name))}]") + Suffix;

    public string Label(OptionSymbol[] at, Lang lang) =>
        Input.Label.In(lang) + (at.Length == 0 ? "" : $": {string.Join(", ", at.Select(option => option.Label.In(lang)))}") + (For is null ? "" : $" ({For})");

    /// <summary>What a drop-down list offers: the label of each option where every edition takes it for that option, and else its name.</summary>
    public List<string> Offers(Lang lang) => Input.Type is BooleanType
        ? lang == Lang.Es ? ["sí", "no"] : ["yes", "no"]
        : [.. Options.Select(option => Choices.All(choice => choice.Match(option.Label.In(lang))?.Name == choice.Find(option.Name)?.Name) ? option.Label.In(lang) : option.Name)];

    /// <summary>What may be written, and what a blank means.</summary>
    public string Hint(Lang lang, bool isCell) => IfBlank is null ? Allowed(lang, isCell) : $"{Allowed(lang, isCell)}. {IfBlank.In(lang)}";

    private string Allowed(Lang lang, bool isCell)
    {
        string Say(string en, string es) => new LocalText(en, es).In(lang);
        var names = string.Join(", ", Options.Select(option => option.Name));
        var range = Inputs.Select(input => input.Range?.Show(input.Unit, Say("and", "y"))).Distinct().ToList() is [{ } shared] ? shared : null;
        return Input.Type switch
        {
            ChoiceType => names,
            SetType when isCell => Say($"none, or any of these joined by +: {names}", $"ninguna, o las que correspondan unidas con +: {names}"),
            SetType => Say($"[], or in brackets any of: {names}", $"[], o entre corchetes las que correspondan: {names}"),
            BooleanType => Say("yes or no", "sí o no"),
            RowType row => Say($"the number of a row of {row.List.Name}", $"el número de una fila de {row.List.Name}"),
            NumberType { IsInteger: true } => $"{Say("whole number", "entero")} {range}".TrimEnd(),
            NumberType { Dimension.IsNone: false } when !isCell => Say("with its unit", "con su unidad") + $", {range ?? Say($"such as {Unit}", $"como {Unit}")}",
            NumberType => $"{Say("number", "número")} {range}".TrimEnd(),
            _ => Say("text", "texto"),
        };
    }
}
