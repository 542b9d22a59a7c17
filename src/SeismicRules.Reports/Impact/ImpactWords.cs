using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Impact;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Impact;

/// <summary>What the parts of an impact's report call its results, rows and amounts.</summary>
internal sealed class ImpactWords(ReportKit kit, ImpactStudy study)
{
    private readonly Evaluation shared = new(study.After);

    public string Before { get; } = study.Before.RuleSet.Id.ToString();

    public string After { get; } = study.After.RuleSet.Id.ToString();

    public string RowsHead => kit.Words("Rows", "Filas");

    public string LineHead => kit.Words("Line", "Línea");

    public static Cell Count(Measure count) => Cell.Number(Figure.Count((long)count.Rows));

    public static Cell Share(double part, double whole) => whole > 0 ? Cell.Number(Figure.Percent(part / whole)) : Cell.Empty;

    public static Cell Change(double from, double to) =>
        Tally.Relative(from, to) is var relative && double.IsFinite(relative) ? Cell.Number(Figure.Percent(relative, signed: true)) : Cell.Empty;

    /// <summary>The cells that name a row, after its line.</summary>
    public static IEnumerable<Cell> Naming(int line, string[] names) => names.Select(name => Cell.Text(name)).Prepend(Cell.Number(Figure.Count(line)));

    public IEnumerable<Column> NamingHeads() => study.Source.NameHeads.Prepend(LineHead).Select(head => new Column(head));

    public string Label(ResultImpact result) => kit.Labels.Of(shared[result.After]);

    public string Label(Cause cause, ResultImpact of) => string.Join(" + ", cause.Parts.Select(part => kit.Labels.Of(part.Symbol)
        + (part.IsGiven ? kit.Words(", as given", ", según el inventario") : part.Symbol == of.After.Value ? kit.Words(", its own rule", ", su propia regla") : "")));

    public string Label(Group group) => group.Name switch
    {
        null => kit.Words("(all others)", "(los demás)"),
        "" => kit.Words("(empty)", "(vacío)"),
        var name => name,
    };

    public Unit Unit(ResultImpact result) => kit.Values.Unit(result.Before.Value.Unit);

    public string RowCount(Measure count) => count.Rows == 1 ? kit.Words("1 row", "1 fila") : kit.Words($"{count.Rows:F0} rows", $"{count.Rows:F0} filas");

    /// <summary>"3 rows", with their share of the weight where there is one.</summary>
    public Prose Rows(Measure count)
    {
        var rows = RowCount(count);
        if (count.Rows == 0 || study.Rows.By(study.IsWeighted) == 0)
            return rows;
        var share = Figure.Percent(count.By(study.IsWeighted) / study.Rows.By(study.IsWeighted));
        return study.IsWeighted ? kit.Say($"{rows} ({share} of {study.Source.WeightHead})", $"{rows} ({share} de {study.Source.WeightHead})") : (Prose)$"{rows} ({share})";
    }

    /// <summary>The heads of <see cref="Amounts"/>.</summary>
    public IEnumerable<Column> AmountHeads() => study.IsWeighted ? [new(RowsHead), new(study.Source.WeightHead!, "%")] : [new(RowsHead), new(kit.Words("Share", "Proporción"), "%")];

    public IEnumerable<Cell> Amounts(Measure count) => [Count(count), Share(count.By(study.IsWeighted), study.Rows.By(study.IsWeighted))];

    /// <summary>Two values of a number, with digits enough to tell them apart.</summary>
    public (Figure From, Figure To) Figures(ResultImpact result, double from, double to, int? decimals = null)
    {
        var unit = Unit(result);
        var shown = decimals ?? Digits.For([unit.Count(from), unit.Count(to)]);
        return Figure.Apart(new(unit.Count(from), shown, unit.Name), new(unit.Count(to), shown, unit.Name));
    }

    /// <summary>A value that is no number, from its name.</summary>
    public Cell Value(ValueSymbol value, string name) => value switch
    {
        _ when name == Counts.Others => Cell.Text(name),
        { Kind: ValueKind.Check } => Cell.Verdict(name == "pass", kit.Options),
        { Type: BooleanType } => Cell.Text(kit.Values.Words(shared, value.Type, name == "true" ? 1 : 0)),
        { Type: ChoiceType type } => Cell.Text(kit.Labels.Short(type.Choice.Find(name)!)),
        { Type: SetType type } => Cell.Text(string.Join("; ", name.Split('+').Select(member => type.Choice.Find(member) is { } option ? kit.Labels.Short(option) : kit.Values.Words(shared, type, 0)))),
        _ => Cell.Text(name),
    };
}
