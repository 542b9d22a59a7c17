using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Charts;
using SeismicRules.Reports.Rendering.Layout;

namespace SeismicRules.Reports.Rendering.Sheets;

/// <summary>A workbook: the report's text on the first sheet, then a sheet for each table and for the data of each chart.</summary>
internal sealed class ExcelRenderer : IReportRenderer
{
    public void Render(Report report, RenderOptions options, Stream output)
    {
        var plain = new PlainText(report.Options);
        var plan = new Plan(plain);
        var first = plan.Name(report.Options.Words("Report", "Informe"));
        plan.Lines.AddRange([(PlainText.Clean(report.Title), Look.Title), (PlainText.Clean(report.Subtitle), Look.State)]);
        plan.Add(report.Blocks, report.Options.Words("Summary", "Resumen"));
        Workbook.Write(output, plain, async book =>
        {
            await book.AddText(first, plan.Lines);
            foreach (var (name, table) in plan.Sheets)
                await book.AddTable(name, FlatTable.Of(table, plain));
        });
    }

    private sealed class Plan(PlainText plain)
    {
        private const int LongestName = 31;

        // Excel keeps this name for itself.
        private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { "History" };

        public List<(string Text, Look Look)> Lines { get; } = [];

        public List<(string Name, Table Table)> Sheets { get; } = [];

        public string Name(string wanted)
        {
            var allowed = string.Concat(PlainText.Clean(wanted).Select(c => c switch { '[' => '(', ']' => ')', ':' or '*' or '?' or '/' or '\\' or '\'' => ' ', _ => c }));
            var stem = string.Join(' ', allowed.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty(plain.Options.Words("Table", "Tabla")));
            return Enumerable.Range(1, int.MaxValue - 1)
                .Select(n => n == 1 ? "" : $" ({n})")
                .Select(suffix => Wrapping.Wrap(stem, LongestName - suffix.Length)[0] + suffix)
                .First(names.Add);
        }

        public void Add(IEnumerable<Block> blocks, string heading)
        {
            foreach (var block in blocks)
            {
                switch (block)
                {
                    case Section section when section.Blocks.Length > 0:
                        Lines.AddRange([("", Look.Body), (PlainText.Clean(section.Heading), Look.Heading)]);
                        Add(section.Blocks, section.Heading);
                        break;
                    case Table table:
                        AddSheet(table, heading);
                        break;
                    case Chart chart:
                        AddSheet(ChartData.ToTable(chart, plain.Options), heading);
                        break;
                    default:
                        Lines.AddRange(Text(block, ""));
                        break;
                }
            }
        }

        private void AddSheet(Table table, string heading)
        {
            var caption = table.Caption.Length > 0 ? table.Caption : heading;
            var name = Name(caption);
            Sheets.Add((name, table));
            Lines.Add(($"{PlainText.Clean(caption)}: {plain.Options.Words($"see the sheet “{name}”", $"véase la hoja «{name}»")}.", Look.State));
        }

        private IEnumerable<(string, Look)> Text(Block block, string indent) => block switch
        {
            Paragraph paragraph => [(indent + plain.Of(paragraph.Text), Look.Body)],
            Notice notice => [(indent + plain.Of(notice.Text), Look.Highlighted)],
            BulletList list => list.Items.Select(item => ($"{indent}• {plain.Of(item)}", Look.Body)),
            DefinitionList list => list.Items.Select(item => ($"{indent}{plain.Of(item.Term)}: {plain.Of(item.Text)}", Look.Body)),
            Equation equation => [(indent + plain.Of(Sequence.Join(equation.Link, equation.Steps.Prepend(equation.First))), Look.Body)],
            Calculation calculation => calculation.Working.SelectMany(inner => Text(inner, indent + "    "))
                .Prepend((indent + plain.Of(calculation.Heading) + (calculation.Clause.Length > 0 ? $" ({PlainText.Clean(calculation.Clause)})" : ""), Look.Total)),
            Tree tree => tree.Walk().SelectMany(step => step.Node.Body.SelectMany(inner => Text(inner, Indent(step.Depth + 1)))
                .Prepend((Indent(step.Depth) + plain.Of(step.Node.Heading), Look.Total))),
            Listing listing => listing.Lines.Select(line => (indent + PlainText.Clean(line), Look.Body)),
            SideBySide source => UnifiedDiff.Lines([new(source.LeftTitle, source.RightTitle, true), new("", "", false), .. source.Lines]).Select(line => (indent + line, Look.Body)),

            // The row of a look-up belongs with its working, and would be lost among dozens of one-row sheets.
            Table table when FlatTable.Of(table, plain) is var flat => flat.Rows.Select(row =>
                (indent + string.Join("; ", flat.Heads.Zip(row.Cells, (head, cell) => $"{head}: {(cell.Figure is { } figure ? plain.Number(figure) : plain.Of(cell.Content))}")), Look.Body)),
            _ => [],
        };

        private static string Indent(int depth) => new(' ', 4 * Math.Min(depth, 12));
    }
}
