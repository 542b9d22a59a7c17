using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Values;

/// <summary>Numbers the texts of a case, so that a text is a double like every other value.</summary>
internal sealed class TextPool
{
    private readonly OrderedDictionary<string, string> folded;

    public TextPool() => folded = [];

    private TextPool(TextPool other) => folded = new(other.folded);

    public string this[double text] => folded.GetAt((int)text).Key;

    public double Intern(string text)
    {
        if (!folded.ContainsKey(text))
            folded.Add(text, Spelling.Fold(text));
        return folded.IndexOf(text);
    }

    public string Folded(double text) => folded.GetAt((int)text).Value;

    public TextPool Clone() => new(this);
}
