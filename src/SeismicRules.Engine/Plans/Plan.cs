using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;

namespace SeismicRules.Engine.Plans;

/// <summary>
/// What is left of a rule set for many rows that differ in a few inputs, once all that they share or all lack is worked out.
/// It gives the values and states of an evaluation, without marks, needs or reasons. Threads share it, each with its own run.
/// </summary>
internal sealed class Plan
{
    private readonly Executable executable;
    private readonly TextPool texts;
    private readonly double[] slots;

    /// <param name="shared">What holds for every row. It must not change afterwards.</param>
    /// <param name="inputs">What a row may give, in place of the shared value or the default.</param>
    /// <param name="results">What will be asked of each row.</param>
    public Plan(Facts shared, IReadOnlyList<ValueKey> inputs, IReadOnlyList<ValueKey> results)
    {
        (Shared, Inputs, Results, executable) = (shared, inputs, results, Executable.Of(shared.RuleSet));
        var frame = new Frame(executable, shared, trail: null);
        var survey = new Planner(frame, inputs);
        foreach (var result in results)
            survey.Value(result);

        var planner = new Planner(frame, inputs, survey.ReadAgain);
        Nodes = [.. results.Select(result => planner.Value(result).Node)];
        (texts, slots, RowSlots) = (frame.Texts, [.. planner.Memory.Slots], [.. planner.Memory.RowSlots]);
    }

    public Facts Shared { get; }

    public IReadOnlyList<ValueKey> Inputs { get; }

    public IReadOnlyList<ValueKey> Results { get; }

    public Node[] Nodes { get; }

    public int[] RowSlots { get; }

    public PlanRun Start() => new(this);

    public Frame NewFrame()
    {
        var facts = Shared.Sharing(texts.Clone());
        return new(executable, facts, trail: null) { Locals = [.. slots], Texts = facts.Texts };
    }
}
