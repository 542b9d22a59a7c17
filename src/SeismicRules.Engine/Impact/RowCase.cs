using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Impact;

/// <summary>A row as a case under both rule sets.</summary>
internal sealed record RowCase(int Line, double Weight, RowFacts Before, RowFacts After);

/// <summary>Only what a row adds to the shared facts, as thousands of rows are kept for a sample.</summary>
internal sealed class RowFacts(Facts shared, Facts row)
{
    private readonly (ValueKey Key, double Value, string? Text)[] own =
        [.. row.GivenKeys.Where(key => row[key] != shared[key]).Select(key => (key, row[key], key.Value.Type is TextType ? row.Texts[row[key]] : null))];

    public Evaluation Evaluate()
    {
        var facts = shared.Clone();
        foreach (var (key, value, text) in own)
            facts[key] = text is null ? value : facts.Texts.Intern(text);
        return new(facts);
    }
}
