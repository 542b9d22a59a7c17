using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Coverage;

internal enum TargetKind
{
    /// <summary>A row of a table in a rule file, or a cell of a grid.</summary>
    Row,

    /// <summary>A row of a table that is kept in a CSV file.</summary>
    FileRow,

    /// <summary>One side of an <c>if</c> or an <c>otherwise</c>.</summary>
    Branch,
    Check,
}

/// <summary>Something that a case can reach. It is known by where it is written, so the editions that inherit or use it share it.</summary>
internal readonly record struct Target(TargetKind Kind, SourceText File, TextSpan Span)
{
    public Location Location => File.At(Span);

    public static Target OfCheck(ValueSymbol check) => At(TargetKind.Check, check.Provision.Syntax.Name);

    /// <summary>Null for an <c>else</c> that only goes on to another <c>if</c>, whose own branches tell more.</summary>
    public static Target? OfBranch(BoundOperation choice, int side) => choice.Operands[side] switch
    {
        BoundOperation { Operation: Operation.If } when side == 2 => null,
        var branch => new Target(TargetKind.Branch, branch.Syntax.First.Source, branch.Syntax.Span),
    };

    /// <summary>A row is the line that the cell is written on, so cells that an amendment restates are a row of their own.</summary>
    public static Target OfRow(BoundLookup lookup, int index)
    {
        var (row, cell) = (lookup.Table.Rows[index], lookup.Cells[index].Syntax.First);
        if (!cell.Source.Path.EndsWith(".srl", StringComparison.OrdinalIgnoreCase))
            return At(TargetKind.FileRow, row.Syntax.First);
        return row.Across is null ? new Target(TargetKind.Row, cell.Source, cell.Source.LineSpan(cell.Location.Line)) : At(TargetKind.Row, cell);
    }

    /// <summary>The operands of which only one gives the value.</summary>
    public static int[] Sides(BoundOperation operation) => operation.Operation switch
    {
        Operation.If => [1, 2],
        Operation.Otherwise => [0, 1],
        _ => [],
    };

    private static Target At(TargetKind kind, SyntaxToken token) => new(kind, token.Source, token.Span);
}
