namespace SeismicRules.Language.Text;

/// <summary>A run of characters in a source text; <see cref="End"/> is one past the last.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    public bool Touches(int position) => Start <= position && position <= End;

    public TextSpan Through(TextSpan last) => new(Start, last.End);
}
