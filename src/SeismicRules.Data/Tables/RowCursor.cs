using System.Runtime.CompilerServices;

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
    private (int Start, int Length)[] cells = new (int, int)[16];

    /// <summary>The line or sheet row that this row starts on, counted from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The line that it ends on, which is a later one where a quoted cell holds a line end.</summary>
    public virtual int LastLine => Line;

    public int Count { get; protected set; }

    /// <summary>The whole line of a text file, if it holds no quote, so that its cells are just what its separators part. Otherwise empty.</summary>
    public virtual ReadOnlySpan<char> Unquoted => [];

    /// <summary>What the cells of the row lie in.</summary>
    protected char[] Text { get; set; } = [];

    /// <summary>The cell without the spaces around it. Past the end of the row it is empty.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CellText.Trim(Raw(column));
    }

    /// <summary>The cell as it was typed, for passing it on unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Raw(int column) => column < Count && cells[column] is var cell ? new(Text, cell.Start, cell.Length) : [];

    public virtual CellKind KindOf(int column) => CellKind.Text;

    public abstract bool MoveNext();

    /// <param name="above">The cells of an earlier row, whose strings are used again where they repeat.</param>
    public string[] ToArray(params string[] above)
    {
        var texts = new string[Count];
        for (var column = 0; column < texts.Length; column++)
            texts[column] = column < above.Length && this[column].SequenceEqual(above[column]) ? above[column] : this[column].ToString();
        return texts;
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

    // A table that was pasted from a chat or a web page may still have the fences of a code block.
    protected bool HasContent() => !IsBlankFrom(Raw(0) is ['`', '`', '`', ..] ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void AddCell(int start, int length)
    {
        if (Count == cells.Length)
            Array.Resize(ref cells, 2 * Count);
        cells[Count++] = (start, length);
    }
}
