using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Data.Inventories.Writers;

/// <summary>One format of output: the inventory's own columns, then one for each result, then the problem.</summary>
internal abstract class BatchWriter(Inventory inventory)
{
    public const string ProblemHead = "problem";

    protected TableReader Table { get; } = inventory.Table;

    protected ImmutableArray<ResultColumn> Results { get; } = inventory.Results;

    /// <summary>The number of the inventory's own columns.</summary>
    protected int Width { get; } = inventory.Table.Heads.Length;

    protected string[] Heads => [.. Table.Heads.Select(head => head.Text), .. Results.Select(result => result.Head), ProblemHead];

    /// <summary>Room for the rows of one block. Any thread may ask.</summary>
    public abstract BatchPart NewPart();

    public abstract void Finish();

    /// <summary>A result as a number in the unit of its head, if it is one.</summary>
    protected static bool IsNumber(ResultColumn result, double value, out double number)
    {
        var symbol = result.Key.Value;
        number = symbol.Type is NumberType ? value / symbol.Unit.Factor : value + 1;
        return !States.IsState(value) && symbol.Type is NumberType or RowType && double.IsFinite(number);
    }

    /// <summary>A cell as it was typed. In a row with too many cells the last one takes the rest, so that nothing is lost and the results stay in their columns.</summary>
    protected ReadOnlySpan<char> Passed(RowCursor row, int column) =>
        column < Width - 1 || Table.Separator is null || row.IsBlankFrom(Width) ? row.Raw(column) : Rest(row, column);

    private string Rest(RowCursor row, int from) => string.Join(Table.Separator!.Value, Enumerable.Range(from, row.Count - from).Select(column => row.Raw(column).ToString()));
}

/// <summary>The rows of one block, made ready on one thread while others are being written.</summary>
internal abstract class BatchPart
{
    public abstract void Add(InventoryRows row, ReadOnlySpan<double> results, string? problem);

    /// <summary>Writes the rows out. Parts are flushed one at a time, in order.</summary>
    public abstract void Flush();
}
