using System.Runtime.CompilerServices;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Plans;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Inventories;

/// <summary>Walks over the rows of one block. What it tells holds until the next move, and a result is computed when it is asked for.</summary>
internal sealed class InventoryRows(TableReader table, InventoryPlan[] plans, PlanRun[] runs, RowCursor cells, CancellationToken cancellation)
{
    private readonly bool[] isRead = new bool[plans.Length];

    /// <summary>The row as it was written.</summary>
    public RowCursor Cells => cells;

    /// <summary>What keeps the row from being read under one of the rule sets, or under all.</summary>
    public RowProblem? Problem { get; private set; }

    /// <summary>The line of the first row so far that calls itself a total.</summary>
    public int? TotalLine { get; private set; }

    /// <summary>The value in base units, or a state. It is <see cref="States.Missing"/> where the row cannot be read under that rule set.</summary>
    public double this[ResultColumn result] => isRead[result.Set] ? runs[result.Set][result.Index] : States.Missing;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        cancellation.ThrowIfCancellationRequested();
        if (!cells.MoveNext())
            return false;
        var misfit = table.Misfit(cells) is { } shifted ? new RowProblem(shifted, null) : null;
        Problem = null;
        if (TotalLine is null && TotalRow.Is(cells))
            TotalLine = cells.Line;
        for (var set = 0; set < plans.Length; set++)
        {
            var problem = misfit ?? plans[set].Load(cells, runs[set]);
            isRead[set] = problem is null;
            if (problem is not null)
                Problem ??= problem;
        }

        return true;
    }

    /// <summary>The row and what all rows share, as a case that outlives the row. Null where it cannot be read under that rule set.</summary>
    public Facts? FactsOf(int set) => isRead[set] ? runs[set].ToFacts() : null;

    /// <summary>A result as an inventory writes it: a number in its unit, <c>S1</c>, <c>pass</c>, <c>mass+torsion</c>, <c>na</c>, or nothing.</summary>
    public string Text(ResultColumn result, double value) => result.Key.Value switch
    {
        _ when States.IsState(value) => States.StateOf(value).Name(),
        { Type: NumberType, Unit: var unit } => Decimals.Show(value / unit.Factor),
        { Kind: ValueKind.Check } => value == 1 ? "pass" : "fail",
        { Type: BooleanType } => value == 1 ? "true" : "false",
        { Type: ChoiceType type } => type.Choice.Options[(int)value].Name,
        { Type: SetType type } => value == 0 ? "none" : string.Join('+', Sets.Members(value, type.Choice).Select(option => option.Name)),
        { Type: TextType } => runs[result.Set].Texts[value],
        _ => Decimals.Show(value + 1),
    };
}
