using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Values;

/// <summary>Numbers the texts of a case, so that a text is a double like every other value.</summary>
internal sealed class TextPool
{
    private readonly Dictionary<string, int> numbers;
    private readonly List<string> texts;
    private readonly List<string> folded;

    public TextPool() => (numbers, texts, folded) = ([], [], []);

    private TextPool(TextPool other) => (numbers, texts, folded) = (new(other.numbers), [.. other.texts], [.. other.folded]);

    public int Count => texts.Count;

    public string this[double text] => texts[(int)text];

    public double Intern(ReadOnlySpan<char> text)
    {
        if (numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var number))
            return number;
        texts.Add(text.ToString());
        folded.Add(Spelling.Fold(text));
        return numbers[texts[^1]] = texts.Count - 1;
    }

    public string Folded(double text) => folded[(int)text];

    public TextPool Clone() => new(this);
}
