using SeismicRules.Language.Binding;
using SeismicRules.Language.Printing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Diffing;

/// <summary>Compares all that a symbol says and that no result depends on, but for its clause.</summary>
internal static class Wordings
{
    /// <summary>What stands for the body of a chart, an exhibit or the headline.</summary>
    public const string Layout = "layout";

    public static IEnumerable<Rewording> Compare(DeclaredSymbol old, DeclaredSymbol @new)
    {
        var (before, after) = (Of(old).Distinct().ToList(), Of(@new).Distinct().ToList());
        var (gone, come) = (before.Except(after).ToLookup(text => (text.What, text.Part), text => text.Text), after.Except(before).ToLookup(text => (text.What, text.Part), text => text.Text));
        return
            from key in gone.Concat(come).Select(texts => texts.Key).Distinct()
            from i in Enumerable.Range(0, Math.Max(gone[key].Count(), come[key].Count()))
            select new Rewording(key.What, key.Part, gone[key].ElementAtOrDefault(i), come[key].ElementAtOrDefault(i));
    }

    private static IEnumerable<(string What, string? Part, LocalText Text)> Of(DeclaredSymbol symbol)
    {
        var own = Attributes(symbol).Concat(Marks(symbol).Select(mark => (mark.Syntax.Keyword, mark.Text))).Concat(Others(symbol));
        var options = (symbol as ChoiceSymbol)?.Options ?? [];
        return own.Select(text => (text.Item1, (string?)null, text.Item2))
            .Concat(options.SelectMany(option => Attributes(option).Prepend(("label", option.Label)).Select(text => (text.Item1, (string?)option.Name, text.Item2))));
    }

    private static IEnumerable<(string, LocalText)> Attributes(DeclaredSymbol symbol) => symbol.Attributes
        .Where(attribute => attribute is not MarkSyntax && attribute.Keyword is not ("cite" or "interpolated"))
        .Select(attribute => (attribute.Keyword, (attribute as TextAttributeSyntax)?.Text ?? new LocalText(attribute.First == attribute.Last ? attribute.Keyword : attribute.ToString()[attribute.Keyword.Length..].Trim())));

    private static IEnumerable<Mark> Marks(DeclaredSymbol symbol) => symbol switch
    {
        DefinedSymbol defined => defined.Marks.Concat(Mentions.Parts(defined).OfType<BoundMarked>().SelectMany(marked => marked.Marks)),
        ListSymbol list => list.Marks,
        UseSymbol use => use.Marks,
        _ => [],
    };

    private static IEnumerable<(string, LocalText)> Others(DeclaredSymbol symbol)
    {
        if (symbol is ValueSymbol { IsOptional: true } or ListSymbol { IsOptional: true })
            yield return ("optional", new("optional"));
        if (symbol is ValueSymbol { Kind: ValueKind.Column } && symbol.Provision.Syntax.Attributes.TextOf("label") is { } title)
            yield return ("label", title);
        foreach (var reason in symbol is DefinedSymbol defined ? Mentions.Parts(defined).OfType<BoundState>().Select(state => state.Reason).OfType<LocalText>() : [])
            yield return ("refer", reason);
        if (symbol.Provision.Syntax is ChartSyntax or ExhibitSyntax or HeadlineSyntax)
        {
            var source = new DeclarationPrinter(symbol.Scope.Edition).Lines(symbol.Provision.Syntax with { Attributes = [] });
            yield return (Layout, new(string.Join(' ', source.Select(line => line.Trim()))));
        }
    }
}
