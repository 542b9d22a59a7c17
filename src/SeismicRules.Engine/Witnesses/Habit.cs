using SeismicRules.Engine.Diffing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;

namespace SeismicRules.Engine.Witnesses;

/// <summary>What is usual for a lever: a round typical value, and the band of plausible ones.</summary>
internal sealed record Habit(double Typical, double Low, double High)
{
    /// <summary>From its values in example cases, else from the figures that the rules hold it against, else from its unit.</summary>
    public static Habit Of(Lever lever, Result[] examples, IEnumerable<double> landmarks)
    {
        if (lever.IsList)
            return new Habit(3, 1, Lever.MostRows);
        if (lever.Type is ChoiceType)
        {
            var options = examples.Select(one => Array.IndexOf(lever.Options, one.Option!.Name)).Where(option => option >= 0);
            return new Habit(options.CountBy(option => option).OrderByDescending(count => count.Value).ThenBy(count => count.Key).FirstOrDefault().Key, 0, 0);
        }

        if (!lever.IsNumber)
            return new Habit(0, 0, 0);
        List<double> Usable(IEnumerable<double> values) => [.. values.Select(value => lever.Accepts(-value) ? Math.Abs(value) : value).Where(value => value != 0 && lever.Accepts(value)).Order()];
        var (seen, slack) = Usable(examples.Select(one => one.Raw)) is [_, ..] values ? (values, 1.5) : (Usable(landmarks) is [_, ..] named ? named : [Fallback(lever)], 3);
        var middle = seen[(seen.Count - 1) / 2];
        var round = Enumerable.Range(1, 3).Select(digits => lever.FromCount(Roundness.To(middle / lever.Unit.Factor, digits))).Where(lever.Accepts);
        var sizes = seen.Select(Math.Abs).Order().ToList();
        return new Habit(round.FirstOrDefault(middle), sizes[sizes.Count / 10] / slack, sizes[^(1 + (sizes.Count / 10))] * slack);
    }

    /// <summary>The constants that some definitions compare each value with, or bound it by in a table.</summary>
    public static ILookup<DeclaredSymbol, double> Landmarks(IEnumerable<DefinedSymbol> definitions) => definitions.SelectMany(Mentions.Parts).SelectMany(part => part switch
    {
        BoundOperation { Operation: (>= Operation.Equal and <= Operation.GreaterOrEqual) or Operation.Min or Operation.Max or Operation.Clamp } operation =>
            from read in operation.Operands.OfType<BoundRead>()
            from constant in operation.Operands.Select(Constants.ValueOf).OfType<double>()
            select (read.Value, constant),
        BoundLookup { Table: { Keys: null } table } =>
            from head in table.Conditions.Index()
            where head.Item is BoundRead
            from interval in table.Rows.SelectMany(row => row.Conditions[head.Index].Intervals)
            from end in new[] { interval.Low, interval.High }.Where(double.IsFinite)
            select (((BoundRead)head.Item).Value, end),
        _ => [],
    }).Distinct().ToLookup(pair => (DeclaredSymbol)pair.Item1, pair => pair.Item2);

    /// <summary>By how many powers of ten a number lies outside the band.</summary>
    public double Strangeness(double value) => value == 0 ? 0.2 : Math.Max(0, Math.Max(Math.Log10(Low / Math.Abs(value)), Math.Log10(Math.Abs(value) / High)));

    // With nothing to go by: a few units of a length, one of a time or of a plain number, and a hundred of anything else.
    private static double Fallback(Lever lever)
    {
        var (range, unit) = (lever.IsWhole ? lever.Range.WholeNumbers() : lever.Range, lever.Unit.Factor);
        var count = lever.Unit.Dimension.IsNone ? 1 : UnitSystem.Prelude.Describe(lever.Unit.Dimension) switch { "length" => 3, "time" => 1, _ => 100 };
        double[] guesses = [(range.Low + range.High) / 2, count * unit, 2 * range.Low, range.High / 2, 2 * range.High, range.Low + unit, range.High - unit, range.Low];
        return guesses.Select(guess => lever.IsWhole ? Math.Round(guess) : guess).Where(lever.Accepts).OrderBy(guess => guess == 0).FirstOrDefault();
    }
}
