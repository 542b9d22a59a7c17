using System.Globalization;
using System.Text.RegularExpressions;
using SeismicRules.Data.Cases;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;

namespace SeismicRules.Data.Testing;

/// <summary>Holds a result against the value that a case expects of it.</summary>
internal static partial class Expectation
{
    /// <returns>Null if the result is as expected, and otherwise the result as the expectation would write it.</returns>
    /// <exception cref="DiagnosticException">The expectation is no value of the result's type.</exception>
    public static string? Mismatch(Result result, CaseNode expected)
    {
        var text = (expected as CaseScalar)?.Text;
        if (text is "undetermined" or "na" or "refer" or "error")
            return result.Text == text ? null : result.Text;
        if (result.Symbol.Type is NumberType && text is not null)
            return NumberMismatch(result, text, expected.Location);
        var isMet = result.Symbol.Type switch
        {
            StateType => false,
            TextType => result.HasValue && result.Text == text,
            BooleanType when text is "pass" or "fail" => result.Raw == (text == "pass" ? 1 : 0),
            _ => result.Raw == ValueReader.Read(result.Symbol, expected, result.Evaluation.Facts),
        };
        return isMet ? null : result.Text;
    }

    private static string? NumberMismatch(Result result, string text, Location at)
    {
        var parts = text.Split(" within ", 2, StringSplitOptions.TrimEntries);
        var numeral = ValueReader.Number(parts[0], at);
        var digits = parts[0][..numeral.Length];
        var unit = ValueReader.UnitFor(result.Symbol, parts[0][numeral.Length..].Trim(), at, digits);
        var tolerance = parts is [_, var within] ? Tolerance(result.Symbol, within, numeral.Value, unit, at) : HalfOfLastDigit(digits);
        if (!result.HasValue)
            return result.Text;
        var actual = result.Raw / unit.Factor;
        return Math.Abs(actual - numeral.Value) <= tolerance + (Decimals.Tolerance * Math.Abs(numeral.Value)) ? null : unit.Show(result.Raw);
    }

    // A percentage is a share of the expected value, unless that is a percentage itself.
    private static double Tolerance(ValueSymbol value, string text, double expected, Unit unit, Location at)
    {
        var amount = ValueReader.Number(text, at);
        return text[amount.Length..].Trim() switch
        {
            "" => amount.Value,
            "%" when unit.Name != "%" => Math.Abs(expected) * amount.Value / 100,
            var other => amount.Value * ValueReader.UnitFor(value, other, at).Factor / unit.Factor,
        };
    }

    private static double HalfOfLastDigit(string digits)
    {
        var match = Ending.Match(digits);
        var exponent = double.TryParse(match.Groups["exponent"].Value, CultureInfo.InvariantCulture, out var power) ? power : 0;
        return 0.5 * Math.Pow(10, exponent - match.Groups["decimals"].Length);
    }

    [GeneratedRegex(@"([.,](?<decimals>\d+))?([eE](?<exponent>[-+]?\d+))?$")]
    private static partial Regex Ending { get; }
}
