using System.Runtime.CompilerServices;
using System.Text;
using SeismicRules.Data.Tables;

namespace SeismicRules.Data.Inventories.Writers;

/// <summary>UTF-8 with the mark by which Excel knows it. With decimal commas the cells are parted by semicolons, as Excel then expects.</summary>
internal sealed class CsvBatchWriter(Inventory inventory, Stream output, bool decimalComma = false, bool onScreen = false) : BatchWriter(inventory)
{
    private readonly char separator = decimalComma ? ';' : ',';
    private readonly char decimalMark = decimalComma ? ',' : '.';
    private readonly bool copiesLines = !onScreen && inventory.Table.Separator == (decimalComma ? ';' : ',');
    private bool hasHeads;

    public override BatchPart NewPart() => new Part(this);

    public override void Finish() => Write(new TextBuffer());

    private static bool HasFormula(RowCursor row)
    {
        for (var column = 0; column < row.Count; column++)
        {
            if (row.Raw(column) is var cell && !StartsHarmlessly(cell) && RunsAsFormula(cell))
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsHarmlessly(ReadOnlySpan<char> cell) => cell.IsEmpty || char.IsAsciiLetterOrDigit(cell[0]);

    // A signed number is no formula, and neither is a lone dash.
    private static bool RunsAsFormula(ReadOnlySpan<char> cell) => cell is ['\t' or '\r', ..] || cell.TrimStart() switch
    {
        ['=' or '@', ..] => true,
        ['+' or '-', _, ..] and var signed => !IsUnsigned(signed[1..].TrimEnd().TrimEnd('%')),
        _ => false,
    };

    private static bool IsUnsigned(ReadOnlySpan<char> text) =>
        text is [(>= '0' and <= '9') or '.', ..] && !text.Contains(' ') && Numeral.TryRead(text, out var numeral) && numeral.Length == text.Length;

    // The heads wait for the first rows, so that a file refused at once leaves nothing on the output.
    private void Write(TextBuffer rows)
    {
        if (!hasHeads)
        {
            var heads = new TextBuffer();
            heads.Append(onScreen ? [] : Encoding.UTF8.Preamble);
            foreach (var head in Heads[..^1])
                Append(heads, head, separator);
            Append(heads, ProblemHead, '\n');
            heads.Flush(output);
            hasHeads = true;
        }

        rows.Flush(output);
    }

    private void Append(TextBuffer text, ReadOnlySpan<char> cell, char end)
    {
        if (onScreen)
            cell = string.Concat(cell.ToString().Select(character => char.IsControl(character) ? ' ' : character));
        var quote = cell.Contains(separator) || cell.ContainsAny('"', '\r', '\n') ? "\""u8 : [];
        text.Append(quote);
        if (!StartsHarmlessly(cell) && RunsAsFormula(cell))
            text.Append('\'');
        for (int found; (found = cell.IndexOf('"')) >= 0; cell = cell[(found + 1)..])
        {
            text.Append(cell[..found]);
            text.Append("\"\""u8);
        }

        text.Append(cell);
        text.Append(quote);
        text.Append(end);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AppendRow(TextBuffer text, InventoryRows row, ReadOnlySpan<double> results, string? problem)
    {
        if (copiesLines && row.Cells.Count == Width && row.Cells.Unquoted is [_, ..] line && !HasFormula(row.Cells))
        {
            text.Append(line);
            text.Append(separator);
        }
        else
        {
            for (var column = 0; column < Width; column++)
                Append(text, Passed(row.Cells, column), separator);
        }

        for (var i = 0; i < results.Length; i++)
        {
            if (IsNumber(Results[i], results[i], out var number))
            {
                text.Append(number, decimalMark);
                text.Append(separator);
            }
            else
            {
                Append(text, row.Text(Results[i], results[i]), separator);
            }
        }

        if (problem is null)
            text.Append('\n');
        else
            Append(text, problem, '\n');
    }

    private sealed class Part(CsvBatchWriter writer) : BatchPart
    {
        private readonly TextBuffer text = new();

        public override void Add(InventoryRows row, ReadOnlySpan<double> results, string? problem) => writer.AppendRow(text, row, results, problem);

        public override void Flush() => writer.Write(text);
    }
}
