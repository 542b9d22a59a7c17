using System.Runtime.CompilerServices;
using SeismicRules.Data.Cases;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Columns;

/// <summary>
/// A column bound to an input or field. It reads a cell as <see cref="ValueReader"/> reads a value of a case,
/// from any thread, and allocates nothing for a cell that is right.
/// </summary>
internal sealed class InputColumn
{
    private readonly TableReader table;
    private readonly NumberColumn? numbers;
    private readonly bool isInteger;

    // The size of the head's unit, or 0 where each cell must bring its own.
    private readonly double headFactor;
    private readonly SpellingCache<Meaning> meanings = new();

    /// <exception cref="DiagnosticException">The head has a wrong unit or index.</exception>
    public InputColumn(TableReader table, int position, HeadMatch match)
    {
        (this.table, Position, Input, Keys) = (table, position, match.Input, match.Keys());
        var at = table.Place.At(table.HeadLine, position);
        if (Input.Type is NumberType number)
        {
            (numbers, isInteger) = (table.Numbers(position), number.IsInteger);
            headFactor = match.Unit is null or "" or "-" ? (number.Dimension.IsNone ? 1 : 0) : ValueReader.UnitFor(Input, match.Unit, at).Factor;
        }
        else if (match is { Unit: { } notAnIndex, HasFreeIndex: true })
        {
            // Elsewhere brackets after a name that takes no unit are a remark, as in "isolated (yes/no)".
            throw new DiagnosticException(KeyErrors.UnknownOption(at, notAnIndex, ((ChoiceType)Input.Indices[^1].Type).Choice));
        }
    }

    public int Position { get; }

    public ValueSymbol Input { get; }

    /// <summary>The keys that each cell gives. Those of a field are in its first row.</summary>
    public ValueKey[] Keys { get; }

    private string Head => table.Heads[Position].Text;

    /// <summary>Reads the row's cell into a value in base units, which is <see cref="States.Missing"/> where it is not given.</summary>
    /// <param name="row">The row.</param>
    /// <param name="facts">Takes the texts, and says how many rows each list has. Each thread needs its own if the input is a text.</param>
    /// <param name="value">The value.</param>
    /// <returns>What is wrong with the cell, or null.</returns>
    /// <exception cref="DiagnosticException">The decimal mark of the whole column is ambiguous.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Diagnostic? Read(RowCursor row, Facts facts, out double value)
    {
        value = States.Missing;
        var cell = row[Position];
        return cell.IsEmpty ? null : numbers is null ? ReadWords(row, cell, facts, ref value) : ReadNumber(row, cell, ref value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Diagnostic? ReadNumber(RowCursor row, ReadOnlySpan<char> cell, ref double value)
    {
        if (!numbers!.TryRead(cell, row.KindOf(Position), row.Line, out var number, out var unit))
            return CellText.IsMissing(cell) ? null : numbers.Problem(row);
        if (unit.IsEmpty && headFactor == 0)
            return ColumnErrors.NoUnit(At(row), Head, Input.Unit.Name);

        var factor = headFactor;
        if (!unit.IsEmpty)
        {
            if (!meanings.TryGet(unit, out var meaning))
                meaning = LearnUnit(unit.ToString());
            if (meaning.Problem is { } problem)
                return problem with { Location = At(row) };
            factor = meaning.Value;
        }

        number *= factor;
        if (!ValueReader.Admits(Input, isInteger, ref number))
            return ValueReader.Refusal(Input, number, cell.ToString(), At(row));
        value = number;
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Diagnostic? ReadWords(RowCursor row, ReadOnlySpan<char> cell, Facts facts, ref double value)
    {
        if (row.KindOf(Position) == CellKind.Error)
            return ColumnErrors.FailedFormula(At(row), cell.ToString());
        if (!meanings.TryGet(cell, out var meaning))
            meaning = LearnWords(cell.ToString(), facts);
        if (meaning.Problem is { } problem)
            return problem with { Location = At(row) };
        value = meaning.Text is { } text ? facts.Texts.Intern(text) : meaning.Value;
        return null;
    }

    private Meaning LearnUnit(string text) => meanings.Keep(text, Attempt(at => ValueReader.UnitFor(Input, text, at).Factor));

    // An option may itself be called NA, so that is tried first.
    private Meaning LearnWords(string text, Facts facts)
    {
        var isOption = Input.Type is ChoiceType { Choice: var choice } && choice.Match(text) is not null;
        return meanings.Keep(text, CellText.IsMissing(text) && !isOption ? new(States.Missing)
            : Input.Type is TextType ? new(0, Text: text)
            : Attempt(at => ValueReader.Read(Input, new CaseScalar(text, at), facts)));
    }

    private Meaning Attempt(Func<Location, double> read)
    {
        try
        {
            return new(read(table.Place.Whole));
        }
        catch (DiagnosticException wrong)
        {
            return new(0, Problem: wrong.Diagnostics[0]);
        }
    }

    private Location At(RowCursor row) => table.Place.At(row.Line, Position);

    private sealed record Meaning(double Value, string? Text = null, Diagnostic? Problem = null);
}
