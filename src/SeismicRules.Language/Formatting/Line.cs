using System.Globalization;
using System.Text;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Formatting;

/// <summary>One line of output.</summary>
/// <param name="first">Null for a comment or a blank line.</param>
/// <param name="isHead">Whether the line begins a declaration or a field that may hold a formula.</param>
internal sealed class Line(int indent, SyntaxToken? first = null, bool isHead = false)
{
    public const int Step = 2;

    // A longer cell sticks out, so that one formula does not push a whole table off the screen.
    private const int WidestAligned = 160;

    private readonly List<string> cells = [];
    private readonly StringBuilder rest = new();

    public int Indent { get; } = indent;

    public SyntaxToken? First { get; } = first;

    /// <summary>The indent of what continues this line. A formula hangs deeper than the attributes that follow it.</summary>
    public int Hang => Indent + (isHead ? 2 * Step : Step);

    public Line Append(string text)
    {
        rest.Append(text);
        return this;
    }

    public void EndCell()
    {
        cells.Add(rest.ToString());
        rest.Clear();
    }

    /// <summary>Pads the cells of a table's rows so that their bars line up.</summary>
    public static void Align(List<Line> rows)
    {
        var cells = rows.SelectMany(row => row.cells.Select((text, column) => (Row: row, Column: column, Width: new StringInfo(text).LengthInTextElements)));
        foreach (var column in cells.Where(cell => cell.Width <= WidestAligned).GroupBy(cell => cell.Column).ToList())
        {
            var widest = column.Max(cell => cell.Width);
            foreach (var (row, index, width) in column)
                row.cells[index] += new string(' ', widest - width);
        }
    }

    public override string ToString() => $"{new string(' ', Indent)}{string.Concat(cells)}{rest}";
}
