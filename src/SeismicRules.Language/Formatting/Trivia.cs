using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Formatting;

/// <summary>A comment on a line of its own.</summary>
internal sealed record Comment(string Text, bool FollowsBlankLine, bool IsIndented);

/// <summary>What the layout keeps of the text before a token: its comments and blank lines.</summary>
/// <param name="Trailing">The comment that ends the line of the token before.</param>
internal sealed record Trivia(string? Trailing, List<Comment> Comments, bool EndsInBlankLine)
{
    private static readonly Trivia None = new(null, [], false);

    public bool HasComments => Trailing is not null || Comments.Count > 0;

    public bool HasBlankLine => EndsInBlankLine || Comments.Exists(comment => comment.FollowsBlankLine);

    public static Trivia Before(SyntaxToken token)
    {
        if (token.LeadingTrivia is "" or " ")
            return None;
        var lines = token.LeadingTrivia.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        var startsFile = token.Span.Start == token.LeadingTrivia.Length;
        var comments = new List<Comment>();
        var blank = false;
        for (var i = startsFile ? 0 : 1; i < lines.Length; i++)
        {
            var text = CommentIn(lines[i]);
            if (text is not null)
                comments.Add(new Comment(text, blank, IsIndented: !lines[i].StartsWith('/')));

            // The last line is the token's own.
            blank = text is null && (blank || i < lines.Length - 1);
        }

        return new Trivia(startsFile ? null : CommentIn(lines[0]), comments, blank);
    }

    private static string? CommentIn(string line) => line.IndexOf('/', StringComparison.Ordinal) is >= 0 and var start ? line[start..].TrimEnd() : null;
}
