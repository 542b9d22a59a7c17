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

    /// <summary>The file, as it was named when it was read.</summary>
    public string Path { get; }

    /// <summary>Counted from 1, or 0 for the whole file.</summary>
    public int Line => (Source?.PositionOf(Span.Start) ?? position).Line;

    /// <summary>Counted from 1, or 0 for the whole line.</summary>
    public int Column => (Source?.PositionOf(Span.Start) ?? position).Column;

    internal SourceText? Source { get; }

    internal TextSpan Span { get; }

    /// <summary>The place as <c>path(line,column)</c>.</summary>
    public override string ToString() => Line == 0 ? Path : $"{Path}({Line},{Math.Max(Column, 1)})";
}
