namespace SeismicRules.Data.Tables;

/// <summary>Counts the numbers that show their decimal mark beyond doubt, to settle those that do not.</summary>
internal sealed class MarkTally
{
    // One slip among many does not make a column doubtful.
    private const int Overwhelming = 9;

    public long Points { get; private set; }

    public long Commas { get; private set; }

    public bool IsEmpty => Points + Commas == 0;

    public DecimalMark Verdict =>
        Points > Overwhelming * Commas ? DecimalMark.Point : Commas > Overwhelming * Points ? DecimalMark.Comma : DecimalMark.Unknown;

    /// <summary>Counts a cell that was typed as text. One that Excel stored as a number says nothing of how its author types.</summary>
    public void Add(ReadOnlySpan<char> cell)
    {
        if (!Numeral.TryRead(cell, out var numeral) || numeral.IsAmbiguous || cell[numeral.Length..] is ['.' or ',' or '-' or '/', ..])
            return;
        Points += numeral.Mark == DecimalMark.Point ? 1 : 0;
        Commas += numeral.Mark == DecimalMark.Comma ? 1 : 0;
    }
}
