using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Language.Binding;
using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;
using SeismicRules.Reports.Rendering;

namespace SeismicRules.Reports.Sweeps;

/// <summary>What the parts of a sweep's report call its inputs, results and break points.</summary>
internal sealed class SweepWords(ReportKit kit, SweepStudy study)
{
    /// <summary>The label, with the indices where the input is varied at one alone.</summary>
    public string Label(SweptInput input) => input.InSets[0].Fixed.Contains(null) ? kit.Labels.Of(input.Symbol) : kit.Labels.Of(input.Settings[0].Value);

    public string Label(SweepColumn column) => kit.Labels.Of(study.Cases[column.Set][column.Key]);

    public string Unit(SweptInput input) => kit.Values.Unit(input.Unit).Name;

    /// <summary>The rule set, where there are several.</summary>
    public string Set(int set) => study.Cases.Count > 1 ? study.SetOf(set).ToString() : "";

    public Cell Value(SweptInput input, Result value) => value.Number is null
        ? Cell.Text(kit.Values.Words(value.Evaluation, value.Symbol.Type, value.Raw))
        : Cell.Number(kit.Values.Figure(value.Raw, input.Unit));

    public string Text(SweptInput input, Result value) => new PlainText(kit.Options).Of(Value(input, value).Content);

    /// <summary>The value of the second input on a line, with its label where a bare number would say nothing.</summary>
    public string Setting(SweepLine line) => line.Setting switch
    {
        null => "",
        { Option: not null } option => Text(study.Second!, option),
        var value => $"{Label(study.Second!)}: {Text(study.Second!, value)}",
    };

    /// <summary>The threshold where it is a value or a short formula of values, and else nothing.</summary>
    public Prose Threshold(BreakPoint found) => found.Switch.Threshold switch
    {
        BoundRead { Value: var value } => kit.Labels.Symbol(value) is { } symbol ? new InlineMath(symbol) : kit.Labels.Of(value),
        BoundOperation { Operands: [BoundLiteral or BoundRead, BoundLiteral or BoundRead] } formula when formula.Operands.Any(operand => operand is BoundRead) =>
            new InlineMath(new Typesetter(kit, null).Math(formula)),
        _ => Prose.Empty,
    };

    /// <summary>The threshold, or else the provision that switches.</summary>
    public Prose Name(BreakPoint found) => Threshold(found) is { IsEmpty: false } threshold ? threshold : kit.Labels.Of(found.Switch.In);

    public string Kind(bool isJump) => isJump ? kit.Words("jump", "salto") : kit.Words("corner", "quiebre");

    /// <summary>Why a row is there although it is no step of the range.</summary>
    public string Note(SweepRow row) => row.Side switch
    {
        Side.Below => kit.Words("just below", "justo antes"),
        Side.Above => kit.Words("just above", "justo después"),
        _ => row.Breaks.Any(found => found is not null) ? Kind(row.Breaks.Any(found => found?.IsJump == true)) : "",
    };
}
