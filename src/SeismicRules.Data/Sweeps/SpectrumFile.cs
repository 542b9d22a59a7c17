using System.Globalization;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Sweeps;

/// <summary>The two columns that ETABS and SAP2000 read as a response spectrum: the period in seconds, rising, and a fraction of g.</summary>
internal sealed record SpectrumFile(string Text, ImmutableArray<Diagnostic> Messages)
{
    /// <summary>In seconds. The programs draw straight lines between the points, so they must be close.</summary>
    public const double LongestStep = 0.1;

    // Periods must rise, so the two sides of a jump stand this many seconds apart.
    private const double JumpWidth = 0.0001;

    /// <exception cref="DiagnosticException">The sweep is no single spectrum, or has a gap.</exception>
    public static SpectrumFile Of(SweepStudy study)
    {
        var ruleSet = study.Cases[0].RuleSet;
        var (second, gravity) = (ruleSet.Root.Units.Parse("s", out _)!, ruleSet.Root.Units.Parse("g", out _)!);
        var (key, rows) = (study.Columns[0].Key, study.Lines[0].Rows);
        var isAcceleration = key.Value.Unit.Dimension.Equals(gravity.Dimension);
        if (study is not { Cases.Count: 1, Second: null } || !study.Across.Symbol.Unit.Dimension.Equals(second.Dimension) || rows is not [{ Input.Raw: 0 }, _, ..]
            || rows.Zip(rows.Skip(1)).Any(pair => pair.First.Input.Raw > pair.Second.Input.Raw) || key.Value.Type is not NumberType || !(isAcceleration || key.Value.Unit.Dimension.IsNone))
            throw new DiagnosticException(SweepErrors.NoSpectrum());
        if (rows.Any(row => row.Cells.Any(cell => !cell!.Agrees(row.Cells[0]!))))
            throw new DiagnosticException(SweepErrors.SeveralSpectra(study.Columns.Select(column => column.Key.ToString())));
        if (rows.FirstOrDefault(row => !row.Cells[0]!.HasValue) is { } gap)
            throw new DiagnosticException(SweepErrors.SpectrumGap(key.ToString(), gap.Input.Text, Why(gap.Cells[0]!)));

        var lines = rows.Select(row => (Period: Rounded(row.Input.Raw + ((int)row.Side * JumpWidth)), Value: Rounded(row.Cells[0]!.Raw / (isAcceleration ? gravity.Factor : 1))))
            .OrderBy(line => line.Period).DistinctBy(line => line.Period)
            .Select(line => string.Create(CultureInfo.InvariantCulture, $"{line.Period:0.00####}\t{line.Value:0.000000}\r\n"));
        var isCharted = ruleSet.Charts.Any(chart => chart.Kind == ChartKind.Sweep && chart.Axis!.Value == study.Across.Symbol && chart.Series.Any(series => series.Value == key.Value));
        var name = study.Columns.Length > 1 ? key.Value.FullName : key.ToString();
        return new(string.Concat(lines), [
            isAcceleration || isCharted ? SweepErrors.ScaleFactor(name) : SweepErrors.UnknownScale(name),
            .. rows.All(row => row.Cells[0]!.Agrees(rows[0].Cells[0]!)) ? [SweepErrors.FlatSpectrum(name, study.Across.Name)] : Array.Empty<Diagnostic>(),
            .. study.ResultsOf(0).SelectMany(result => result.Marks).Distinct().Select(mark => SweepErrors.RestsOn(name, mark))]);
    }

    // Six decimals, with halves going to the even digit, so that they are not all rounded one way.
    private static decimal Rounded(double value) =>
        Math.Abs(value) < 1e15 ? Math.Round((decimal)Decimals.Tidy(value), 6, MidpointRounding.ToEven) : throw new DiagnosticException(SweepErrors.NoSpectrum());

    private static LocalText Why(Result result) => result.State switch
    {
        State.Undetermined => new($"Give: {Words.Some(result.Needs.Select(need => need.Name))}.", $"Falta: {Words.Some(result.Needs.Select(need => need.Name))}."),
        _ => result.Reason?.Text ?? new("It does not apply there.", "No aplica en ese punto."),
    };
}
