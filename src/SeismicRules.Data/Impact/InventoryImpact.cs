using System.Security.Cryptography;
using SeismicRules.Data.Inventories;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Impact;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Impact;

/// <summary>The impact of one rule set against another on an inventory.</summary>
/// <param name="Source">The inventory.</param>
/// <param name="Shared">What all rows share, under the baseline and then under the other rule set.</param>
/// <param name="Results">Keys, whose indices may be left off. None stands for the headline results. Every check is watched besides.</param>
internal sealed record InventoryImpact(TableSource Source, Compilation Compilation, IReadOnlyList<Facts> Shared, IReadOnlyList<string> Results)
{
    private const int MostNames = 4;

    // The rest of the time goes to tracing the sample.
    private const double ReadingShare = 0.9;

    public TableOptions Tables { get; init; } = new();

    /// <summary>The head of the column that groups the rows.</summary>
    public string? By { get; init; }

    /// <summary>The head of the column that weighs them.</summary>
    public string? Weight { get; init; }

    /// <param name="messages">Takes what the user should know of the heads and the rows.</param>
    /// <param name="progress">Is told the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work between two rows.</param>
    /// <exception cref="DiagnosticException">The inventory cannot be read, or a result or a column is wrong.</exception>
    public ImpactStudy Run(List<Diagnostic> messages, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        if (Shared.Count != 2)
            throw new DiagnosticException(ImpactErrors.TwoSets(new Location(Source.Path)));
        var asked = Asked(messages);
        string[] keys = [.. asked.Union(Checks())];
        using var inventory = Inventory.Open(Source, Tables, Compilation, Shared, keys);
        messages.AddRange(inventory.Messages);

        var (table, byKey) = (inventory.Table, inventory.Results.ToLookup(result => result.Key.ToString()));
        var (group, weight) = (Column(table, By), Column(table, Weight));
        var columns = new ImpactColumns([.. keys.Select(key => (byKey[key].First(), byKey[key].Last()))], Naming(inventory), group, weight is { } position ? table.Numbers(position) : null);
        string? Head(int? column) => column is { } known ? table.Heads[known].Text : null;
        var study = new ImpactStudy(
            Shared[0],
            Shared[1],
            new ImpactSource(Path.GetFileName(Source.Path), Hash(), [.. columns.Names.Select(column => table.Heads[column].Text)], Head(group), Head(weight)),
            [.. columns.Results.Select((pair, i) => (pair.Before.Key, pair.After.Key, i < asked.Length))]);
        inventory.Read(rows => study.Count(new ComparedRows(rows, columns, Shared)), study.Add, share => progress?.Invoke(share * ReadingShare), cancellation);
        study.Trace(cancellation);
        progress?.Invoke(1);

        messages.AddRange(inventory.RowMessages);
        if (study.Weightless > 0)
            messages.Add(ImpactErrors.Weightless(table.Place.At(table.HeadLine, weight!.Value), Head(weight)!, study.Weightless));
        if (study.Unread.Rows > 0)
            messages.Add(ImpactErrors.Unread(table.Place.Whole, (long)study.Unread.Rows, (long)study.Rows.Rows, study.FirstUnread.Items.First()));
        return study;
    }

    private static bool Compares(ValueSymbol before, ValueSymbol after, bool ofEditions) =>
        (ofEditions || (before.IsComparable && after.IsComparable)) && (before.Type is NumberType ? before.Type.Accepts(after.Type) : before.Type.GetType() == after.Type.GetType());

    // A head is matched as it is written, then without its unit, case and accents.
    private static int? Column(TableReader table, string? name)
    {
        if (name is null)
            return null;
        var heads = table.Heads.Index().ToArray();
        return heads.Where(head => head.Item.Text == name)
            .Concat(heads.Where(head => Spelling.Fold(head.Item.Text) == Spelling.Fold(name)))
            .Concat(heads.Where(head => Spelling.Fold(head.Item.Name) == Spelling.Fold(name)))
            .Select(head => (int?)head.Index).FirstOrDefault()
            ?? throw new DiagnosticException(ImpactErrors.NoSuchColumn(table.Place.At(table.HeadLine, 0), name, [.. table.Heads.Select(head => head.Text)]));
    }

    // A row is known by its first columns that are no inputs, such as a code or a name, and then by its first inputs.
    private static int[] Naming(Inventory inventory)
    {
        var all = Enumerable.Range(0, inventory.Table.Heads.Length).ToArray();
        return [.. all.Where(column => !inventory.IsInput(column)).Take(2).Union(all).Take(MostNames).Order()];
    }

    private string[] Asked(List<Diagnostic> messages)
    {
        var found = Paired(ResultColumn.Resolve(Shared, Results, new Location("--results"), []).Select(column => column.Key));
        var unmatched = ImpactErrors.NotInBoth(found[false], Shared[0].RuleSet.Id, Shared[1].RuleSet.Id);
        if (!found[true].Any())
            throw new DiagnosticException(unmatched with { Severity = Severity.Error });
        if (found[false].Any() && Results.Count > 0)
            messages.Add(unmatched);
        return [.. found[true]];
    }

    private IEnumerable<string> Checks() => Paired(Shared.SelectMany(facts => facts.RuleSet.Results.Where(value => value.Kind == ValueKind.Check).SelectMany(facts.Keys)))[true];

    // The keys, by whether both rule sets have them alike.
    private ILookup<bool, string> Paired(IEnumerable<ValueKey> keys) => keys.GroupBy(key => key.ToString()).ToLookup(
        same => same.ToArray() is [var before, var after] && Compares(before.Value, after.Value, Shared[0].RuleSet.Id.Id == Shared[1].RuleSet.Id.Id), same => same.Key);

    private string Hash()
    {
        using var stream = Source.Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
