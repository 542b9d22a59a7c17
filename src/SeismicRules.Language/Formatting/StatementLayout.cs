using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Formatting;

/// <summary>Breaks one statement into indented lines. The layout places attributes, fields and rows; the author breaks formulas and texts.</summary>
internal sealed class StatementLayout
{
    private readonly List<Line> lines = [];
    private readonly List<Line> rows = [];
    private readonly Dictionary<SyntaxToken, Line> lineOf = [];
    private readonly HashSet<SyntaxToken> chainedIfs = [];
    private bool blockIsOpen;
    private int rowEnd;

    public static List<Line> Of(StatementSyntax statement)
    {
        var layout = new StatementLayout();
        foreach (var slot in Slot.AllOf(statement))
            layout.Place(slot);
        Line.Align(layout.rows);
        return layout.lines;
    }

    private void Place(Slot slot)
    {
        var trivia = Trivia.Before(slot.Token);
        if (slot.Parent is null)
            lines.Add(new Line(0, slot.Token, HoldsFormulas(slot.Starts)));
        else if (trivia.HasComments || Breaks(slot))
            StartLine(slot, trivia);
        else
            Continue(slot);
        lineOf[slot.Token] = lines[^1].Append(slot.Token.Text);

        if (slot.IsBlockBrace && slot.Token.Is("{"))
            blockIsOpen = IsWrittenOpen(slot);
        if (slot.Starts is IfSyntax && slot.Previous!.Is("else") && StartsItsLine(slot.Previous))
            chainedIfs.Add(slot.Token);
        if (slot.StartsRow)
        {
            rows.Add(lines[^1]);
            rowEnd = slot.Starts!.Tokens.Last(token => token.Is("|")).Span.End;
        }
    }

    private void Continue(Slot slot)
    {
        if (slot.IsBar && rows[^1] == lines[^1])
            lines[^1].EndCell();
        lines[^1].Append(Spacing.HasSpace(slot) ? " " : "");
    }

    private void StartLine(Slot slot, Trivia trivia)
    {
        var indent = IndentOf(slot);
        var isItem = slot.StartsItem || slot.StartsRow || slot.Starts is ColumnSyntax;
        var closesBlock = slot.IsBlockBrace && slot.Token.Is("}");
        if (trivia.Trailing is not null)
            lines[^1].Append(" ").Append(trivia.Trailing);

        // Blank lines may group the fields, options or rows, and stand nowhere else.
        var count = lines.Count;
        void Blank(bool written)
        {
            if (written && (isItem || closesBlock) && (lines.Count > count || !slot.Previous!.Is("{")))
                lines.Add(new Line(0));
        }

        foreach (var comment in trivia.Comments)
        {
            Blank(comment.FollowsBlankLine);
            lines.Add(new Line(closesBlock ? indent + Line.Step : indent).Append(comment.Text));
        }

        Blank(trivia.EndsInBlankLine && !closesBlock);
        lines.Add(new Line(indent, slot.Token, isItem && HoldsFormulas(slot.Starts)));
    }

    private bool Breaks(Slot slot) => slot switch
    {
        { StartsRow: true } or { Starts: ColumnSyntax } => true,
        { StartsItem: true } => blockIsOpen,
        { IsBlockBrace: true } => slot.Token.Is("}") && blockIsOpen,
        _ when StartsOwnAttribute(slot) && slot.Parent is not (OptionSyntax or ColumnSyntax) => true,
        _ => slot.Token.StartsLine && slot.Token.Span.Start >= rowEnd && !MustJoin(slot),
    };

    private int IndentOf(Slot slot)
    {
        var parent = slot.Parent!;
        var line = lineOf[parent.First];
        var aligned = line.First == parent.First ? line.Indent : line.Hang;
        return parent switch
        {
            _ when slot.StartsItem || slot.StartsRow || slot.Starts is ColumnSyntax || StartsOwnAttribute(slot) => line.Indent + Line.Step,
            _ when slot.Starts is null && slot.Token.Text is "{" or "}" or ")" or "]" => line.Indent,
            WordingSyntax when line.First == parent.First => line.Indent,
            BinarySyntax => aligned,
            IfSyntax when slot.Starts is not null => lineOf[slot.Previous!].Hang,
            IfSyntax when slot.Token.Is("else") && chainedIfs.Contains(parent.First) => line.Indent,
            IfSyntax => aligned,
            _ => line.Hang,
        };
    }

    private bool StartsItsLine(SyntaxToken token) => lineOf[token].First == token;

    // The clause in "renumber" is an attribute without a keyword, and stays beside its name.
    private static bool StartsOwnAttribute(Slot slot) =>
        slot is { Starts: AttributeSyntax, Parent: StatementSyntax, Token.Kind: TokenKind.Name };

    private static bool HoldsFormulas(SyntaxNode? node) =>
        ((node as ChangeSyntax)?.Declaration ?? node) is not (NoteSyntax or ChapterSyntax or OptionSyntax or ColumnSyntax or RewordSyntax or RowSyntax);

    private static bool MustJoin(Slot slot) => slot.Token.Text is "," or ":" || slot.Parent is UnitSyntax;

    // Fields always take a line each. Other items share the line of their braces if the author wrote them all there.
    private static bool IsWrittenOpen(Slot brace)
    {
        if (brace.Token.Next.Is("}"))
            return Trivia.Before(brace.Token.Next).HasComments;
        if (brace.Parent is ListSyntax)
            return true;
        var depth = 1;
        for (var token = brace.Token.Next; depth > 0; token = token.Next)
        {
            if (token.StartsLine)
                return true;
            depth += token.Is("{") ? 1 : token.Is("}") ? -1 : 0;
        }

        return false;
    }
}
