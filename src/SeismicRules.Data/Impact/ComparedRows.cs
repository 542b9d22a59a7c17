using SeismicRules.Data.Inventories;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Impact;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Impact;

/// <summary>Which columns of an inventory and of its results an impact reads.</summary>
internal sealed record ImpactColumns((ResultColumn Before, ResultColumn After)[] Results, int[] Names, int? Group, NumberColumn? Weight);

/// <summary>A block of an inventory's rows, as an impact reads it.</summary>
internal sealed class ComparedRows(InventoryRows rows, ImpactColumns columns, IReadOnlyList<Facts> shared) : IComparedRows
{
    private RowCase? asCase;

    public int Line => rows.Cells.Line;

    public LocalText? Problem => rows.Problem is { } problem ? LocalText.Of(problem.In) : null;

    public double? Weight => columns.Weight is not { } column ? 1 : column.TryRead(rows.Cells, out var weight, out var rest) && rest.IsEmpty && weight is >= 0 and < 1e100 ? weight : null;

    public ReadOnlySpan<char> Group => columns.Group is { } column ? rows.Cells[column] : [];

    public string[] Names => Array.ConvertAll(columns.Names, column => rows.Cells[column].ToString());

    public RowCase Case => asCase ??= new(Line, Weight ?? 0, new(shared[0], rows.FactsOf(0)!), new(shared[1], rows.FactsOf(1)!));

    public bool MoveNext()
    {
        asCase = null;
        return rows.MoveNext();
    }

    public (double From, double To) Values(int result) => (rows[columns.Results[result].Before], rows[columns.Results[result].After]);

    public (string From, string To) Texts(int result, double from, double to) => (Text(columns.Results[result].Before, from), Text(columns.Results[result].After, to));

    // Editions may order the options of a set differently.
    private string Text(ResultColumn result, double value) =>
        result.Key.Value.Type is SetType ? string.Join('+', rows.Text(result, value).Split('+').Order(StringComparer.Ordinal)) : rows.Text(result, value);
}
