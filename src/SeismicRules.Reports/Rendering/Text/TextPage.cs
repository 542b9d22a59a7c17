using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Layout;

namespace SeismicRules.Reports.Rendering.Text;

/// <summary>Blocks as lines of text.</summary>
internal sealed class TextPage(PlainText plain, bool full)
{
    private const int DeepestIndent = 14;

    /// <summary>The headings of the sections that short output has passed over.</summary>
    public List<string> LeftOut { get; } = [];

    public List<string> Lines(IEnumerable<Block> blocks, int width, int level, bool spaced = true)
    {
        List<string> lines = [];
        foreach (var block in Outline.Shown(blocks))
        {
            var own = Lines(block, Math.Max(width, 30), level).ToList();
            if (spaced && lines.Count > 0 && own.Count > 0)
                lines.Add("");
            lines.AddRange(own);
        }

        return lines;
    }

    private static IEnumerable<string> Hanging(string lead, string text, int width) =>
        Wrapping.Wrap(text, width - lead.Length).Select((line, i) => (i == 0 ? lead : new string(' ', lead.Length)) + line);

    private static IEnumerable<string> Indented(string indent, IEnumerable<string> lines) => lines.Select(line => (indent + line).TrimEnd());

    private static IEnumerable<string> Titled(string title, IEnumerable<string> lines) => title.Length == 0 ? lines : lines.Prepend(PlainText.Clean(title));

    private IEnumerable<string> Lines(Block block, int width, int level) => block switch
    {
        Section section => Lines(section, width, level),
        Paragraph paragraph => Wrapping.Wrap(plain.Of(paragraph.Text), width),
        Notice notice => Hanging(notice.IsWarning ? plain.Options.Words("Warning: ", "Advertencia: ") : plain.Options.Words("Note: ", "Nota: "), plain.Of(notice.Text), width),
        BulletList list => list.Items.SelectMany(item => Hanging("• ", plain.Of(item), width)),
        DefinitionList list => TextTable.Lines(new("", [new(""), new("")], [.. list.Items.Select(item => new Row([Cell.Text(item.Term), Cell.Text(item.Text)]))]), plain, width),
        Table table => Titled(table.Caption, TextTable.Lines(table, plain, width)),
        Chart chart => Titled(chart.Title, TextChart.Draw(chart, plain, width)),
        Equation equation => Lines(equation, width),
        Calculation calculation => [
            .. Wrapping.Wrap(plain.Of(calculation.Heading) + (calculation.Clause.Length > 0 ? $" ({PlainText.Clean(calculation.Clause)})" : ""), width),
            .. Indented("  ", Lines(calculation.Working, width - 2, level, spaced: false))],
        Tree tree => Lines(tree, width, level),
        Listing listing => listing.Lines.Select(PlainText.Clean),
        SideBySide source => Lines(source, width),
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private List<string> Lines(Section section, int width, int level)
    {
        var heading = PlainText.Clean(section.Heading);
        if (!full && section.Role != SectionRole.Main && !section.AlwaysShown)
        {
            LeftOut.Add(heading);
            return [];
        }

        var body = Lines(section.Blocks, width, level + 1);
        return body.Count == 0 ? [] : [heading, new string(level == 1 ? '=' : '-', Math.Min(heading.Length, width)), .. body];
    }

    private IEnumerable<string> Lines(Equation equation, int width)
    {
        var (first, link) = (plain.Of(equation.First), $" {equation.Link} ");
        var whole = string.Join(link, equation.Steps.Select(plain.Of).Prepend(first));
        if (whole.Length <= width && !equation.Steps.Prepend(equation.First).Any(step => step is Cases))
            return [whole];
        var beside = equation.First is not Cases && first.Length <= width / 4 && !equation.Steps.IsEmpty;
        var indent = new string(' ', beside ? first.Length : 1);
        return [.. beside ? [] : Lines("", equation.First, width), .. equation.Steps.SelectMany((step, i) => Lines((beside && i == 0 ? first : indent) + link, step, width))];
    }

    private IEnumerable<string> Lines(string lead, MathNode step, int width) => step is Cases cases
        ? cases.Branches.SelectMany((branch, i) => Hanging(
            (i == 0 ? lead : new string(' ', lead.Length)) + "│ ", $"{plain.Of(branch.Value)}   {plain.Condition(branch)}{(branch.Taken ? "  ◄" : "")}", width))
        : Hanging(lead, plain.Of(step), width);

    private IEnumerable<string> Lines(Tree tree, int width, int level)
    {
        // For each open level, how many of its nodes are still to come: a line runs down beside them.
        List<int> pending = [];
        foreach (var (node, depth) in tree.Walk())
        {
            pending.RemoveRange(depth, pending.Count - depth);
            if (depth > 0)
                pending[^1]--;
            var rails = pending.TakeLast(DeepestIndent).Select(left => left > 0 ? "│  " : "   ").ToArray();
            var under = string.Concat(rails);
            var branch = depth == 0 ? "" : under[..^3] + (pending[^1] > 0 ? "├─ " : "└─ ");
            var inside = under + (node.Children.IsEmpty ? "  " : "│ ");
            foreach (var (index, line) in Wrapping.Wrap(plain.Of(node.Heading), Math.Max(width - inside.Length, 30)).Index())
                yield return (index == 0 ? branch : inside) + line;
            foreach (var line in Indented(inside, Lines(node.Body, width - inside.Length, level, spaced: false)))
                yield return line;
            pending.Add(node.Children.Length);
        }
    }

    // Side by side where both fit unbroken, and otherwise as a unified diff.
    private static IEnumerable<string> Lines(SideBySide source, int width)
    {
        var lines = source.Lines.Select(pair => new LinePair(pair.Left is null ? null : PlainText.Clean(pair.Left), pair.Right is null ? null : PlainText.Clean(pair.Right), pair.Changed)).ToArray();
        var (leftTitle, rightTitle) = (PlainText.Clean(source.LeftTitle), PlainText.Clean(source.RightTitle));
        var left = lines.Select(pair => pair.Left?.Length ?? 0).Append(leftTitle.Length).Max();
        var right = lines.Select(pair => pair.Right?.Length ?? 0).Append(rightTitle.Length).Max();
        if (left + right + 5 > width)
            return [$"- {leftTitle}", $"+ {rightTitle}", .. UnifiedDiff.Lines(lines)];
        return [
            $"  {leftTitle.PadRight(left)} │ {rightTitle}",
            $"  {new string('─', left)}─┼─{new string('─', right)}",
            .. lines.Select(pair => $"{(pair.Changed ? '*' : ' ')} {(pair.Left ?? "").PadRight(left)} │ {pair.Right}".TrimEnd())];
    }
}
