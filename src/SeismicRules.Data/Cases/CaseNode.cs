using SeismicRules.Data.Tables;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Cases;

/// <summary>A piece of a case file as it was written. Values stay text until the type of their input says what they mean.</summary>
internal abstract class CaseNode(Location location)
{
    public Location Location { get; } = location;
}

/// <summary>A blank value has no text: it gives nothing, and under <c>for</c> it takes back what was given.</summary>
internal sealed class CaseScalar(string text, Location location) : CaseNode(location)
{
    public string Text { get; } = text;

    public bool IsBlank => Text.Length == 0;

    /// <summary>Set where the value stands on a workbook's sheet of inputs.</summary>
    public CellContext? Cell { get; init; }
}

/// <summary>What a sheet says about a value besides its text: how it is stored, the unit beside it, and the decimal mark of its column.</summary>
internal sealed record CellContext(CellKind Kind, string Unit, DecimalMark Mark);

internal sealed class CaseSequence(IReadOnlyList<CaseNode> items, Location location) : CaseNode(location)
{
    public IReadOnlyList<CaseNode> Items { get; } = items;
}

internal sealed record CaseEntry(CaseScalar Key, CaseNode Value);

internal sealed class CaseMapping(IReadOnlyList<CaseEntry> entries, Location location) : CaseNode(location)
{
    public IReadOnlyList<CaseEntry> Entries { get; } = entries;
}

/// <summary>The rows of a list, still in their file or sheet.</summary>
internal sealed class CaseTable(TableSource source, string? sheet, Location location) : CaseNode(location)
{
    public TableSource Source { get; } = source;

    /// <summary>The sheet, where the table is part of a workbook that is the case.</summary>
    public string? Sheet { get; } = sheet;
}

/// <summary>A cell that has been read already, because only its column could say what it means.</summary>
internal sealed class CaseValue(double value, Location location) : CaseNode(location)
{
    public double Value { get; } = value;
}
