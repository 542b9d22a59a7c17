using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Evaluating;

/// <summary>One case under one rule set. Results are computed as they are asked for. It belongs to one thread, and its facts must not change.</summary>
internal sealed class Evaluation
{
    /// <param name="facts">What the case gives.</param>
    /// <param name="valuesOnly">Leaves out marks, needs and reasons, for callers that try thousands of cases.</param>
    public Evaluation(Facts facts, bool valuesOnly = false)
    {
        Executable = Executable.Of(facts.RuleSet);
        Frame = new Frame(Executable, facts, valuesOnly ? null : new Trail());
    }

    public Facts Facts => Frame.Facts;

    public RuleSet RuleSet => Facts.RuleSet;

    /// <summary>Every value and check of the edition, and every input other than a list, chapter by chapter.</summary>
    public IEnumerable<Result> Results => RuleSet.Results.SelectMany(ResultsOf);

    public Executable Executable { get; }

    public Frame Frame { get; }

    public Result this[ValueKey key]
    {
        get
        {
            if (Frame.Trail is not { } trail)
                return new Result(this, key, Frame.Read(key), []);
            trail.Marks = 0;
            var value = Frame.Read(key);
            return new Result(this, key, value, trail.Sets[trail.Marks]);
        }
    }

    public IEnumerable<Result> ResultsOf(ValueSymbol value) => ResultsAt(Facts.Keys(value));

    public IEnumerable<Result> ResultsOf(Shown shown) => ResultsAt(Facts.Keys(shown));

    /// <summary>Looks inside the definition of a value, at its indices.</summary>
    public Inspection Inspect(ValueKey key) => new(this, [.. key.Value.Indices.Select((index, i) => new Assignment(index, key[i]))]);

    /// <summary>The value of an expression that has no variables, such as the end of a chart.</summary>
    public double ValueOf(BoundExpression expression) => new Inspection(this, []).ValueOf(expression);

    /// <summary>The values that a result's definition read in this case, directly or through functions, in the order read.</summary>
    public IReadOnlyList<ValueKey> ReadsOf(ValueKey key)
    {
        var reads = new List<ValueKey>();
        Observed(key, reads, null);
        var seen = new HashSet<ValueKey>();
        return reads.FindAll(seen.Add);
    }

    /// <summary>What a definition would give if the values that it reads directly were others. The substitute gets each key and its true value.</summary>
    public double Recompute(ValueKey key, Func<ValueKey, double, double> substitute) => Observed(key, null, substitute);

    private IEnumerable<Result> ResultsAt(IEnumerable<ValueKey> keys)
    {
        foreach (var key in keys)
            yield return this[key];
    }

    private double Observed(ValueKey key, List<ValueKey>? reads, Func<ValueKey, double, double>? substitute)
    {
        var trail = Frame.Trail ?? throw new InvalidOperationException("An evaluation of values only keeps no trail.");
        var outer = (trail.Reads, trail.Substitute);
        (trail.Reads, trail.Substitute) = (reads, substitute);
        try
        {
            return Frame.Compute(key);
        }
        finally
        {
            (trail.Reads, trail.Substitute) = outer;
        }
    }
}
