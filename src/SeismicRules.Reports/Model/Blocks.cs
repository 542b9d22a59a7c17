namespace SeismicRules.Reports.Model;

/// <summary>A part of a report that stands on its own lines. <see cref="Table"/> and <see cref="Chart"/> are blocks too.</summary>
internal abstract record Block
{
    /// <summary>The blocks and all that they hold, in reading order.</summary>
    public static IEnumerable<Block> Flatten(IEnumerable<Block> blocks) => blocks.SelectMany(block => Flatten(block.Children).Prepend(block));

    protected virtual IEnumerable<Block> Children => [];
}

internal enum SectionRole
{
    Main,

    /// <summary>Left out on the terminal unless the whole report is asked for.</summary>
    Detail,

    /// <summary>A detail that comes last, and is lettered rather than numbered.</summary>
    Appendix,
}

/// <summary>Sections nest, and renderers number them. One with no blocks is left out.</summary>
internal sealed record Section(string Heading, ImmutableArray<Block> Blocks, SectionRole Role = SectionRole.Main) : Block
{
    /// <summary>Keeps an appendix in the terminal's short output.</summary>
    public bool AlwaysShown { get; init; }

    protected override IEnumerable<Block> Children => Blocks;
}

internal enum ParagraphStyle
{
    Body,

    /// <summary>The answer that a report opens with.</summary>
    Lead,

    /// <summary>Small print.</summary>
    Note,
}

internal sealed record Paragraph(Prose Text, ParagraphStyle Style = ParagraphStyle.Body) : Block;

/// <summary>Something that the reader must not miss, set apart from the text.</summary>
internal sealed record Notice(Prose Text, bool IsWarning = false) : Block;

internal sealed record BulletList(ImmutableArray<Prose> Items) : Block;

/// <summary>Terms with their explanations: marks, or what reproduces a report.</summary>
internal sealed record DefinitionList(ImmutableArray<Definition> Items) : Block;

internal sealed record Definition(Prose Term, Prose Text)
{
    /// <summary>Makes this the target of each <see cref="MarkReference"/> with the same text.</summary>
    public string? Mark { get; init; }
}

/// <summary>Steps with what each rests on, one inside another.</summary>
internal sealed record Tree(ImmutableArray<TreeNode> Roots) : Block
{
    protected override IEnumerable<Block> Children => Walk().SelectMany(step => step.Node.Body);

    /// <summary>The nodes in reading order. It does not recurse, as a chain of steps may be thousands long.</summary>
    public IEnumerable<(TreeNode Node, int Depth)> Walk()
    {
        var pending = new Stack<(TreeNode Node, int Depth)>(Roots.Reverse().Select(root => (root, 0)));
        while (pending.TryPop(out var step))
        {
            yield return step;
            foreach (var child in step.Node.Children.Reverse())
                pending.Push((child, step.Depth + 1));
        }
    }
}

/// <param name="Body">What stands under the heading and before the children, such as an equation.</param>
internal sealed record TreeNode(Prose Heading, ImmutableArray<Block> Body, ImmutableArray<TreeNode> Children);

/// <summary>A formula, then each of <paramref name="Steps"/> after an equals sign, broken into lines where it is long.</summary>
internal sealed record Equation(MathNode First, ImmutableArray<MathNode> Steps) : Block
{
    /// <summary>The sign before each step. A check goes from symbols to numbers to its verdict by an arrow.</summary>
    public string Link { get; init; } = "=";
}

/// <summary>An entry of a calculation sheet: what is worked out, under which clause, and the working.</summary>
internal sealed record Calculation(Prose Heading, string Clause, ImmutableArray<Block> Working) : Block
{
    protected override IEnumerable<Block> Children => Working;
}

/// <summary>A piece of source text, whose lines and spaces are kept.</summary>
internal sealed record Listing(ImmutableArray<string> Lines) : Block;

/// <summary>Two versions of a piece of source text, line beside line.</summary>
internal sealed record SideBySide(string LeftTitle, string RightTitle, ImmutableArray<LinePair> Lines) : Block;

/// <summary>A side is null where that version has no such line.</summary>
internal sealed record LinePair(string? Left, string? Right, bool Changed);
