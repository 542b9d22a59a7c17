namespace SeismicRules.Data.Tables;

/// <summary>How a cell was stored. In a text file every cell is <see cref="Text"/>.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>Written with a decimal point, and with <c>%</c> after it where the sheet shows a percentage.</summary>
    Number,

    /// <summary>Written as in ISO 8601.</summary>
    Date,

    /// <summary>A formula that failed, written as the sheet shows it: <c>#DIV/0!</c>.</summary>
    Error,
}

/// <summary>Walks over the rows of a block that are not blank. A cell's span holds until the next move.</summary>
internal abstract class RowCursor : IDisposable
{
    /// <summary>The line or sheet row that this row starts on, counted from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The line that it ends on, which is a later one where a quoted cell holds a line end.</summary>
    public virtual int LastLine => Line;

    public int Count { get; protected set; }

    /// <summary>The whole line of a text file, if it holds no quote, so that its cells are just what its separators part. Otherwise empty.</summary>
    public virtual ReadOnlySpan<char> Unquoted => [];

    /// <summary>The cell without the spaces around it. Past the end of the row it is empty.</summary>
    public ReadOnlySpan<char> this[int column] => CellText.Trim(Raw(column));

    /// <summary>The cell as it was typed, for passing it on unchanged.</summary>
    public abstract ReadOnlySpan<char> Raw(int column);

    public virtual CellKind KindOf(int column) => CellKind.Text;

    public abstract bool MoveNext();

    public string[] ToArray()
    {
        var cells = new string[Count];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = this[column].ToString();
        return cells;
    }

    public bool IsBlankFrom(int column)
    {
        while (column < Count && this[column].IsEmpty)
            column++;
        return column >= Count;
    }

    public virtual void Dispose()
    {
    }
}
