using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Inventories;

/// <summary>An open table of buildings, ready to be evaluated row by row under one or more rule sets, once.</summary>
internal sealed class Inventory : IDisposable
{
    private const string SetOption = "--set";

    private readonly InventoryColumns columns;
    private readonly InventoryPlan[] plans;
    private int? totalLine;

    private Inventory(InventoryColumns columns, IReadOnlyList<Facts> shared, List<ResultColumn> results, List<Diagnostic> messages)
    {
        (this.columns, Shared, Results) = (columns, shared, [.. results]);
        if (columns.Columns.All(ofSet => ofSet.Length == 0))
        {
            var none = InventoryErrors.NoInputs(HeadAt(0), shared[0].RuleSet.Id);
            messages.Add(shared.Any(facts => facts.GivenKeys.Any()) ? none with { Severity = Severity.Warning } : throw new DiagnosticException([.. columns.Messages, none]));
        }

        if (MissingRows().FirstOrDefault() is { } missing)
            throw new DiagnosticException(missing);
        Messages = [.. columns.Messages.Concat(messages).Concat(Overridden()).Concat(ChangedMeanings()).Distinct()];
        plans = [.. shared.Select((facts, set) =>
            new InventoryPlan(Table, columns.Columns[set], facts, key => IsSet(facts, key), results.FindAll(result => result.Set == set).ConvertAll(result => result.Key)))];
    }

    public TableReader Table => columns.Table;

    /// <summary>What all rows share, for each rule set.</summary>
    public IReadOnlyList<Facts> Shared { get; }

    public ImmutableArray<ResultColumn> Results { get; }

    /// <summary>Warnings and notices about the heads and the results asked for.</summary>
    public ImmutableArray<Diagnostic> Messages { get; }

    /// <summary>Warnings about the rows that have been read.</summary>
    public IEnumerable<Diagnostic> RowMessages => totalLine is { } line ? [InventoryErrors.TotalRead(Table.Place.At(line))] : [];

    /// <param name="source">The file.</param>
    /// <param name="options">What the user has said about it.</param>
    /// <param name="compilation">Every loaded rule set, for the heads that are meant for other editions.</param>
    /// <param name="shared">For each rule set, what all rows share. A cell takes its place, unless it came from <c>--set</c>.</param>
    /// <param name="results">Keys, whose indices may be left off. None stands for the headline results.</param>
    /// <exception cref="DiagnosticException">The table cannot be read, or a head or a result is wrong.</exception>
    public static Inventory Open(TableSource source, TableOptions options, Compilation compilation, IReadOnlyList<Facts> shared, IReadOnlyList<string> results)
    {
        List<Diagnostic> messages = [];
        var resolved = ResultColumn.Resolve(shared, results, new Location("--results"), messages);
        var columns = InventoryColumns.Open(source, options, compilation, [.. shared.Select(facts => facts.RuleSet)]);
        try
        {
            return new(columns, shared, resolved, messages);
        }
        catch
        {
            columns.Dispose();
            throw;
        }
    }

    public bool IsInput(int column) => columns.Columns.Any(ofSet => Array.Exists(ofSet, input => input.Position == column));

    /// <summary>Streams the rows through every core, a block of some thousands at a time.</summary>
    /// <param name="work">Makes something of a block's rows. It runs on several threads at once.</param>
    /// <param name="collect">Takes what was made of each block, one at a time and in the order of the file.</param>
    /// <param name="progress">Is told the share of the file that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the reading between two blocks.</param>
    /// <exception cref="DiagnosticException">The file is broken further down, or a column's decimal mark is ambiguous.</exception>
    public void Read<T>(Func<InventoryRows, T> work, Action<T> collect, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        void Collect(Done<T> block)
        {
            totalLine ??= block.TotalLine;
            collect(block.Made);
            progress?.Invoke(block.Share);
        }

        using var blocks = Table.Blocks().GetEnumerator();
        new InOrder<RowBlock, Done<T>>(blocks, Collect, cancellation).Run(() =>
        {
            var runs = Array.ConvertAll(plans, plan => plan.Plan.Start());
            return block =>
            {
                using (block)
                using (var cells = block.Rows())
                {
                    var rows = new InventoryRows(Table, plans, runs, cells, cancellation);
                    return new(work(rows), block.Progress, rows.TotalLine);
                }
            };
        });
    }

    public void Dispose() => columns.Dispose();

    private static bool IsSet(Facts facts, ValueKey key) => facts.PlaceOf(key)?.Path == SetOption;

    private Location HeadAt(int column) => Table.Place.At(Table.HeadLine, column);

    private IEnumerable<InputColumn> ColumnsWhere(Func<InputColumn, Facts, bool> test) =>
        Shared.SelectMany((facts, set) => columns.Columns[set].Where(column => test(column, facts)));

    // Every row has the case's lists, as an empty cell could not tell a storey that is not there from one that is not known.
    private IEnumerable<Diagnostic> MissingRows() =>
        from column in ColumnsWhere((column, facts) => column.Input.List is { } list && column.Keys[0].First >= (facts.RowCount(list) ?? 0))
        select InventoryErrors.NoSuchRows(HeadAt(column.Position), Table.Heads[column.Position].Text, column.Input.List!.Name);

    private IEnumerable<Diagnostic> Overridden() =>
        from column in ColumnsWhere((column, facts) => Array.Exists(column.Keys, key => IsSet(facts, key)))
        select InventoryErrors.Overridden(HeadAt(column.Position), Table.Heads[column.Position].Text);

    // The last column of an input is the one that counts, so "zone" beside "zone@2003" serves only the later edition.
    private IEnumerable<Diagnostic> ChangedMeanings() =>
        from column in columns.Columns.SelectMany(ofSet => ofSet.GroupBy(column => column.Input).Select(ofInput => ofInput.Last()))
        group column.Input by new { column.Position, column.Input.Scope.Edition.Id.Id } into served
        let meanings = served.Select(input => input.Meaning).Distinct().ToList()
        where meanings.Count > 1
        let later = served.Last(input => input.Meaning is not null)
        select InventoryErrors.ChangedMeaning(HeadAt(served.Key.Position), later, later.Attributes.TextOf("meaning")!);

    private sealed record Done<T>(T Made, double Share, int? TotalLine);
}
