using CsCheck;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Tests.Plans;

/// <summary>Draws valid values for the inputs of any rule set, near those of a case where it has some.</summary>
internal sealed class RandomRows(Facts around, ulong seed)
{
    private static readonly string[] Places = ["Lima", "LIMA", "Cusco", "Miraflores", "Iquitos", "Maynas", "Popayán", "Nowhere"];

    private readonly PCG random = new(1, seed);

    public int Next(int count) => (int)random.Next((uint)count);

    public List<T> Some<T>(IEnumerable<T> items, int most) => [.. items.OrderBy(_ => random.Next()).Take(1 + Next(most))];

    /// <summary>One cell in four is left empty.</summary>
    public double Value(ValueKey key, TextPool texts) => Next(4) == 0 ? States.Missing : key.Value.Type switch
    {
        BooleanType => Next(2),
        ChoiceType or RowType => around.Extent(key.Value.Type) is > 0 and var extent ? Next(extent) : States.Missing,
        SetType set => Enumerable.Range(0, Next(3)).Aggregate(0.0, (members, _) => Sets.With(members, Next(set.Choice.Options.Count))),
        TextType => texts.Intern(around.IsGiven(key) && Next(2) == 0 ? around.Texts[around[key]] : Places[Next(Places.Length)]),
        _ => Enumerable.Range(0, 20).Select(_ => Number(key)).FirstOrDefault(number => key.Value.Range?.Contains(number) != false, States.Missing),
    };

    private double Number(ValueKey key)
    {
        if (key.Value.Type is NumberType { IsInteger: true })
            return Next(8);
        var size = around.IsGiven(key) && Next(3) > 0 ? around[key] : key.Value.Unit.Factor * Math.Pow(10, Next(5) - 2);
        return size * Next(21) / 10;
    }
}
