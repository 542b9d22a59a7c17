using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Workbench.Cases;

namespace SeismicRules.Workbench.Forms;

/// <summary>Makes the form from the inputs that the rule sets on the desk declare, each once.</summary>
internal sealed class FormBuilder(Sitting sitting)
{
    private readonly Labels labels = new(sitting.Options);

    public Form Build()
    {
        var layers = sitting.RuleSets.ToDictionary(ruleSet => ruleSet.Id.ToString(), ruleSet => LayerOf(ruleSet.Root));
        try
        {
            var read = sitting.ReadCase(sitting.RuleSets);
            return new Form(Items(), layers, new HintFinder(sitting).Find(read.Facts), sitting.Problems(read.Messages.Where(message => message.Severity == Severity.Warning)));
        }
        catch (DiagnosticException wrong)
        {
            return new Form(Items(), layers, null, sitting.Problems(wrong.Diagnostics));
        }
    }

    private static ChoiceSymbol? ChoiceOf(RuleType type) => type switch { ChoiceType one => one.Choice, SetType several => several.Choice, _ => null };

    private static string Sense(ValueSymbol input) => string.Join(
        '|',
        input.Meaning?.Text.En,
        input.Type.GetType().Name,
        (input.Type as NumberType)?.Dimension,
        ChoiceOf(input.Type)?.Name,
        string.Join(',', input.Indices.SelectMany(index => ChoiceOf(index.Type)?.Options ?? []).Select(option => option.Name)));

    private FormItem[] Items()
    {
        var declared = sitting.RuleSets.SelectMany(ruleSet => ruleSet.Scopes).SelectMany(scope => scope.Names.Values
            .Where(symbol => symbol is ValueSymbol { CanBeGiven: true } || (symbol is ListSymbol && scope.ReadsFromCase(symbol.Name))));
        var searches = KeySearch.Tables(sitting.RuleSets).SelectMany(table => table.Inputs.Select(input => (input.Name, Table: table.Table.Name))).DistinctBy(key => key.Name).ToDictionary();
        var chapters = sitting.RuleSets.SelectMany(ruleSet => ruleSet.Scopes).SelectMany(scope => scope.Edition.Chapters.Keys).ToList();
        return [.. declared.GroupBy(symbol => (Name: searches.GetValueOrDefault(symbol.Name, symbol.Name), IsList: symbol is ListSymbol))
            .OrderBy(same => chapters.IndexOf(same.First().Provision.Chapter ?? ""))
            .Select(same =>
            {
                var inputs = same.SelectMany(symbol => symbol is ListSymbol list ? list.Fields : [(ValueSymbol)symbol]).GroupBy(input => input.Name).Select(Input).ToArray();
                var chapter = same.First().Scope.Edition.Chapters.GetValueOrDefault(same.First().Provision.Chapter ?? "");
                return new FormItem(
                    same.Key.Name, labels.Of(same.Last()), sitting.Say(same.Last().Help), chapter is null ? sitting.Options.Words("General", "Generalidades") : sitting.Say(chapter),
                    same.Key.IsList, searches.GetValueOrDefault(same.First().Name), inputs);
            })];
    }

    private FormInput Input(IEnumerable<ValueSymbol> declarations)
    {
        var same = declarations.ToArray();
        var variants = same.GroupBy(input => LayerOf(input.Scope)).Select(layer => Variant(layer.Key, [.. layer])).ToArray();
        var latest = same[^1];
        return new FormInput(
            latest.Name, labels.Of(latest), sitting.Say(latest.Help), labels.Cite(latest),
            Differs: variants.Length > 1 && (same.DistinctBy(Sense).Count() > 1 || SharesNoOption(variants)),
            IsRequired: Array.Exists(same, input => input is { Definition: null, IsOptional: false, IsInformative: false }),
            variants);
    }

    private static bool SharesNoOption(Variant[] variants) =>
        variants[0].Options.Length > 0 && Array.Exists(variants, other => !other.Options.IntersectBy(variants[0].Options.Select(option => option.Value), option => option.Value).Any());

    private Variant Variant(string layer, ValueSymbol[] same)
    {
        var input = same[^1];
        var kind = input.Type switch { SetType => FieldKind.Set, ChoiceType or BooleanType => FieldKind.Choice, TextType => FieldKind.Text, _ => FieldKind.Number };
        Labelled[] options = input.Type is BooleanType
            ? [new("true", sitting.Options.Words("yes", "sí")), new("false", "no")]
            : [.. same.Reverse().SelectMany(one => ChoiceOf(one.Type)?.Options ?? []).DistinctBy(option => option.Name).Select(option => new Labelled(option.Name, labels.Option(option)))];
        return new Variant(
            layer, kind, input.Type is NumberType ? input.Unit.Name : "", input.Range?.Show(input.Unit, sitting.Options.Words("and", "y")) ?? "",
            sitting.Say(input.Meaning?.Text), [.. same.SelectMany(one => Slots(one, layer)).DistinctBy(slot => slot.Value)], options);
    }

    private IEnumerable<Labelled> Slots(ValueSymbol input, string layer)
    {
        IEnumerable<Labelled[]> combinations = [[]];
        foreach (var index in input.Indices.Skip(input.List is null ? 0 : 1))
        {
            var values = index.Type is RowType row
                ? Enumerable.Range(1, RowCount(row.List.Name, layer)).Select(number => new Labelled($"{number}", $"{number}"))
                : ChoiceOf(index.Type)!.Options.Select(option => new Labelled(option.Name, labels.Short(option)));
            combinations = combinations.SelectMany(before => values.Select(value => (Labelled[])[.. before, value]));
        }

        return combinations.Select(at => at is []
            ? new Labelled(input.Name, "")
            : new Labelled($"{input.Name}[{string.Join(',', at.Select(index => index.Value))}]", string.Join(", ", at.Select(index => index.Label))));
    }

    private int RowCount(string list, string layer) => new[] { layer, FormCase.Shared }
        .Select(name => sitting.Desk.Case.Layers.GetValueOrDefault(name)?.Rows).FirstOrDefault(rows => rows?.ContainsKey(list) == true)?[list] ?? 0;

    private string LayerOf(Scope scope) => sitting.Desk.Case.LayerOf(scope.Edition);
}
