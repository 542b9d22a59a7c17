using SeismicRules.Data.Cases;
using SeismicRules.Data.Columns;
using SeismicRules.Engine.Plans;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Inventories;

/// <summary>
/// Holds the rows of an inventory to <see cref="TextKeyCheck"/> for one table with text keys. The plan tells at once that a key
/// fits no row; saying why takes a whole evaluation, so that is done once for each spelling.
/// </summary>
internal sealed class RowKeyCheck(int[] texts, int[] lookups, int[] readers)
{
    private const string Row = "row";

    private readonly SpellingCache<(Diagnostic Mismatch, int Input)?> known = new();

    /// <summary>A check for each table whose keys the rows give. What the checks must read is added to the results.</summary>
    public static IEnumerable<RowKeyCheck> Of(Facts shared, List<ValueKey> inputs, List<ValueKey> results)
    {
        int[] Ask(IEnumerable<ValueSymbol> values)
        {
            var first = results.Count;
            results.AddRange(values.SelectMany(shared.Keys));
            return [.. Enumerable.Range(first, results.Count - first)];
        }

        foreach (var table in shared.RuleSet.Tables.Where(table => table.Keys is not null))
        {
            var read = table.Columns[0].Closure();
            int[] texts = [.. Enumerable.Range(0, inputs.Count).Where(i => inputs[i].Value.Type is TextType && read.Contains(inputs[i].Value))];
            if (texts.Length > 0)
                yield return new(texts, Ask([table.Columns[0]]), Ask(shared.RuleSet.Values.Where(value => value.Dependencies.Any(table.Columns.Contains))));
        }
    }

    /// <summary>The mistake in the row's key, and the position of the plan's input that holds it, or -1 where the shared case does.</summary>
    public (Diagnostic Mismatch, int Input)? Run(PlanRun run)
    {
        foreach (var lookup in lookups)
        {
            if (States.StateOf(run[lookup]) == State.Error)
                return Explained(run);
        }

        return null;
    }

    // An ambiguous key is a mistake only where something needs its row, so the readers' states belong to the question.
    private (Diagnostic Mismatch, int Input)? Explained(PlanRun run)
    {
        var question = string.Join('\0', texts.Select(text => States.IsMissing(run.Inputs[text]) ? "" : run.Texts[run.Inputs[text]]))
            + string.Concat(readers.Select(reader => States.StateOf(run[reader]) == State.Error ? '!' : '.'));
        if (known.TryGet(question, out var answer))
            return answer;

        // Each text is placed on the line that is its position, so that the mismatch names it.
        var facts = run.ToFacts();
        foreach (var text in texts.Where(text => !States.IsMissing(run.Inputs[text])))
            facts.Give(run.Plan.Inputs[text], facts[run.Plan.Inputs[text]], new Location(Row, text));
        var mismatch = TextKeyCheck.Run(facts).FirstOrDefault();
        return known.Keep(question, mismatch is null ? null : (mismatch, mismatch.Location.Path == Row ? mismatch.Location.Line : -1));
    }
}
