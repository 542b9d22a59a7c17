using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Formatting;

/// <summary>Joins the statements of a file, with the comments and blank lines between them.</summary>
internal static class Printer
{
    public static string Print(SyntaxTree tree)
    {
        var lines = new List<Line>();
        var followsLong = false;
        foreach (var statement in tree.Statements)
        {
            var own = StatementLayout.Of(statement);
            var trivia = Trivia.Before(statement.First);

            // Statements of one line may stand together, as a run of units or of repeals does.
            var needsBlank = (followsLong || own.Count > 1) && !trivia.HasBlankLine;
            AddComments(lines, trivia, needsBlank, mayIndent: followsLong && !needsBlank);
            if (trivia.EndsInBlankLine)
                AddBlank(lines);
            lines.AddRange(own);
            followsLong = own.Count > 1;
        }

        AddComments(lines, Trivia.Before(tree.EndOfFile), startWithBlank: false, mayIndent: followsLong);
        var lineEnd = LineEndOf(tree.Source.Text);
        return string.Concat(lines.Select(line => line + lineEnd));
    }

    // An indented comment right under a statement, such as a row that was struck out, stays with it.
    private static void AddComments(List<Line> lines, Trivia trivia, bool startWithBlank, bool mayIndent)
    {
        if (trivia.Trailing is not null)
            lines[^1].Append(" ").Append(trivia.Trailing);
        if (startWithBlank)
            AddBlank(lines);
        foreach (var comment in trivia.Comments)
        {
            if (comment.FollowsBlankLine)
                AddBlank(lines);
            mayIndent &= comment.IsIndented && !comment.FollowsBlankLine;
            lines.Add(new Line(mayIndent ? Line.Step : 0).Append(comment.Text));
        }
    }

    private static void AddBlank(List<Line> lines)
    {
        if (lines.Count > 0)
            lines.Add(new Line(0));
    }

    private static string LineEndOf(string text) => text.IndexOf('\n', StringComparison.Ordinal) is > 0 and var end && text[end - 1] == '\r' ? "\r\n" : "\n";
}
