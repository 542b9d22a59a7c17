namespace SeismicRules.Data.Tables;

/// <summary>
/// A run of whole rows. Cutting a file into blocks is quick and sequential; the work of reading one can be done on any thread.
/// Disposing it gives its memory to the next.
/// </summary>
internal abstract class RowBlock : IDisposable
{
    /// <summary>Rows that start before this line are left out: titles and heads.</summary>
    public int FromLine { get; set; }

    /// <summary>The share of the sheet that has been read with this block, from 0 to 1.</summary>
    public double Progress { get; set; }

    public abstract RowCursor Rows();

    public abstract void Dispose();
}
