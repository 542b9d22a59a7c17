using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Templates;

internal sealed record BlankList(ListSymbol List, List<Blank> Fields, bool IsMain);

/// <summary>All that a case may give to some rule sets, each thing once. Every kind of template is written from it.</summary>
internal sealed record Form(IReadOnlyList<RuleSet> RuleSets, List<Blank> Inputs, List<BlankList> Lists, Lang Lang)
{
    public string Names => string.Join(", ", RuleSets.Select(ruleSet => ruleSet.Id));

    /// <param name="ruleSets">The rule sets.</param>
    /// <param name="lang">The language of labels and hints.</param>
    /// <param name="results">If any are named, only what they can depend on is asked for.</param>
    public static Form Of(IReadOnlyList<RuleSet> ruleSets, Lang lang, IReadOnlyCollection<ValueSymbol>? results = null)
    {
        var wanted = results is { Count: > 0 } ? results.SelectMany(result => result.Closure()).ToHashSet() : null;
        var scopes = ruleSets.SelectMany(ruleSet => ruleSet.Scopes).ToList();
        var oneCode = scopes.DistinctBy(scope => scope.Edition.Id.Id).Count() == 1;
        var untouched = new BlankCase(ruleSets, results);
        List<Blank> Merged(IEnumerable<ValueSymbol> values) =>
            [.. values.Where(value => value.CanBeGiven && wanted?.Contains(value) != false).GroupBy(value => value.Name)
                .SelectMany(same => Blanks([.. same], oneCode)).Select(untouched.Describe)];

        var inputs = Merged(scopes.SelectMany(InOrder<ValueSymbol>));
        var lists = scopes.SelectMany(InOrder<ListSymbol>).GroupBy(list => list.Name)
            .Select(same => new BlankList(same.Last(), Merged(same.SelectMany(list => list.Fields)), same.Any(untouched.IsMain)));
        return new(ruleSets, [.. inputs.OrderBy(blank => !blank.IsMain)], [.. lists.Where(list => list.Fields.Count > 0).OrderBy(list => !list.IsMain)], lang);
    }

    public string Say(string en, string es) => new LocalText(en, es).In(Lang);

    /// <summary>Wording from a rule file, fit for one line of a comment or a cell.</summary>
    public static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' or >= '\ufffe' ? ' ' : c));

    private static IEnumerable<T> InOrder<T>(Scope scope)
        where T : DeclaredSymbol =>
        scope.Names.Values.OfType<T>().OrderBy(symbol => symbol.Provision.Chapter is { } chapter ? scope.Edition.Chapters.IndexOf(chapter) : -1);

    // One value must not serve two editions that mean different things by its name, so each of those gets its own blank.
    private static IEnumerable<Blank> Blanks(ImmutableArray<ValueSymbol> same, bool oneCode) => same.DistinctBy(Sense).Count() == 1
        ? [new Blank(same)]
        : same.GroupBy(input => input.Scope.Edition.Id).Select(one => new Blank([.. one], one.Key, oneCode ? $"@{one.Key.Edition}" : $"@{one.Key}"));

    private static string Sense(ValueSymbol input) => string.Join(
        '|',
        input.Attributes.TextOf("meaning")?.En,
        input.Type.GetType().Name,
        (input.Type as NumberType)?.Dimension,
        Blank.ChoiceOf(input.Type) is { } choice ? $"{choice.Scope.Edition.Id.Id}.{choice.Name}" : "",
        string.Join(',', input.Indices.SelectMany(index => Blank.ChoiceOf(index.Type)?.Options ?? []).Select(option => option.Name)));
}
