using System.Globalization;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Values;

/// <summary>A value at its indices, each counted from 0. It prints as users spell it: <c>F[3,x]</c>, <c>storeys[2].weight</c>.</summary>
internal readonly record struct ValueKey(ValueSymbol Value, int First = 0, int Second = 0, int Third = 0)
{
    public int this[int index] => index switch { 0 => First, 1 => Second, _ => Third };

    /// <summary>The key as a case file gives it, which for an input of a used set is without the name of the use.</summary>
    public string InCase => Value.List is { } list ? $"{list.Name}[{IndexName(0)}].{Value.Name}{Subscript(1)}" : Value.Name + Subscript(0);

    public ValueKey With(int index, int position) => index switch
    {
        0 => this with { First = position },
        1 => this with { Second = position },
        _ => this with { Third = position },
    };

    /// <summary>The name of the option, or the number of the row, at an index.</summary>
    public string IndexName(int index) => Value.Indices[index].Type is ChoiceType type
        ? type.Choice.Options[this[index]].Name
        : (this[index] + 1).ToString(CultureInfo.InvariantCulture);

    public override string ToString() => Value.Scope.Prefix + InCase;

    private string Subscript(int from)
    {
        var names = new string[Value.Indices.Length - from];
        for (var i = 0; i < names.Length; i++)
            names[i] = IndexName(from + i);
        return names.Length == 0 ? "" : $"[{string.Join(',', names)}]";
    }
}
