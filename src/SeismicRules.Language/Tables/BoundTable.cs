using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Tables;

/// <summary>What a condition cell matches: intervals of numbers, of option positions or of 0 and 1; or the spellings of a text key.</summary>
internal sealed record BoundCondition(ConditionSyntax Syntax, Interval[] Intervals, string[] Keys)
{
    public bool IsAny => Syntax.IsAny;

    public string[] FoldedKeys { get; } = Array.ConvertAll(Keys, key => Spelling.Fold(key));

    public bool Matches(double value)
    {
        foreach (var interval in Intervals)
        {
            if (interval.Contains(value))
                return true;
        }

        return IsAny;
    }
}

/// <summary>A row, or one cell of a grid: then <see cref="Across"/> is its column, and its last condition is that column's head.</summary>
internal sealed record BoundRow(RowSyntax Syntax, int? Across, BoundCondition[] Conditions);

/// <summary>The conditions of a table, which its columns share.</summary>
internal sealed class BoundTable(TableSyntax syntax, Scope scope)
{
    public TableSyntax Syntax { get; } = syntax;

    public Scope Scope { get; } = scope;

    public string Name => Syntax.Name.Text;

    public bool IsInterpolated { get; } = syntax.Attributes.Has("interpolated");

    /// <summary>The heads of the condition columns.</summary>
    public BoundExpression[] Conditions { get; set; } = [];

    public BoundRow[] Rows { get; set; } = [];

    public List<ValueSymbol> Columns { get; } = [];

    /// <summary>Finds the row by numbers, options and booleans. Null in a table with text keys.</summary>
    public RangeIndex? Ranges { get; set; }

    /// <summary>Finds the row by text keys.</summary>
    public KeyIndex? Keys { get; set; }
}
