using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Units;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Building;

/// <summary>Shows values and states, in the reader's units and language.</summary>
internal sealed class Values(ReportOptions options, Labels labels, MarkRegister marks)
{
    private readonly Dictionary<Unit, Unit> units = [];
    private readonly Dictionary<Evaluation, Thresholds> thresholds = [];

    public static ResultKey KeyOf(Result result) => new(result.Evaluation.RuleSet.Id.ToString(), result.Key.ToString());

    /// <summary>The unit in which the reader sees what is declared in another.</summary>
    public Unit Unit(Unit declared) => units.TryGetValue(declared, out var known) ? known : units[declared] = UnitConversion.Convert(declared, options.Units);

    /// <summary>A number in base units, in the reader's counterpart of a declared unit.</summary>
    public Figure Figure(double baseValue, Unit declared) => Model.Figure.Of(Unit(declared).Count(baseValue), Unit(declared).Name);

    /// <summary>The figure of a result that is a number, with its declared decimals and any more that a verdict on it needs.</summary>
    /// <param name="declared">Another unit than the result's own, to line it up with others.</param>
    /// <param name="decimals">For a result that declares none, those of its column.</param>
    public Figure? Figure(Result result, Unit? declared = null, int? decimals = null)
    {
        if (!result.HasValue || result.Symbol.Type is not NumberType)
            return null;
        var unit = Unit(declared ?? result.Unit);
        var value = unit.Count(result.Raw);
        var shown = result.Symbol.Decimals is { } stated
            ? Math.Max(0, stated + (int)Math.Round(Math.Log10(unit.Factor / result.Unit.Factor)))
            : decimals ?? Math.Max(Digits.For(value), Typed(result, unit));

        // What the case gives is shown as it was given, and no value reads as a zero that it is not.
        if (result.Symbol.IsInput && result.Evaluation.Facts.IsGiven(result.Key) && Language.Decimals.Compare(Digits.Round(value, Digits.For(value)), value) == 0)
            shown = Math.Max(shown, Digits.For(value));
        shown = Digits.ToTellApart(value, 0, shown);
        if (!thresholds.TryGetValue(result.Evaluation, out var compared))
            compared = thresholds[result.Evaluation] = new Thresholds(result.Evaluation);
        foreach (var threshold in Array.ConvertAll(compared[result.Key], unit.Count))
            shown = Language.Decimals.Compare(value, threshold) == 0 ? Math.Max(shown, result.Symbol.Decimals is null ? 0 : Digits.For(value)) : Math.Max(shown, Digits.Needed(value, Digits.ToTellApart(value, threshold, shown)));
        return new Figure(value, shown, unit.Name);
    }

    /// <summary>Decimals that line up a column of results in one unit.</summary>
    public int Decimals(IEnumerable<Result> column) =>
        Digits.For(Array.ConvertAll([.. column.Where(result => result.HasValue && result.Symbol.Type is NumberType)], result => Unit(result.Unit).Count(result.Raw)));

    /// <summary>The value or the state, for a sentence. A host can make it clickable.</summary>
    public Prose Of(Result result, Unit? declared = null) => new ResultRun(Bare(result, declared).Content, KeyOf(result));

    /// <summary>The value or the state with its marks, for a table.</summary>
    public Cell Cell(Result result, Unit? declared = null) => Bare(result, declared) with { Marks = marks.Of(result.Marks) };

    /// <summary>A cell without marks, for a table that shows them beside the label or in the head.</summary>
    public Cell Bare(Result result, Unit? declared = null, int? decimals = null) => (result switch
    {
        { HasValue: false } => Model.Cell.State(Of(result.State)),
        { IsCheck: true } => Model.Cell.Verdict(!result.Fails, options),
        { Option: { } option } => Model.Cell.Text(labels.Option(option)),
        _ when Figure(result, declared, decimals) is { } figure => Model.Cell.Number(figure),
        _ => Model.Cell.Text(Words(result.Evaluation, result.Symbol.Type, result.Raw)),
    }) with
    {
        Result = KeyOf(result),
    };

    public string Of(State state) => state switch
    {
        State.Undetermined => options.Words("undetermined", "indeterminado"),
        State.Na => options.Words("not applicable", "no aplica"),
        State.Refer => options.Words("referred", "se remite"),
        _ => "error",
    };

    /// <summary>Any value other than a number, or a state, in few words.</summary>
    public string Words(Evaluation evaluation, RuleType type, double value) => type switch
    {
        _ when States.IsState(value) => Of(States.StateOf(value)),
        BooleanType => value == 1 ? options.Words("yes", "sí") : options.Words("no", "no"),
        SetType when value == 0 => options.Words("none", "ninguna"),
        SetType set => string.Join("; ", Sets.Members(value, set.Choice).Select(labels.Short)),
        TextType => evaluation.Frame.Texts[value],
        _ => labels.Short(evaluation, type, (int)value),
    };

    /// <summary>Where an input's value comes from. It is empty for what is no input.</summary>
    public string Of(Origin origin) => origin switch
    {
        Origin.Given => options.Words("given", "dato"),
        Origin.Derived => options.Words("derived", "calculado"),
        Origin.Defaulted => options.Words("by default", "por defecto"),
        Origin.Bound => options.Words("passed on", "transferido"),
        Origin.Absent => options.Words("not given", "sin dato"),
        _ => "",
    };

    // A constant keeps the zeros that the norm prints: 1.00 in a table stays 1.00.
    private static int Typed(Result result, Unit unit)
    {
        var definition = Derivation.Definition(result);
        if (definition is BoundLookup lookup && result.Evaluation.Inspect(result.Key).RowOf(lookup) is { IsFound: true, IsBetween: false } match)
            definition = lookup.Cells[match.Row];
        return definition?.Syntax is NumberSyntax number && (number.Unit?.ToString() ?? "") == unit.Name ? Digits.Typed(number.Digits.Text) : 0;
    }
}
