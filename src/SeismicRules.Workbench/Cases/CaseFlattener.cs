using System.Globalization;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Rules;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Workbench.Cases;

/// <summary>
/// Turns the facts that a case gives to several editions into the form's layers. Going by the facts, it needs to know nothing of how
/// the case was spelt. What most editions read from one place is shared, and each of the others gets its own value.
/// </summary>
internal static class CaseFlattener
{
    public static FormCase Flatten(CaseFile file, IReadOnlyList<Facts> read)
    {
        var form = new FormCase { Title = file.Title, Source = file.Source ?? "" };
        var shared = form.Layer(FormCase.Shared);
        foreach (var block in file.For.Where(block => !ShippedRules.Has(block.Set) && read.Any(facts => facts.RuleSet.Id == block.Set)))
            form.Layer(block.Set.ToString());

        var layers = read.SelectMany(facts => facts.RuleSet.Scopes).Distinct().ToDictionary(scope => scope, scope => form.LayerOf(scope.Edition));
        var lists = read.SelectMany(facts => facts.RuleSet.Lists.Where(list => list.Scope.ReadsFromCase(list.Name))
            .Select(list => (list.Name, Layer: layers[list.Scope], Rows: facts.IsGiven(list) ? facts.RowCount(list) : null)));
        foreach (var same in lists.Distinct().GroupBy(list => list.Name))
        {
            var commonest = same.GroupBy(list => list.Rows).MaxBy(equal => (equal.Count(), equal.Key is null))!.Key;
            if (commonest is not null)
                shared.Rows[same.Key] = commonest;
            foreach (var other in same.Where(list => list.Rows != commonest))
                form.Layer(other.Layer).Rows[same.Key] = other.Rows;
        }

        var cells = read.Select(facts => new Evaluation(facts)).SelectMany(evaluation => evaluation.RuleSet.Values.Where(value => value.CanBeGiven)
            .SelectMany(evaluation.Facts.Keys).Select(key => new Reading(layers[key.Value.Scope], key, evaluation)));
        foreach (var same in cells.GroupBy(cell => cell.Key.InCase))
            Lay(form, same.Key, [.. same.DistinctBy(cell => cell.Layer)]);

        // An edition of the user's own would take the layer of the one that it amends unless it has one, however empty.
        if (form.Layers.Count > 1)
        {
            foreach (var layer in layers.Values.Where(layer => !ShippedRules.Has(SetId.Parse(layer))))
                form.Layer(layer);
        }

        return form;
    }

    private static void Lay(FormCase form, string key, Reading[] readings)
    {
        var hasOwnList = readings.ToLookup(cell => cell.Key.Value.List is { } list && form.Layers.GetValueOrDefault(cell.Layer)?.Rows.ContainsKey(list.Name) == true);
        foreach (var cell in hasOwnList[true].Where(cell => cell.Text.Length > 0))
            form.Layer(cell.Layer).Values[key] = cell.Text;

        var sources = hasOwnList[false].GroupBy(cell => (cell.Evaluation.Facts.PlaceOf(cell.Key), cell.Text)).OrderByDescending(equal => (equal.Count(), equal.Key.Text.Length == 0)).ToList();
        if (sources is [{ Key.Text: [_, ..] commonest }, ..])
            form.Layer(FormCase.Shared).Values[key] = commonest;
        foreach (var cell in sources.Skip(1).SelectMany(equal => equal))
            form.Layer(cell.Layer).Values[key] = cell.Text;
    }

    private sealed record Reading(string Layer, ValueKey Key, Evaluation Evaluation)
    {
        public string Text => field ??= !Evaluation.Facts.IsGiven(Key) ? "" : Evaluation[Key] switch
        {
            { Number: { } number } given => AsTyped(given) ?? $"{number.ToString(CultureInfo.InvariantCulture)} {given.Unit}".TrimEnd(),
            { Members: { } members } => string.Join(" + ", members.Select(option => option.Name).DefaultIfEmpty("[]")),
            var given => given.Text,
        };

        // A quantity keeps the unit that its author chose. A plain number does not, as 0.25 must not stand beside the sign %.
        private string? AsTyped(Result given)
        {
            if (given.Unit.Dimension.IsNone || Evaluation.Facts.PlaceOf(Key) is not { Source: { } source } place)
                return null;
            try
            {
                var typed = source[place.Span].Trim('"', '\'');
                return ValueReader.Read(Key.Value, new CaseScalar(typed, place), Evaluation.Facts) == given.Raw ? typed : null;
            }
            catch (DiagnosticException)
            {
                return null;
            }
        }
    }
}
