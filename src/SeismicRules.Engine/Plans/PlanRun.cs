using SeismicRules.Engine.Interpreter;
using SeismicRules.Engine.Interpreter.Nodes;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Plans;

/// <summary>One thread's use of a plan, row after row: <see cref="NextRow"/>, set every input, read results. None of it allocates, except a text not met before.</summary>
internal sealed class PlanRun
{
    private const int MostNewTexts = 1 << 14;

    private readonly Node[] results;
    private readonly int[] rowSlots;
    private readonly int firstInput;
    private readonly int inputCount;
    private readonly int mostTexts;
    private Frame frame;

    public PlanRun(Plan plan)
    {
        (Plan, results, rowSlots, frame) = (plan, plan.Nodes, plan.RowSlots, plan.NewFrame());
        (firstInput, inputCount, mostTexts) = (plan.Shared.RuleSet.LocalCount, plan.Inputs.Count, Texts.Count + MostNewTexts);
    }

    public Plan Plan { get; }

    /// <summary>The row's value for each of <see cref="Plan.Inputs"/>, valid for its type and range, or <see cref="States.Missing"/>.</summary>
    public Span<double> Inputs => frame.Locals.AsSpan(firstInput, inputCount);

    /// <summary>What all rows share, with this run's own texts.</summary>
    public Facts Shared => frame.Facts;

    /// <summary>The texts that the row's inputs and results stand for.</summary>
    public TextPool Texts => frame.Facts.Texts;

    /// <summary>The value or state of one of <see cref="Plan.Results"/>, computed when it is asked for.</summary>
    public double this[int result] => results[result].Evaluate(frame);

    public void NextRow()
    {
        // A column of names would otherwise keep every one of them.
        if (Texts.Count > mostTexts)
            frame = Plan.NewFrame();
        var locals = frame.Locals;
        foreach (var slot in rowSlots)
            locals[slot] = States.Missing;
    }

    /// <summary>The row as a case, for what only a whole evaluation tells.</summary>
    public Facts ToFacts()
    {
        var facts = Plan.Shared.Clone();
        for (var i = 0; i < inputCount; i++)
        {
            var key = Plan.Inputs[i];
            if (!States.IsMissing(Inputs[i]))
                facts[key] = key.Value.Type is TextType ? facts.Texts.Intern(Texts[Inputs[i]]) : Inputs[i];
        }

        return facts;
    }
}
