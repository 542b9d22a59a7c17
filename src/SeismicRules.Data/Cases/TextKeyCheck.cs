using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Cases;

/// <summary>A text that is the key of a table is a mistake of the case if it fits no row, or fits several where a result needs the row.</summary>
internal static class TextKeyCheck
{
    public static IEnumerable<Diagnostic> Run(Facts facts)
    {
        var evaluation = new Evaluation(facts);
        foreach (var table in facts.RuleSet.Tables.Where(table => table.Keys is not null))
        {
            var readers = facts.RuleSet.Values.Where(value => value.Dependencies.Intersect(table.Columns).Any()).ToList();
            var isNeeded = readers.Count == 0 || readers.SelectMany(value => Mismatches(evaluation, value)).Any();
            foreach (var mismatch in Mismatches(evaluation, table.Columns[0]).Where(mismatch => isNeeded || !mismatch.IsAmbiguous))
            {
                if (mismatch.Input is { } input && facts.PlaceOf(input) is { } place)
                    yield return CaseErrors.KeyMismatch(place, mismatch.Text);
            }
        }
    }

    private static IEnumerable<KeyMismatch> Mismatches(Evaluation evaluation, ValueSymbol value) =>
        evaluation.ResultsOf(value).Select(result => result.Reason).OfType<KeyMismatch>();
}
