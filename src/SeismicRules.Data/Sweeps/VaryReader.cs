using SeismicRules.Data.Cases;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Sweeping;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Units;

namespace SeismicRules.Data.Sweeps;

/// <summary>Reads what is to be varied in a case under several rule sets: <c>period=0..4 s</c>, <c>soil=S1,S2</c>, or <c>soil</c> for all its options.</summary>
internal sealed class VaryReader(IReadOnlyList<Facts> cases)
{
    public const int MostPoints = 10_000;
    public const int MostCells = 500_000;

    private const int StepsAcross = 50;
    private const int StepsOfSecond = 6;

    /// <summary>Notices of the values that some rule set does not have.</summary>
    public List<Diagnostic> Messages { get; } = [];

    /// <summary>The longest step of a range that states none, in base units.</summary>
    public double LongestStep { get; init; } = double.PositiveInfinity;

    /// <summary>Semicolons part a list whose numbers have decimal commas.</summary>
    public static string[] Items(string text) => text.Split(text.Contains(';', StringComparison.Ordinal) ? ';' : ',', StringSplitOptions.TrimEntries);

    /// <param name="texts">One or two.</param>
    /// <param name="results">How many results each point will have, over all rule sets.</param>
    /// <exception cref="DiagnosticException">One is wrong, or the sweep would be too large.</exception>
    public List<SweptInput> Read(IReadOnlyList<string> texts, int results)
    {
        List<SweptInput> inputs = [];
        foreach (var text in texts.Count is 1 or 2 ? texts : throw new DiagnosticException(SweepErrors.InputCount()))
            inputs.Add(Read(text, inputs.Exists(input => input.IsRange) ? StepsOfSecond : StepsAcross));
        if (inputs is [var first, var second] && cases[0].Keys(first.InSets[0]).Intersect(cases[0].Keys(second.InSets[0])).Any())
            throw new DiagnosticException(SweepErrors.InputCount());
        var points = inputs.Aggregate(1.0, (product, input) => product * input.Settings.Length);
        return points * cases.Count <= MostPoints && points * results <= MostCells ? inputs : throw new DiagnosticException(SweepErrors.TooLarge(MostPoints, MostCells));
    }

    private static Shown InputOf(Facts facts, string name)
    {
        var ruleSet = facts.RuleSet;
        var key = KeyText.Parse(name);
        var inUsedSet = ruleSet.Values.Find(value => value.CanBeGiven && key?.Names.SequenceEqual(value.List is { } list ? [list.Name, value.Name] : [value.Name]) == true);
        var input = inUsedSet is null ? KeyText.Resolve(ruleSet, name, SweepErrors.At) : key!.At(inUsedSet, SweepErrors.At);
        if (!input.Value.CanBeGiven)
        {
            var behind = input.Value.Closure();
            throw new DiagnosticException(SweepErrors.NoInput(
                input.Value, ruleSet.Id, ruleSet.Values.Where(value => value.CanBeGiven).OrderByDescending(behind.Contains).Select(value => value.FullName)));
        }

        return facts.Keys(input).Any() ? input : throw new DiagnosticException(SweepErrors.NoRows(name));
    }

    private static IEnumerable<string> Everything(ValueSymbol input, string text) => input switch
    {
        { Type: ChoiceType type } => type.Choice.Options.Select(option => option.Name),
        { Type: SetType type } => type.Choice.Options.Select(option => option.Name).Prepend("none"),
        { Type: BooleanType } => ["false", "true"],
        { Type: NumberType { IsInteger: true }, Range: { } range } when range.WholeNumbers() is var whole && whole.High - whole.Low < MostPoints =>
            Enumerable.Range(0, (int)(whole.High - whole.Low) + 1).Select(i => $"{whole.Low + i}"),
        _ => throw new DiagnosticException(SweepErrors.NoValues(text, input)),
    };

    // A range of options takes in what lies between its ends in any of the rule sets.
    private static IEnumerable<string> Between(Shown[] inputs, string text, string from, string to)
    {
        var choices = inputs.Select(input => input.Value.Type).OfType<ChoiceType>().Select(type => type.Choice).ToArray();
        var stretches = choices.Where(choice => choice.Match(from) is not null && choice.Match(to) is not null).DefaultIfEmpty(choices[^1])
            .Select(choice => (choice.Options, From: ValueReader.Option(choice, from, SweepErrors.At), To: ValueReader.Option(choice, to, SweepErrors.At)));
        return stretches.SelectMany(stretch => stretch.From <= stretch.To ? stretch.Options[stretch.From..(stretch.To + 1)] : throw new DiagnosticException(SweepErrors.Backwards(text)))
            .Select(option => option.Name);
    }

