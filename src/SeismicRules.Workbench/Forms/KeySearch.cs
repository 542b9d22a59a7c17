using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Workbench.Forms;

internal sealed record SearchRequest(string Table, string Text);

/// <summary>Searches the tables whose keys are text inputs, such as one of districts.</summary>
internal static class KeySearch
{
    private const int MostFound = 12;

    public static IEnumerable<(BoundTable Table, ValueSymbol[] Inputs)> Tables(IEnumerable<RuleSet> ruleSets) =>
        from table in ruleSets.SelectMany(ruleSet => ruleSet.Tables)
        where table.Keys is not null
        let inputs = table.Conditions.OfType<BoundRead>().Select(read => read.Value).Where(value => value is { CanBeGiven: true, Indices: [] }).ToArray()
        where inputs.Length == table.Conditions.Length
        select (table, inputs);

    /// <summary>The rows that hold every word typed, each as the values of its inputs. The last key is the finest, and counts most.</summary>
    public static IEnumerable<Dictionary<string, string>> Find(Sitting sitting, SearchRequest request)
    {
        var words = request.Text.Split([' ', ',', '/'], StringSplitOptions.RemoveEmptyEntries).Take(8).Select(word => Spelling.Fold(word)).ToArray();
        var whole = string.Concat(words);
        var found =
            from table in Tables(sitting.RuleSets).Where(table => table.Table.Name == request.Table).TakeLast(1)
            from row in table.Table.Rows
            where Array.TrueForAll(row.Conditions, condition => condition.Keys.Length > 0)
            let spellings = row.Conditions.SelectMany(condition => condition.Keys).Select(key => Spelling.Fold(key)).ToArray()
            where Array.TrueForAll(words, word => Array.Exists(spellings, spelling => spelling.Contains(word, StringComparison.Ordinal)))
            let finest = Spelling.Fold(row.Conditions[^1].Keys[0])
            orderby finest == whole descending, Array.Exists(words, word => finest.StartsWith(word, StringComparison.Ordinal)) descending
            select table.Inputs.Zip(row.Conditions, (input, condition) => (input.Name, condition.Keys[0])).ToDictionary();
        return [.. found.Take(MostFound)];
    }
}
