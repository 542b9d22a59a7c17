using System.Buffers;

namespace SeismicRules.Data.Tables;

/// <summary>Rows whose cells are already apart, laid end to end in one buffer.</summary>
internal sealed class CellBlock : RowBlock
{
    private readonly List<(int Start, int Length, CellKind Kind)> cells = [];
    private readonly List<(int Line, int End)> rows = [];
    private char[] text = ArrayPool<char>.Shared.Rent(1 << 12);

    public int Cells => cells.Count;

    public int Length { get; private set; }

    public void AddCell(ReadOnlySpan<char> cell, CellKind kind)
    {
        if (Length + cell.Length > text.Length)
        {
            var larger = ArrayPool<char>.Shared.Rent(2 * (Length + cell.Length));
            text.AsSpan(0, Length).CopyTo(larger);
            ArrayPool<char>.Shared.Return(text);
            text = larger;
        }

        cell.CopyTo(text.AsSpan(Length));
        cells.Add((Length, cell.Length, kind));
        Length += cell.Length;
    }

    public void EndRow(int line) => rows.Add((line, cells.Count));

    public override RowCursor Rows() => new Cursor(this);

    public override void Dispose()
    {
        ArrayPool<char>.Shared.Return(text);
        text = [];
    }

    private sealed class Cursor(CellBlock block) : RowCursor
    {
        private int next;
        private int first;

        public override bool MoveNext()
        {
            while (next < block.rows.Count)
            {
                (first, Count, Text) = (first + Count, 0, block.text);
                (Line, var end) = block.rows[next++];
                for (var cell = first; cell < end; cell++)
                    AddCell(block.cells[cell].Start, block.cells[cell].Length);
                if (Line >= block.FromLine && HasContent())
                    return true;
            }

            return false;
        }

        public override CellKind KindOf(int column) => column < Count ? block.cells[first + column].Kind : CellKind.Text;
    }
}
