using System.Runtime.CompilerServices;
using SeismicRules.Data.Inventories.Writers;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Inventories;

/// <summary>Writes every row of an inventory with its results, and keeps count of how they fared.</summary>
internal sealed class Batch(Inventory inventory, Lang lang)
{
    private const int ProblemsTold = 5;

    private readonly Tally total = new(inventory.Results.Length);

    public long Rejected => total.Rejected;

    public bool AnyCheckFails => total.AnyCheckFails;

    /// <summary>What the user should know once the rows are written.</summary>
    public IEnumerable<Diagnostic> Messages =>
    [
        .. RepeatedHeads(),
        .. inventory.RowMessages,
        .. AlwaysUndetermined(),
        .. total.FirstProblems.Take(ProblemsTold),
        .. Rejected > 0 ? [InventoryErrors.Rejected(inventory.Table.Place.Whole, Rejected, total.Rows)] : Array.Empty<Diagnostic>(),
    ];

    public void Write(BatchWriter writer, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        void Collect((BatchPart Part, Tally Tally) block)
        {
            block.Part.Flush();
            total.Add(block.Tally);
        }

        inventory.Read(rows => Work(rows, writer.NewPart()), Collect, progress, cancellation);
        writer.Finish();
    }

    // What each row passes through is optimised at once: a million rows are half over before the runtime would come to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (BatchPart, Tally) Work(InventoryRows rows, BatchPart part)
    {
        var results = inventory.Results;
        var tally = new Tally(results.Length);
        var values = new double[results.Length];
        for (; rows.MoveNext(); tally.Rows++)
        {
            for (var i = 0; i < values.Length; i++)
            {
                var value = values[i] = rows[results[i]];
                if (!States.IsState(value) || (States.StateOf(value) != State.Undetermined && !States.IsMissing(value)))
                    tally.IsDetermined[i] = true;
                if (value == 0 && results[i].Key.Value.Kind == ValueKind.Check)
                    tally.AnyCheckFails = true;
            }

            if (rows.Problem is { } problem && tally.Rejected++ < ProblemsTold)
                tally.FirstProblems.Add(problem.Diagnostic);
            if (rows.Problem is null && tally.FirstRow is null && total.FirstRow is null)
                tally.FirstRow = FactsOf(rows);
            part.Add(rows, values, rows.Problem?.In(lang));
        }

        return (part, tally);
    }

    private Facts[] FactsOf(InventoryRows rows) => [.. inventory.Shared.Select((_, set) => rows.FactsOf(set)!)];

    private IEnumerable<Diagnostic> RepeatedHeads() =>
        from head in inventory.Table.Heads.Select((head, i) => new { Item = head, Index = i })
        where !inventory.IsInput(head.Index) && (head.Item.Text == BatchWriter.ProblemHead || inventory.Results.Any(result => result.Head == head.Item.Text))
        select InventoryErrors.RepeatedHead(inventory.Table.Place.At(inventory.Table.HeadLine, head.Index), head.Item.Text);

    // A column that is undetermined from top to bottom most often means a head that was not recognised.
    private IEnumerable<Diagnostic> AlwaysUndetermined()
    {
        if (total.FirstRow is not { } first || !total.IsDetermined.Contains(false))
            yield break;
        var lacking = inventory.Results.Where((_, i) => !total.IsDetermined[i]).ToList();
        var evaluations = Array.ConvertAll(first, facts => new Evaluation(facts));
        var needs = lacking.SelectMany(result => evaluations[result.Set][result.Key].Needs).Select(need => need.Name).Distinct();
        yield return InventoryErrors.AlwaysUndetermined(inventory.Table.Place.Whole, lacking.Select(result => result.Head), needs);
    }

    private sealed class Tally(int results)
    {
        public long Rows { get; set; }

        public long Rejected { get; set; }

        public bool AnyCheckFails { get; set; }

        public bool[] IsDetermined { get; } = new bool[results];

        public List<Diagnostic> FirstProblems { get; } = [];

        /// <summary>The first row that could be read, under each rule set.</summary>
        public Facts[]? FirstRow { get; set; }

        public void Add(Tally next)
        {
            (Rows, Rejected, AnyCheckFails) = (Rows + next.Rows, Rejected + next.Rejected, AnyCheckFails || next.AnyCheckFails);
            FirstRow ??= next.FirstRow;
            if (FirstProblems.Count < ProblemsTold)
                FirstProblems.AddRange(next.FirstProblems);
            for (var i = 0; i < IsDetermined.Length; i++)
                IsDetermined[i] |= next.IsDetermined[i];
        }
    }
}
