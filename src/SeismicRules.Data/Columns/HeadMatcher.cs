using SeismicRules.Data.Cases;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Columns;

/// <summary>What a head names: an input or field, its first indices (after the row, for a field), and whatever its other brackets hold.</summary>
internal sealed record HeadMatch(ValueSymbol Input, int[] Positions, string? Unit)
{
    /// <summary>The row of a field, which an inventory names as in <c>storeys[2].weight</c>.</summary>
    public int Row { get; init; }

    private int FirstIndex => Input.List is null ? 0 : 1;

    public string[] IndexNames => [.. Input.Indices.Skip(FirstIndex).Take(Positions.Length).Select((index, i) => ((ChoiceType)index.Type).Choice.Options[Positions[i]].Name)];

    public bool HasFreeIndex => FirstIndex + Positions.Length < Input.Indices.Length;

    /// <summary>The keys that one cell serves: all values of the indices left off.</summary>
    public ValueKey[] Keys()
    {
        List<ValueKey> keys = [new ValueKey(Input, Row)];
        for (var i = FirstIndex; i < Input.Indices.Length; i++)
        {
            List<ValueKey> longer = [];
            foreach (var key in keys)
            {
                foreach (var option in ((ChoiceType)Input.Indices[i].Type).Choice.Options)
                {
                    if (i - FirstIndex >= Positions.Length || option.Position == Positions[i - FirstIndex])
                        longer.Add(key.With(i, option.Position));
                }
            }

            keys = longer;
        }

        return [.. keys];
    }
}

/// <summary>Finds the input of one scope, or the field of one list, that a head names by key, alias or label.</summary>
internal sealed class HeadMatcher
{
    private readonly KnownNames names;
    private readonly string? list;
    private readonly HashSet<string> spellings;

    private HeadMatcher(KnownNames names, Scope scope, string? list, IEnumerable<ValueSymbol> inputs)
    {
        (this.names, Scope, this.list) = (names, scope, list);
        Inputs = [.. inputs.Where(input => input.Indices.Skip(list is null ? 0 : 1).All(index => index.Type is ChoiceType))];
        spellings = [.. Inputs.SelectMany(KnownNames.SpellingsOf).Select(text => Spelling.Fold(text))];
    }

    public Scope Scope { get; }

    public List<ValueSymbol> Inputs { get; }

    private bool ReadsFields { get; init; }

    private SetId Near => Scope.Edition.Id;

    public static HeadMatcher OfInputs(Scope scope, KnownNames names, bool withFields = false) =>
        new(names, scope, null, scope.Names.Values.OfType<ValueSymbol>().Where(value => value.CanBeGiven)) { ReadsFields = withFields };

    public static HeadMatcher OfFields(ListSymbol list, KnownNames names) => new(names, list.Scope, list.Name, list.Fields);

    /// <param name="head">Without its edition.</param>
    public HeadMatch? Match(string head)
    {
        foreach (var reading in HeadReading.Of(head).Where(reading => spellings.Contains(Spelling.Fold(reading.Name))))
        {
            if (names.Match(Inputs, reading.Name, Near, list) is { } input && Positions(input, reading.Indices) is { } positions)
                return new(input, positions, reading.Unit);
        }

        return ReadsFields ? MatchField(head) : null;
    }

    /// <summary>Whether a head that matches nothing here is an input or field of some other edition or code.</summary>
    public bool IsForAnother(string head) =>
        HeadReading.Of(head).Any(reading => !spellings.Contains(Spelling.Fold(reading.Name)) && names.IsSpeltByAny(reading.Name, Near, list));

    /// <summary>The name or label that a head is probably a slip for.</summary>
    public string? Closest(string head)
    {
        var typed = HeadReading.Of(head).Where(reading => reading.Indices.Length == 0 || head.Contains('[', StringComparison.Ordinal)).ToList();
        string? Among(IEnumerable<string> known) => typed.Select(reading => Spelling.Closest(reading.Name, known)).FirstOrDefault(name => name is not null);
        return Among(Inputs.Select(input => input.Name)) ?? Among(Inputs.SelectMany(KnownNames.SpellingsOf));
    }

    private HeadMatch? MatchField(string head) =>
        head.Split("].", 2) is [var place, var field] && place.Split('[') is [var name, var number] && int.TryParse(number, out var row) && row >= 1
        && names.Match(Scope.Names.Values.OfType<ListSymbol>().Where(known => Scope.ReadsFromCase(known.Name)), name.Trim(), Near) is { } rows
        && OfFields(rows, names).Match(field) is { } match
            ? match with { Row = row - 1 }
            : null;

    private int[]? Positions(ValueSymbol input, string[] typed)
    {
        if (typed.Length == 0)
            return [];
        var positions = input.Indices.Skip(list is null ? 0 : 1).Zip(typed, (index, text) => ((ChoiceType)index.Type).Choice.Match(text)?.Position ?? -1).ToArray();
        return positions.Length == typed.Length && !positions.Contains(-1) ? positions : null;
    }
}
