namespace SeismicRules.Language.Text;

/// <summary>A place in a file: a span of its text, a cell of a table, or the file as a whole.</summary>
public sealed class Location
{
    private readonly (int Line, int Column) position;

    internal Location(SourceText source, TextSpan span)
    {
        Path = source.Path;
        Source = source;
        Span = span;
    }

    /// <summary>A place whose text is not at hand. Line 0 stands for the whole file.</summary>
    internal Location(string path, int line = 0, int column = 0)
    {
        Path = path;
        position = (line, column);
    }

    public string Path { get; }

    public int Line => (Source?.PositionOf(Span.Start) ?? position).Line;

    public int Column => (Source?.PositionOf(Span.Start) ?? position).Column;

    internal SourceText? Source { get; }

    internal TextSpan Span { get; }

    public override string ToString() => Line == 0 ? Path : $"{Path}({Line},{Math.Max(Column, 1)})";
}
