using SeismicRules.Reports.Model;

namespace SeismicRules.Tests.Reports;

/// <summary>A made-up report with every kind of block, formula and chart.</summary>
internal static class SampleReport
{
    /// <param name="name">Stands in every place where a user's text can.</param>
    public static Report Build(string name = "Office block", ReportOptions? options = null)
    {
        options ??= new ReportOptions();
        return new Report("sample", name, options,
        [
            new Paragraph($"{new Strong(name)}: {new Identifier("V", "x")} is {Figure.Of(344.375, "tonf")}{new MarkReference("R1")} under {new Code("sample@2")}.", ParagraphStyle.Lead),
            new Notice(name, IsWarning: true),
            Results(name, options),
            new Section("Charts", Charts(name), SectionRole.Detail),
            new Section(name, [new Section("Formulas", Calculations(name)), new Section("Nothing", [])]),
            new Section("Steps", [new Tree([Step(name, Step("Zone factor", Step("Zone")), Step("Weight"))])]),
            new Section("Source", [new SideBySide(name, "sample@2", [new("let Z = 0.3", "let Z = 0.25", true), new("  unit m", "  unit m", false), new(null, name, true)])]),
            new Section("Marks", [new BulletList([name, "Second item"]), new DefinitionList([new("R1", name) { Mark = "R1" }])], SectionRole.Appendix),
        ])
        {
            Subtitle = name,
        };
    }

    private static TreeNode Step(string name, params ImmutableArray<TreeNode> children) =>
        new($"{name} {new Muted("Art. 1")}", [new Equation(new Identifier("a"), [new Constant("1.0")])], children);

    private static Table Results(string name, ReportOptions options) => new(
        name,
        [new(name), new("2003") { Group = name }, new("2016") { Group = name }, new("Change", "%")],
        [
            Row.Heading(name),
            new([Cell.Text("Zone factor"), Cell.Number(new(0.3, 2)), Cell.Number(new(0.25, 2)) with { Emphasis = Emphasis.Changed, Marks = ["R1"] }, Cell.Number(Figure.Percent(-1 / 6.0, signed: true))]),
            new([Cell.Text(name), Cell.Number(Figure.Of(413.25, "tonf")), Cell.Number(Figure.Of(344.375, "tonf")) with { Result = new(name, "V[x]") }], RowKind.Taken),
            new([Cell.Text("Drift"), Cell.Verdict(true, options), Cell.Verdict(false, options), Cell.State("undetermined")]),
            new([Cell.Text("Total"), Cell.Number(Figure.Of(210, "kgf/cm^2"))], RowKind.Total),
        ]);

    private static ImmutableArray<Block> Charts(string name) =>
    [
        new LineChart(name, new(name, "s"), new("Acceleration", "g"),
        [
            new(name, [new(0, 0.3), new(0.6, 0.3), new(1, 0.18), new(2, 0.09), new(3, 0.06)]),
            new("sample@2", [new(0, 0.25), new(0.4, 0.25), new(1, 0.1), Point.Gap, new(1, 0.14), new(3, 0.02)]),
        ])
        {
            Marked = [new(new(0.5, 0.3), name)],
        },
        new ProfileChart("Drift", "Storey", ["1", "2", "3"], new("Drift"), [new("x", [0.004, 0.0061, 0.003]), new("y", [0.005, 0.0074, null]), new("Limit", [0.007, 0.007, 0.007], IsLimit: true)]),
        new ProfileChart("Shear", "Storey", ["Ground", "Roof"], new("Shear", "tonf"), [new("x", [344, 120])]),
        new BarChart("Scores", [name, "Roof"], new("Score"), [new("sample@1", [20, -5]), new("sample@2", [45, null])]),
        new Waterfall("Causes", new("Base shear", "tonf"), new("sample@1", 413.25), [new(name, -68.875), new("Soil factor", 40)], new("sample@2", 384.375)),
        new Histogram("Changes", new("Change", "%"), new("Buildings"), [new(-20, -10, 1205), new(0, 0, 12), new(10, 20, 687)]),
    ];

    private static ImmutableArray<Block> Calculations(string name)
    {
        var (period, plateau, times) = (new Identifier("T"), new Identifier("T", "P"), new Sign("·"));
        var (drift, limit) = Figure.Apart(Figure.Of(0.0070004), Figure.Of(0.007));
        return
        [
            new Calculation(name, name,
            [
                new Equation(new Identifier("C", "x"),
                [
                    new Cases([
                        new(new Constant("2.50"), Sequence.Of(period, new Sign("<"), plateau), Taken: false),
                        new(Sequence.Of(new Constant("2.50"), times, new Fraction(plateau, period)), null, Taken: true)]),
                    Sequence.Of(new Constant("2.50"), times, new Fraction(new Amount(Figure.Of(0.4, "s")), new Amount(Figure.Of(0.54, "s")))),
                    new Amount(Figure.Of(1 / 0.54)),
                ]),
                new Table("", [new("Soil"), new(new InlineMath(plateau), "s")], [new([Cell.Text(name), Cell.Number(new(0.4, 1, "s"))], RowKind.Taken)]),
            ]),
            new Calculation("Roots and sums", "Art. 2",
            [
                new Equation(new Identifier("r", name),
                [
                    new Root(new BigOperator("∑", Sequence.Of(new Identifier("s"), new Sign("∈"), new Wording("storeys")), new Power(new Bracketed(Sequence.Of(new Sign("−"), period)), new Constant("2")))),
                    new Applied(new Identifier("max"), [new Wording(name), new Constant("1", "cm^2")]),
                ]),
            ]),
            new Calculation("A long sum", "Art. 3", [new Equation(new Identifier("P"), [Sequence.Join("+", Enumerable.Range(1, 14).Select(n => new Amount(Figure.Of(n * 10.5, "tonf")))), new Amount(Figure.Of(1102.5, "tonf"))])]),
            new Calculation("A near miss", "Art. 4", [new Equation(Sequence.Of(new Amount(drift), new Sign("≤"), new Amount(limit)), [new Wording("fail")]) { Link = "⇒" }]),
        ];
    }
}
