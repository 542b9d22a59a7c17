using System.Globalization;
using System.Text.RegularExpressions;
using SeismicRules.Data.Cases;
using SeismicRules.Engine;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;

namespace SeismicRules.Data.Sweeps;

/// <summary>Numbers in base units, read from <c>0..4 s step 0.1</c> or <c>10, 20, 30 m</c>. A unit that is written once serves them all.</summary>
internal sealed partial record NumberRange(double[] Values, Unit Unit, bool IsRange)
{
    [GeneratedRegex(@"^(?<from>.+?)\.\.(?<to>[^.].*?)((:|\s(step|paso)\s)(?<step>.+)|\s(points|puntos)\s(?<points>.+))?$", RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Form { get; }

    /// <param name="input">Says which units fit.</param>
    /// <param name="text">What was written.</param>
    /// <param name="steps">The most steps that a range takes where it states none.</param>
    /// <param name="longestStep">Shortens those steps further, in base units.</param>
    public static NumberRange Read(ValueSymbol input, string text, int steps, double longestStep)
    {
        if (!text.Contains("..", StringComparison.Ordinal))
            return Listed(input, VaryReader.Items(text));
        if (text.Length > 300 || Form.Match(text) is not { Success: true, Groups: var parts })
            throw new DiagnosticException(SweepErrors.NoValues(text, input));

        var written = Listed(input, [parts["from"].Value, parts["to"].Value, .. parts["step"].Captures.Select(step => step.Value)]);
        var (from, to, unit) = (written.Values[0], written.Values[1], written.Unit);
        if (Decimals.Compare(from, to) >= 0 || !double.IsFinite(to - from))
            throw new DiagnosticException(SweepErrors.Backwards(text));
        var isWhole = input.Type is NumberType { IsInteger: true };
        var round = Math.Min(RoundSteps.AtLeast((to - from) / unit.Factor / steps) * unit.Factor, longestStep);
        var values = parts["points"].Success ? Sweeper.Evenly(from, to, Count(parts["points"].Value))
            : written.Values is [_, _, var step] ? Stepped(from, to, from, step > 0 ? step : throw new DiagnosticException(SweepErrors.BadStep(parts["step"].Value)))
            : isWhole ? Stepped(from, to, from, 1)
            : Stepped(from, to, Decimals.RoundDown(from / round) * round, round);
        return new([.. values.Select(value => isWhole && parts["points"].Success ? Math.Round(value) : value).Distinct()], unit, IsRange: !isWhole);
    }

    private static NumberRange Listed(ValueSymbol input, string[] texts)
    {
        var numbers = texts.Select(text => text.Trim()).Select(text => (Text: text, Numeral: ValueReader.Number(text, SweepErrors.At)))
            .Select(read => (read.Numeral.Value, Digits: read.Text[..read.Numeral.Length], Unit: read.Text[read.Numeral.Length..].Trim())).ToArray();
        var shared = numbers.Take(2).Reverse().Concat(numbers).Select(number => number.Unit).FirstOrDefault(unit => unit.Length > 0, "");
        var units = Array.ConvertAll(numbers, number => ValueReader.UnitFor(input, number.Unit.Length > 0 ? number.Unit : shared, SweepErrors.At, number.Digits));
        return new([.. numbers.Zip(units, (number, unit) => number.Value * unit.Factor)], units[^1].Name.Length > 0 ? units[Math.Min(1, units.Length - 1)] : input.Unit, IsRange: false);
    }

    private static int Count(string text) => double.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var count) && count >= 2
        ? Limited(count)
        : throw new DiagnosticException(SweepErrors.BadStep(text.Trim()));

    private static int Limited(double count) =>
        count <= VaryReader.MostPoints ? (int)count : throw new DiagnosticException(SweepErrors.TooLarge(VaryReader.MostPoints, VaryReader.MostCells));

    // Both ends count, even where the steps do not land on them.
    private static IEnumerable<double> Stepped(double from, double to, double start, double step) => Enumerable.Range(1, Limited((to - start) / step))
        .Select(i => Decimals.Settle(Decimals.Tidy(start + (i * step)), Math.Abs(start)))
        .Where(value => Decimals.Compare(value, from) > 0 && Decimals.Compare(value, to) < 0)
        .Prepend(from)
        .Append(to);
}
