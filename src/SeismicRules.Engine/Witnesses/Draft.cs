using SeismicRules.Engine.Values;

namespace SeismicRules.Engine.Witnesses;

/// <summary>Some of the values of an indexed input: those of one row, of one option, or both. Null stands for all.</summary>
internal readonly record struct Spot(int? Row = null, int? Option = null)
{
    public bool Holds(int row, int option) => (Row ?? row) == row && (Option ?? option) == option;
}

/// <summary>What a draft says of one lever: a value for all of its indices, and the exceptions. A missing value is not given.</summary>
internal sealed record Setting(double Value, ImmutableArray<(Spot Spot, double Value)> Exceptions)
{
    public static Setting None { get; } = new(States.Missing, []);

    public bool IsGiven => !States.IsMissing(Value) || !Exceptions.IsEmpty;

    public IEnumerable<Spot> Spots => Exceptions.Select(exception => exception.Spot).Prepend(default);

    public double this[Spot spot] => spot == default ? Value : At(spot.Row ?? 0, spot.Option ?? 0);

    public double At(int row, int option)
    {
        for (var i = Exceptions.Length - 1; i >= 0; i--)
        {
            if (Exceptions[i].Spot.Holds(row, option))
                return Exceptions[i].Value;
        }

        return Value;
    }

    public Setting Without(Spot spot) => this with { Exceptions = Exceptions.RemoveAll(exception => exception.Spot == spot) };

    public Setting With(Spot spot, double value) => spot == default ? this with { Value = value } : new(Value, Without(spot).Exceptions.Add((spot, value)));
}

/// <summary>A case under construction, which belongs to neither edition. It is immutable.</summary>
internal sealed class Draft(ImmutableArray<Setting> settings)
{
    public Setting this[Lever lever] => settings[lever.Index];

    public Draft With(Lever lever, Setting setting) => new(settings.SetItem(lever.Index, setting));

    public Draft With(Lever lever, Spot spot, double value) => With(lever, this[lever].With(spot, value));

    public Draft With(Lever lever, double value) => With(lever, new Setting(value, []));

    public int Rows(Lever? list) => list is not null && this[list].IsGiven ? (int)this[list].Value : 0;
}
