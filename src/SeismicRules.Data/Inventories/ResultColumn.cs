using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Inventories;

/// <summary>One result under one rule set.</summary>
/// <param name="Set">The position of the rule set among those asked for.</param>
/// <param name="Index">Its position among the results of that set.</param>
/// <param name="Key">The result.</param>
/// <param name="Head">As in <c>V[x]@2016 (tonf)</c>.</param>
internal sealed record ResultColumn(int Set, int Index, ValueKey Key, string Head)
{
    /// <summary>The columns that names stand for, with those of one key side by side. No names stand for the headline results.</summary>
    /// <exception cref="DiagnosticException">No rule set has one of the names, or it has no key in this case.</exception>
    public static List<ResultColumn> Resolve(IReadOnlyList<Facts> shared, IReadOnlyList<string> names, Location at, List<Diagnostic> messages)
    {
        var keys = names.Count > 0
            ? names.SelectMany(name => KeysOf(name, shared, at, messages))
            : shared.SelectMany((facts, set) => facts.RuleSet.Headline.SelectMany(shown => KeysOf(shown, facts, set)));
        var counts = new int[shared.Count];
        List<ResultColumn> columns = [.. keys.Distinct().GroupBy(found => found.Key.ToString()).SelectMany(same => same)
            .Select(found => new ResultColumn(found.Set, counts[found.Set]++, found.Key, HeadOf(found.Key, shared[found.Set].RuleSet, shared)))];
        return columns.Count > 0 ? columns : throw new DiagnosticException(InventoryErrors.NoResults(at));
    }

    private static List<Found> KeysOf(string name, IReadOnlyList<Facts> shared, Location at, List<Diagnostic> messages)
    {
        List<Found> keys = [];
        List<Lack> lacking = [];
        for (var set = 0; set < shared.Count; set++)
        {
            var facts = shared[set];
            try
            {
                var shown = KeyText.Resolve(facts.RuleSet, name, at);
                keys.AddRange(KeysOf(shown, facts, set));
                if (!KeysOf(shown, facts, set).Any())
                    lacking.Add(new(facts.RuleSet, InventoryErrors.NoSuchRows(at, name, shown.Value.Indices.Select(index => index.Type).OfType<RowType>().First().List.Name)));
            }
            catch (DiagnosticException unknown)
            {
                lacking.Add(new(facts.RuleSet, unknown.Diagnostics[0]));
            }
        }

        if (keys.Count == 0)
            throw new DiagnosticException(lacking[^1].Why);
        messages.AddRange(lacking.Select(lack => InventoryErrors.NotInSet(at, name, lack.RuleSet.Id)));
        return keys;
    }

    private static IEnumerable<Found> KeysOf(Shown shown, Facts facts, int set)
    {
        foreach (var key in facts.Keys(shown))
            yield return new Found(set, key);
    }

    private static string HeadOf(ValueKey key, RuleSet ruleSet, IReadOnlyList<Facts> all)
    {
        var set = all.Count == 1 ? "" : all.All(facts => facts.RuleSet.Id.Id == ruleSet.Id.Id) ? $"@{ruleSet.Id.Edition}" : $"@{ruleSet.Id}";
        return key.Value.Unit.Name is [_, ..] unit ? $"{key}{set} ({unit})" : $"{key}{set}";
    }

    private sealed record Found(int Set, ValueKey Key);

    private sealed record Lack(RuleSet RuleSet, Diagnostic Why);
}
