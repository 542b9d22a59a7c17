using System.Runtime.CompilerServices;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Interpreter.Nodes;

/// <summary>Finds the row by text keys. A key that is undetermined is left out, since the others may tell the row.</summary>
internal sealed class KeyLookupNode(BoundLookup source, Node[] conditions, Node[] cells) : LookupNode(source, cells)
{
    private const int MostSuggestions = 5;

    private BoundTable Table => Source.Table;

    public override RowMatch Match(Frame frame)
    {
        var buffer = default(KeyBuffer);
        var keys = ((Span<string?>)buffer)[..conditions.Length];
        Span<double> values = stackalloc double[conditions.Length];
        double state = 0;
        for (var column = 0; column < conditions.Length; column++)
        {
            values[column] = conditions[column].Evaluate(frame);
            if (States.IsState(values[column]))
                state = frame.Meet(state, values[column]);
            else
                keys[column] = frame.Texts.Folded(values[column]);
        }

        if (States.StateOf(state) > State.Undetermined)
            return RowMatch.None(state);
        var count = Table.Keys!.Match(keys, out var row);
        if (count == 1)
            return RowMatch.At(row);

        // Without its last and narrowest part, a key is not yet ambiguous: it is unfinished.
        var isEmpty = keys.IndexOfAnyExcept((string?)null) < 0;
        if (isEmpty || (count > 1 && keys[^1] is null))
            return RowMatch.None(state);
        return RowMatch.None(frame.Trail?.StateWith(State.Error, Mismatch(frame, keys.ToArray(), values.ToArray())) ?? States.Of(State.Error));
    }

    private KeyMismatch Mismatch(Frame frame, string?[] keys, double[] values)
    {
        var stated = Enumerable.Range(0, keys.Length).Where(column => keys[column] is not null).ToList();
        var typed = string.Join(", ", stated.Select(column => frame.Texts[values[column]]));
        KeyMismatch At(int column, LocalText text, bool isAmbiguous = false) =>
            new(text, Table.Syntax.Name.Location, conditions[column] is ReadNode read && read.TryLocate(frame, out var key, out _) ? key : null, isAmbiguous);

        if (Rows(keys) is [_, ..] candidates)
        {
            var others = Table.Conditions.Where((_, column) => keys[column] is null).Select(head => $"'{head}'");
            return At(stated[^1], Faults.AmbiguousKey(typed, Describe(candidates), string.Join(", ", others)), isAmbiguous: true);
        }

        foreach (var column in stated.Where(column => Table.Keys!.Rows(column, keys[column]!).Count == 0))
            return At(column, Faults.UnknownKey(Table.Conditions[column].ToString(), frame.Texts[values[column]], Suggestions(keys, column)));
        return At(stated[^1], Faults.UnknownCombination(typed, Describe(Table.Keys!.Rows(stated[^1], keys[stated[^1]]!))));
    }

    // Names among the rows that the other keys allow come first.
    private List<string> Suggestions(string?[] keys, int column)
    {
        List<string> Among(IEnumerable<int> rows)
        {
            var names = rows.Select(row => Table.Rows[row].Conditions[column].Keys[0]).Distinct().ToList();
            var holding = names.Where(name => keys[column]!.Length > 2 && Spelling.Fold(name).Contains(keys[column]!, StringComparison.Ordinal));
            return [.. Spelling.Near(keys[column]!, names).Union(holding).Take(MostSuggestions).Select(name => $"'{name}'")];
        }

        return Among(Rows([.. keys.Select((key, i) => i == column ? null : key)])) is [_, ..] near ? near : Among(Enumerable.Range(0, Table.Rows.Length));
    }

    private List<int> Rows(string?[] keys)
    {
        var rows = new List<int>();
        Table.Keys!.Match(keys, out _, rows);
        return rows;
    }

    private string Describe(List<int> rows) =>
        Words.Some(rows.Select(row => string.Join(", ", Table.Rows[row].Conditions.Select(condition => condition.Keys[0]))), separator: "; ");

    [InlineArray(Limits.ConditionColumns)]
    private struct KeyBuffer
    {
        private string? first;
    }
}
