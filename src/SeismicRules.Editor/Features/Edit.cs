using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

/// <summary>Text to put in the place of a span.</summary>
internal sealed record Edit(Location At, string Text)
{
    /// <summary>The text of a file after edits that do not overlap.</summary>
    public static string Apply(SourceText source, IEnumerable<Edit> edits)
    {
        var result = new System.Text.StringBuilder();
        var done = 0;
        foreach (var edit in edits.Where(edit => edit.At.Source == source).OrderBy(edit => edit.At.Span.Start))
        {
            result.Append(source.Text, done, edit.At.Span.Start - done).Append(edit.Text);
            done = edit.At.Span.End;
        }

        return result.Append(source.Text, done, source.Text.Length - done).ToString();
    }
}
