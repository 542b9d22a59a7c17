using System.Runtime.CompilerServices;
using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Plans;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Data.Inventories;

/// <summary>The plan of one rule set, and the columns that feed its inputs.</summary>
internal sealed class InventoryPlan
{
    private readonly TableReader table;
    private readonly Feed[] feeds;
    private readonly RowKeyCheck[] keyChecks;

    /// <param name="table">The inventory.</param>
    /// <param name="columns">Its columns for this rule set, the general before the particular.</param>
    /// <param name="shared">What all rows share.</param>
    /// <param name="isFixed">Whether a shared value stands even where a cell gives another.</param>
    /// <param name="results">What is asked of each row.</param>
    public InventoryPlan(TableReader table, InputColumn[] columns, Facts shared, Func<ValueKey, bool> isFixed, List<ValueKey> results)
    {
        this.table = table;
        List<ValueKey> inputs = [];
        int InputOf(ValueKey key)
        {
            if (!inputs.Contains(key))
                inputs.Add(key);
            return inputs.IndexOf(key);
        }

        feeds = [.. columns.Select(column => new Feed(column, Array.ConvertAll(Array.FindAll(column.Keys, key => !isFixed(key)), InputOf))).Where(feed => feed.Inputs.Length > 0)];
        List<ValueKey> asked = [.. results];
        keyChecks = [.. RowKeyCheck.Of(shared, inputs, asked)];
        Plan = new Plan(shared, inputs, asked);
    }

    public Plan Plan { get; }

    /// <summary>Gives a run the inputs of a row.</summary>
    /// <returns>The first thing that is wrong with the row, or null.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RowProblem? Load(RowCursor row, PlanRun run)
    {
        run.NextRow();
        var inputs = run.Inputs;
        foreach (ref var input in inputs)
            input = States.Missing;
        foreach (var (column, fed) in feeds)
        {
            var wrong = column.Read(row, run.Shared, out var value);
            if (wrong is not null && !IsOverridden(column, fed, row, run))
                return new RowProblem(wrong, table.Heads[column.Position].Text);
            if (wrong is not null || States.IsMissing(value))
                continue;
            foreach (var input in fed)
                inputs[input] = value;
        }

        foreach (var check in keyChecks)
        {
            if (check.Run(run) is var (mismatch, input))
                return Placed(mismatch, input, row);
        }

        return null;
    }

    // As in a case, only what is left standing is validated: "zone" may be out of range where "zone@2003" takes its place.
    private bool IsOverridden(InputColumn general, int[] fed, RowCursor row, PlanRun run)
    {
        var left = fed.ToHashSet();
        foreach (var (column, inputs) in feeds.SkipWhile(feed => feed.Column != general).Skip(1))
        {
            if (column.Read(row, run.Shared, out var value) is not null || !States.IsMissing(value))
                left.ExceptWith(inputs);
        }

        return left.Count == 0;
    }

    private RowProblem Placed(Diagnostic mismatch, int input, RowCursor row)
    {
        var column = Array.FindLast(feeds, feed => feed.Inputs.Contains(input))?.Column;
        return new(mismatch with { Location = table.Place.At(row.Line, column?.Position ?? 0) }, column is null ? null : table.Heads[column.Position].Text);
    }

    private sealed record Feed(InputColumn Column, int[] Inputs);
}
