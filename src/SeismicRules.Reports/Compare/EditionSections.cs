using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Compare;

/// <summary>The body of a comparison of editions of one rule set.</summary>
internal sealed class EditionSections
{
    private const int MostWithoutChapters = 8;

    private readonly ReportKit kit;
    private readonly Lineup lineup;
    private readonly LineTables tables;
    private readonly CauseTables causes;
    private readonly EditionAnswer answer;

    public EditionSections(ReportKit kit, Lineup lineup)
    {
        (this.kit, this.lineup) = (kit, lineup);
        tables = new LineTables(kit, lineup);
        causes = new CauseTables(kit, lineup, tables);
        answer = new EditionAnswer(kit, lineup, tables, causes);
    }

    private IEnumerable<Quantity> Shown => lineup.All.Where(quantity =>
        quantity.Speaks && !quantity.Symbol.IsAuxiliary && quantity.Lines.Any(line => line.Present.Any(result => lineup.Relevant.Contains(result.Symbol) || result.Origin == Origin.Given)));

    public IEnumerable<Block> Answer() => answer.Paragraphs();

    /// <summary>What a reader sees first: the main results and why they change.</summary>
    public IEnumerable<Block> Opening() =>
    [
        .. tables.Listed(kit.Words("Main results", "Resultados principales"), lineup.Headline),
        causes.Verdicts(),
        causes.Causes(answer.MainLines),
    ];

    public IEnumerable<Block> Body() =>
    [
        .. Opening(),
        .. kit.Charts.Section(lineup.Runs),
        Inputs(),
        new Section(kit.Words("Results", "Resultados"), [.. ByChapter(Shown.Where(quantity => !quantity.Symbol.IsInput && !IsCheck(quantity)), Tables)]),
        new Section(kit.Words("Checks, with their ratios", "Verificaciones, con sus razones"), [.. Tables([.. Shown.Where(IsCheck)])]),
        tables.Clauses(Shown),
        kit.Gaps.Section(lineup.Runs),
        kit.Options.Detail(kit.Words("Calculation of what changes", "Memoria de cálculo de lo que cambia"), () => ByChapter(Worked(), Workings)),
    ];

    private static bool IsCheck(Quantity quantity) => quantity.Symbol.Kind == ValueKind.Check;

    private IEnumerable<Block> ByChapter(IEnumerable<Quantity> quantities, Func<Quantity[], IEnumerable<Block>> blocks)
    {
        var chapters = lineup.Runs.Reverse().SelectMany(run => run.RuleSet.Edition.Chapters).DistinctBy(chapter => chapter.Key).ToList();
        var groups = quantities.GroupBy(quantity => chapters.FindIndex(chapter => chapter.Key == quantity.Symbol.Provision.Chapter)).OrderBy(same => same.Key).ToArray();
        string Heading(int chapter) => chapter >= 0 && chapters[chapter].Value is { } title ? kit.Options.Words(title) : kit.Words("General", "Generalidades");
        return groups.Length == 1 || groups.Sum(same => same.Count()) <= MostWithoutChapters
            ? blocks([.. groups.SelectMany(same => same)])
            : groups.Select(same => new Section(Heading(same.Key), [.. blocks([.. same])]));
    }

    private IEnumerable<Block> Tables(Quantity[] quantities) =>
    [
        .. tables.Listed("", quantities),
        new Section(
            kit.Words("Row by row", "Fila por fila"),
            [.. quantities.Where(quantity => quantity.RowIndex is not null && LineTables.IsLong(quantity) && (IsCheck(quantity) || !quantity.Lines.All(quantity.Lines[0].Matches))).Select(tables.Along)],
            SectionRole.Detail),
    ];

    // Rows that every edition reads alike are shown once, and fields that differ side by side.
    private Section Inputs()
    {
        var inputs = Shown.Where(quantity => quantity.Symbol.IsInput).ToLookup(quantity => quantity.Lines.Any(line => line.Present.Any(result => result.Origin == Origin.Given)));
        var lists = lineup.Runs.Reverse().SelectMany(run => run.RuleSet.Lists.Where(list => run.Facts.RowCount(list) > 0).Select(list => (Run: run, List: list))).DistinctBy(one => one.List.Name);
        Section Rows(Evaluation run, ListSymbol list)
        {
            var fields = list.Fields.Select(lineup.Of).Where(field => field.Lines.Any(line => line.Present.Any(result => result.Origin == Origin.Given))).ToLookup(field => field.Differs);
            var shared = list.Fields.Where(field => fields[false].Contains(lineup.Of(field))).Select(ResultTables.Whole);
            return new Section(
                kit.Labels.Of(list), [.. kit.Tables.Along(run, "", new RowType(list), [.. shared], null), .. fields[true].Select(tables.Along)], SectionRole.Detail);
        }

        return new Section(kit.Words("Inputs", "Datos"),
        [
            .. tables.Listed(kit.Words("Given by the case", "Dados por el caso"), inputs[true]),
            .. tables.Listed(kit.Words("Derived or by default", "Calculados o por defecto"), inputs[false]),
            .. lists.Select(one => Rows(one.Run, one.List)),
        ]);
    }

    private IEnumerable<Quantity> Worked() => lineup.All.Where(quantity =>
        quantity.Lines.Any(line => line.Speaks && line.Differs && line.Present.Any(result => lineup.Relevant.Contains(result.Symbol) && result.Origin is Origin.Computed or Origin.Derived)));

    private IEnumerable<Block> Workings(Quantity[] quantities) => quantities.SelectMany(quantity => quantity.Telling.Present
        .Where(result => ResultTables.Speaks(result) || result.State == Engine.Values.State.Na)
        .Select(result => kit.Sheet.Entry(result, $"{kit.Labels.Of(result)} {new Muted($"— {Lineup.Name(result.Evaluation)}")}")));
}
