using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Values;

/// <summary>What a case gives to one rule set, in base units and already checked against the inputs' types and ranges.</summary>
internal sealed class Facts
{
    public const int MostValues = 10_000_000;

    private readonly int?[] rowCounts;
    private readonly double[]?[] given;
    private readonly Location?[]?[] places;

    public Facts(RuleSet ruleSet)
        : this(ruleSet, new int?[ruleSet.Lists.Count], new double[ruleSet.Values.Count][], new Location[ruleSet.Values.Count][], new TextPool())
    {
    }

    private Facts(RuleSet ruleSet, int?[] rowCounts, double[]?[] given, Location?[]?[] places, TextPool texts) =>
        (RuleSet, this.rowCounts, this.given, this.places, Texts) = (ruleSet, rowCounts, given, places, texts);

    public RuleSet RuleSet { get; }

    public TextPool Texts { get; }

    /// <summary>Every key that is given, in the order of the declarations.</summary>
    public IEnumerable<ValueKey> GivenKeys => RuleSet.Values.Where(value => given[value.Slot] is not null).SelectMany(Keys).Where(IsGiven);

    /// <summary>The given value, or <see cref="States.Missing"/>. Setting that takes it back.</summary>
    public double this[ValueKey key]
    {
        get => given[key.Value.Slot] is { } values ? values[Offset(key)] : States.Missing;
        set => (given[key.Value.Slot] ??= NewSlots(key.Value))[Offset(key)] = value;
    }

    public void Give(ValueKey key, double value, Location place)
    {
        this[key] = value;
        (places[key.Value.Slot] ??= new Location[Count(key.Value)])[Offset(key)] = place;
    }

    /// <summary>Where the case gives a value. Two rule sets that read the same line of a case get the same object.</summary>
    public Location? PlaceOf(ValueKey key) => places[key.Value.Slot]?[Offset(key)];

    public bool IsGiven(ValueKey key) => !States.IsMissing(this[key]);

    public bool IsAnyGiven(ValueSymbol value) => given[value.Slot] is { } values && Array.Exists(values, one => !States.IsMissing(one));

    public bool IsGiven(ListSymbol list) => rowCounts[list.Slot] is not null;

    /// <summary>The number of rows, or null where the list is not given and has no default.</summary>
    public int? RowCount(ListSymbol list) => rowCounts[list.Slot] ?? (list.IsEmptyByDefault ? 0 : null);

    /// <summary>Gives the list that many rows, with nothing in them, or with null takes it back.</summary>
    public void SetRows(ListSymbol list, int? count)
    {
        rowCounts[list.Slot] = count;
        foreach (var field in list.Fields)
            (given[field.Slot], places[field.Slot]) = (null, null);
    }

    /// <summary>How many values an index takes.</summary>
    public int Extent(RuleType index) => index is ChoiceType type ? type.Choice.Options.Count : rowCounts[((RowType)index).List.Slot] ?? 0;

    /// <summary>The place of a key among those of its value.</summary>
    public int Offset(ValueKey key) => key.Value.Indices switch
    {
        { Length: <= 1 } => key.First,
        [_, var second] => (key.First * Extent(second.Type)) + key.Second,
        var three => (((key.First * Extent(three[1].Type)) + key.Second) * Extent(three[2].Type)) + key.Third,
    };

    /// <summary>A missing slot for each key of the value.</summary>
    public double[] NewSlots(ValueSymbol value)
    {
        var slots = new double[Count(value)];
        foreach (ref var slot in slots.AsSpan())
            slot = States.Missing;
        return slots;
    }

    /// <summary>Every key of a value in this case. One indexed by a list that is not given has none.</summary>
    public IEnumerable<ValueKey> Keys(ValueSymbol value) => Keys(new Shown(value, new int?[value.Indices.Length]));

    public IEnumerable<ValueKey> Keys(Shown shown) => Keys(shown.Value, Count(shown.Value) == 0 ? 0..0 : Positions(shown, 0), Positions(shown, 1), Positions(shown, 2));

    public Facts Clone() =>
        new(RuleSet, [.. rowCounts], Array.ConvertAll(given, values => values?.ToArray()), Array.ConvertAll(places, at => at?.ToArray()), Texts.Clone());

    /// <summary>These very facts, not a copy, with a pool that holds their texts and may take more.</summary>
    public Facts Sharing(TextPool texts) => new(RuleSet, rowCounts, given, places, texts);

    private static IEnumerable<ValueKey> Keys(ValueSymbol value, Range firsts, Range seconds, Range thirds)
    {
        for (var first = firsts.Start.Value; first < firsts.End.Value; first++)
        {
            for (var second = seconds.Start.Value; second < seconds.End.Value; second++)
            {
                for (var third = thirds.Start.Value; third < thirds.End.Value; third++)
                    yield return new ValueKey(value, first, second, third);
            }
        }
    }

    // An index that the value does not have stays at 0.
    private Range Positions(Shown shown, int index)
    {
        if (index >= shown.Fixed.Length)
            return 0..1;
        var extent = Extent(shown.Value.Indices[index].Type);
        return shown.Fixed[index] is { } only ? only..(only < extent ? only + 1 : only) : 0..extent;
    }

    private int Count(ValueSymbol value)
    {
        var count = 1.0;
        foreach (var index in value.Indices)
            count *= Extent(index.Type);
        return count <= MostValues ? (int)count : throw new DiagnosticException(KeyErrors.TooManyValues(value, MostValues));
    }
}
