using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering.Charts;

namespace SeismicRules.Reports.Rendering.Text;

/// <summary>A chart drawn in characters, for the terminal and for Markdown, which cannot hold a picture in its one file.</summary>
internal static class TextChart
{
    private const string Symbols = "●○▲□◆×▼+";
    private const string Shades = "█░▓▒";
    private const char LimitSymbol = '¦';
    private const char MarkSymbol = '◉';
    private const int Rows = 16;

    public static IEnumerable<string> Draw(Chart chart, PlainText plain, int width) => Plot.Of(chart, plain.Options) switch
    {
        CurvePlot curves => Draw(curves, plain.Options.DecimalMark, Math.Clamp(width - 16, 20, 64)),
        var bars => Draw((BarPlot)bars, plain, width),
    };

    private static IEnumerable<string> Draw(BarPlot plot, PlainText plain, int width)
    {
        var length = Math.Clamp(width / 3, 10, 36);
        var (low, high) = (plot.Bars.Select(bar => bar.To).Append(0).Min(), plot.Bars.Select(bar => bar.To).Append(0).Max());
        var scale = plot.Value with { Min = low, Max = high > low ? high : low + 1 };
        var bars = plot.Bars.ToDictionary(bar => (bar.Category, bar.Series));
        var rows = plot.Categories.SelectMany((name, c) => plot.Series.Select((series, s) => new Row(
        [
            Cell.Text(s == 0 ? name : ""),
            .. plot.Series.Length > 1 ? [Cell.Text(series)] : Array.Empty<Cell>(),
            .. bars.TryGetValue((c, s), out var bar) ? [Cell.Number(bar.Shown), Cell.Text(Stroke(bar, scale, length))] : Array.Empty<Cell>(),
        ])));
        ImmutableArray<Column> columns = [new(plot.Across ?? ""), .. plot.Series.Length > 1 ? [new("")] : Array.Empty<Column>(), new(plot.Value.Title), new("")];
        return TextTable.Lines(new Table("", columns, [.. rows]), plain, width).Select(line => line.Replace('\u00A0', ' ').TrimEnd());
    }

    // Led by no-break spaces, so that the table does not wrap it.
    private static string Stroke(PlotBar bar, Scale scale, int length)
    {
        var (from, to) = ((int)Math.Round(scale.Share(Math.Min(bar.From, bar.To)) * length), (int)Math.Round(scale.Share(Math.Max(bar.From, bar.To)) * length));
        var shade = bar.Shown.Signed ? '▒' : Shades[bar.Series % Shades.Length];
        return new string('\u00A0', from) + (to > from ? new string(shade, to - from) : bar.From == bar.To ? "" : "▏");
    }

    private static IEnumerable<string> Draw(CurvePlot plot, DecimalMark mark, int columns)
    {
        var ticks = Math.Max(1, (int)Math.Round((plot.Y.Max - plot.Y.Min) / plot.Y.Step));
        var rowsPerTick = plot.Levels.IsEmpty ? Math.Max(1, Rows / ticks) : 1;
        var rows = plot.Y.Step == 1 || plot.Levels.IsEmpty ? ticks * rowsPerTick : Rows;
        var canvas = Enumerable.Range(0, rows + 1).Select(_ => new string(' ', columns + 1).ToCharArray()).ToArray();
        void Put(double x, double y, char symbol) => canvas[(int)Math.Round(plot.Y.Share(y) * rows)][(int)Math.Round(plot.X.Share(x) * columns)] = symbol;

        var drawn = 0;
        var symbols = plot.Curves.Select(curve => curve.Style == SeriesStyle.Limit ? LimitSymbol : Symbols[drawn++ % Symbols.Length]).ToArray();
        foreach (var (index, curve) in plot.Curves.Index().OrderBy(item => item.Item.Style != SeriesStyle.Limit))
        {
            var joined = curve.Style != SeriesStyle.Markers && (plot.Levels.IsEmpty || curve.Style == SeriesStyle.Limit);
            foreach (var (from, to) in curve.Points.Zip(curve.Points.Skip(1).Append(Point.Gap)).Where(pair => !pair.First.IsGap))
            {
                Put(from.X, from.Y, symbols[index]);
                for (var step = 1; joined && !to.IsGap && step < columns; step++)
                    Put(from.X + ((to.X - from.X) * step / columns), from.Y + ((to.Y - from.Y) * step / columns), symbols[index]);
            }
        }

        foreach (var marked in plot.Marked)
            Put(marked.At.X, marked.At.Y, MarkSymbol);

        var labels = Enumerable.Range(0, rows + 1).Select(row => row % rowsPerTick == 0 ? plot.YLabel(plot.Y.Min + ((plot.Y.Max - plot.Y.Min) * row / rows), mark) : "").ToArray();
        var margin = labels.Max(label => label.Length);
        yield return plot.Y.Title;
        for (var row = rows; row >= 0; row--)
        {
            if (plot.Levels.IsEmpty || labels[row].Length > 0)
                yield return $"{labels[row].PadLeft(margin)} {(labels[row].Length > 0 ? '┤' : '│')}{new string(canvas[row]).TrimEnd()}";
        }

        var (rule, numbers) = Ruler(plot.X, mark, columns);
        yield return $"{new string(' ', margin)} └{rule}";
        yield return $"{new string(' ', margin + 2)}{numbers}";
        yield return $"{new string(' ', margin + 2)}{plot.X.Title}";
        foreach (var (index, curve) in plot.Curves.Index().Where(item => item.Item.Name.Length > 0))
            yield return $"{symbols[index]} {curve.Name}";
        foreach (var label in plot.Marked.Select(marked => marked.Label).Where(label => label.Length > 0).Distinct())
            yield return $"{MarkSymbol} {label}";
    }

    private static (string Rule, string Numbers) Ruler(Scale scale, DecimalMark mark, int columns)
    {
        var (rule, numbers) = (new string('─', columns + 1).ToCharArray(), "");
        for (var tick = 0; tick <= Math.Round((scale.Max - scale.Min) / scale.Step); tick++)
        {
            var value = scale.Min + (tick * scale.Step);
            var column = (int)Math.Round(scale.Share(value) * columns);
            if (tick > 0 && column <= numbers.Length)
                continue;
            rule[column] = '┬';
            numbers = numbers.PadRight(column) + scale.Label(value, mark);
        }

        return (new string(rule), numbers);
    }
}
