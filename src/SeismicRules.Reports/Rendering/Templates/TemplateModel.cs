using Scriban.Runtime;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Charts;
using SeismicRules.Reports.Rendering.Layout;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>The report as a template sees it: plain data, with no way back to a .NET object. docs/templates.md lists its members.</summary>
internal sealed class TemplateModel(IDialect dialect)
{
    private const int DeepestNesting = 12;

    private readonly Outline outline = new(dialect.Plain.Options);

    /// <summary>About the characters that the report holds, which set the template's limits.</summary>
    public long Size { get; private set; }

    public ScriptObject Of(Report report) => new()
    {
        ["kind"] = report.Kind,
        ["lang"] = report.Options.Lang == Lang.Es ? "es" : "en",
        ["title"] = report.Title,
        ["subtitle"] = report.Subtitle,
        ["blocks"] = Of(report.Blocks, level: 1),
    };

    private static string Name(Enum value) => value.ToString().ToLowerInvariant();

    private ScriptArray Each<T>(IEnumerable<T> items, Func<T, object> convert)
    {
        var array = new ScriptArray(items.Select(convert));
        Size += 20 * array.Count;
        return array;
    }

    private Markup Written(string text, Func<string> plain)
    {
        Size += text.Length;
        return new(text, plain);
    }

    private Markup Of(Prose prose) => Written(dialect.Of(prose), () => dialect.Plain.Of(prose));

    private ScriptArray Of(IEnumerable<Block> blocks, int level) => Each(Outline.Shown(blocks), block => Of(block, level));

    private ScriptObject Of(Block block, int level) => block switch
    {
        Section section => new()
        {
            ["type"] = "section",
            ["number"] = outline.Number(section, level),
            ["level"] = level,
            ["role"] = Name(section.Role),
            ["heading"] = section.Heading,
            ["blocks"] = Of(section.Blocks, level + 1),
        },
        Paragraph paragraph => new() { ["type"] = "paragraph", ["style"] = Name(paragraph.Style), ["text"] = Of(paragraph.Text) },
        Notice notice => new() { ["type"] = "notice", ["warning"] = notice.IsWarning, ["text"] = Of(notice.Text) },
        BulletList list => new() { ["type"] = "list", ["items"] = Each(list.Items, Of) },
        DefinitionList list => new()
        {
            ["type"] = "definitions",
            ["items"] = Each(list.Items, item => new ScriptObject { ["term"] = Of(item.Term), ["text"] = Of(item.Text), ["mark"] = item.Mark }),
        },
        Table table => Of(table, outline.Label(table)),
        Chart chart => new()
        {
            ["type"] = "chart",
            ["label"] = outline.NextChartLabel(),
            ["title"] = chart.Title,
            ["drawing"] = Written(dialect.Of(chart), () => chart.Title),
            ["data"] = Of(ChartData.ToTable(chart, dialect.Plain.Options) with { Caption = "" }, ""),
        },
        Equation equation => new()
        {
            ["type"] = "equation",
            ["math"] = Written(dialect.Of(equation), () => dialect.Plain.Of(Sequence.Join(equation.Link, equation.Steps.Prepend(equation.First)))),
        },
        Calculation entry => new() { ["type"] = "calculation", ["heading"] = Of(entry.Heading), ["clause"] = entry.Clause, ["blocks"] = Of(entry.Working, level) },
        Tree tree => Of(tree, level),
        Listing listing => new() { ["type"] = "source", ["listing"] = Written(dialect.Of(listing), () => string.Join('\n', listing.Lines.Select(PlainText.Clean))) },
        SideBySide source => new() { ["type"] = "source", ["listing"] = Written(dialect.Of(source), () => string.Join('\n', UnifiedDiff.Lines(source.Lines))) },
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    // A flat list spares templates a recursion as deep as the longest chain of steps.
    private ScriptObject Of(Tree tree, int level)
    {
        var steps = tree.Walk().Select(step => (step.Node, Depth: Math.Min(step.Depth, DeepestNesting))).ToArray();
        return new()
        {
            ["type"] = "tree",
            ["nodes"] = Each(steps.Index(), step => new ScriptObject
            {
                ["depth"] = step.Item.Depth,
                ["next_depth"] = step.Index + 1 < steps.Length ? steps[step.Index + 1].Depth : 0,
                ["heading"] = Of(step.Item.Node.Heading),
                ["blocks"] = Of(step.Item.Node.Body, level),
            }),
        };
    }

    private ScriptObject Of(Table table, string label) => new()
    {
        ["type"] = "table",
        ["label"] = label,
        ["caption"] = table.Caption,
        ["panels"] = Each(new Grid(table, dialect.Plain).Panels(Grid.PageWidth), Of),
    };

    private ScriptObject Of(Grid grid) => new()
    {
        ["has_heads"] = grid.HasHeads,
        ["groups"] = Each(grid.Groups, group => new ScriptObject { ["head"] = group.Text, ["span"] = group.Span }),
        ["columns"] = Each(Enumerable.Range(0, grid.Count), c => new ScriptObject
        {
            ["head"] = Of(grid.HeadProse(c)),
            ["group"] = grid.Table.Columns[c].Group,
            ["numeric"] = grid.IsNumeric[c],
        }),
        ["rows"] = Each(grid.Table.Rows, row => new ScriptObject
        {
            ["kind"] = Name(row.Kind),
            ["cells"] = Each(row.Cells.Take(grid.Count).Index(), cell => Of(grid, cell.Item, cell.Index)),
        }),
    };

    private ScriptObject Of(Grid grid, Cell cell, int column) => new()
    {
        ["kind"] = Name(cell.Kind),
        ["text"] = Of(grid.Content(cell, column)),
        ["numeric"] = grid.IsNumeric[column],
        ["short"] = cell.Kind == CellKind.Text && grid.Text(cell, column) is { Length: <= Grid.Readable } text && text.Contains(' ', StringComparison.Ordinal),
        ["value"] = cell.Figure?.Value,
        ["unit"] = cell.Figure?.Unit,
        ["emphasis"] = cell.Emphasis == Emphasis.None ? null : Name(cell.Emphasis),
        ["ruleset"] = cell.Result?.RuleSet,
        ["key"] = cell.Result?.Key,
    };
}