    private SweptInput Read(string text, int steps)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var inputs = cases.Select(facts => InputOf(facts, parts[0])).ToArray();
        var (first, values) = (inputs[0].Value, parts.ElementAtOrDefault(1) ?? "all");
        var isAll = values is "all" or "todos" or "todas";
        if (values.Length == 0)
            throw new DiagnosticException(SweepErrors.NoValues(text, first));
        if (first.Type is NumberType && !isAll && Array.TrueForAll(inputs, input => input.Value.Type is NumberType))
        {
            var range = Array.ConvertAll(inputs, input => NumberRange.Read(input.Value, values, steps, LongestStep))[0];
            var admitted = range.IsRange ? range.Values.Where(value => !IsOpenEnd(inputs, value)) : range.Values;
            var settings = Settings(inputs, admitted.Select(value => (range.Unit.Show(value), (double?)value)));
            return new([.. inputs], range.IsRange ? WithOpenEnds(inputs, range, settings) : settings, range.Unit, range.IsRange);
        }

        // The rule set with the most options sets their order.
        var names = isAll ? inputs.Select(input => Everything(input.Value, text).ToArray()).OrderByDescending(all => all.Length).SelectMany(all => all)
            : first.Type is ChoiceType && values.Split("..", StringSplitOptions.TrimEntries) is [var from, var to] ? Between(inputs, values, from, to)
            : Items(values);
        return new([.. inputs], Settings(inputs, names.Distinct().Select(name => (name, (double?)null))), Unit.One, IsRange: false);
    }

    private static bool IsOpenEnd(Shown[] inputs, double value) =>
        Array.TrueForAll(inputs, input => input.Value.Range is { } range && !range.Contains(value) && (range with { HasLow = true, HasHigh = true }).Contains(value));

    // A height may be swept from 0 m though it must be more. That end has no results, and still bounds the search for break points.
    private ImmutableArray<Setting> WithOpenEnds(Shown[] inputs, NumberRange range, ImmutableArray<Setting> settings)
    {
        var ends = range.Values.Where(value => IsOpenEnd(inputs, value)).ToArray();
        if (ends.Length > 0)
            Messages.AddRange(cases.Select(facts => SweepErrors.LeftOut(facts.RuleSet.Id, inputs[0].Value.FullName, ends.Select(range.Unit.Show))));
        return [.. ends.Select(end => new Setting(AsResult(inputs, 0, end), [.. new double?[cases.Count]])).Concat(settings).OrderBy(setting => setting.Value.Raw)];
    }

    // A value must fit one of the rule sets at least.
    private ImmutableArray<Setting> Settings(Shown[] inputs, IEnumerable<(string Text, double? Number)> values)
    {
        List<Setting> settings = [];
        List<(int Set, string Text)> lacking = [];
        foreach (var (text, number) in values)
        {
            var inSets = new double?[cases.Count];
            for (var set = 0; set < cases.Count; set++)
            {
                try
                {
                    inSets[set] = number is { } known
                        ? ValueReader.Checked(inputs[set].Value, known, text, SweepErrors.At)
                        : ValueReader.Read(inputs[set].Value, new CaseScalar(text, SweepErrors.At), cases[set]);
                }
                catch (DiagnosticException) when (set < cases.Count - 1 || Array.Exists(inSets, value => value is not null))
                {
                    lacking.Add((set, text));
                }
            }

            var owner = Array.FindIndex(inSets, value => value is not null);
            settings.Add(new Setting(AsResult(inputs, owner, inSets[owner]!.Value), [.. inSets]));
        }

        Messages.AddRange(lacking.GroupBy(lack => lack.Set, lack => lack.Text).Select(ofSet => SweepErrors.LeftOut(cases[ofSet.Key].RuleSet.Id, inputs[ofSet.Key].Value.FullName, ofSet)));
        return [.. settings.DistinctBy(setting => setting.Value.Text)];
    }

    private Result AsResult(Shown[] inputs, int set, double value) => new(new Evaluation(cases[set]), cases[set].Keys(inputs[set]).First(), value, []);
}
