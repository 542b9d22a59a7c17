using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;

namespace SeismicRules.Engine.Witnesses;

/// <summary>One result of one case, under the old edition and under the new.</summary>
internal sealed record Outcome(Result From, Result To)
{
    public bool Differs => !From.Agrees(To);
}

/// <summary>A case in which a provision itself gives a result another value or state.</summary>
internal sealed record Witness(Outcome Outcome)
{
    /// <summary>The case as the old edition reads it, and as the new one does.</summary>
    public Facts[] Facts => [Outcome.From.Evaluation.Facts, Outcome.To.Evaluation.Facts];

    /// <summary>For a constant, a result that it moves in this case.</summary>
    public Outcome? Consequence { get; init; }

    /// <summary>Other names whose change has a part in the difference. It is empty where the whole of it is this provision's.</summary>
    public ImmutableArray<string> SharedWith { get; init; } = [];

    /// <summary>Whether it needs an option or a number that only one edition accepts, so that the other is given something else.</summary>
    public bool IsSplit { get; init; }

    /// <summary>Where the difference is shared, what the new rule gives on the old operands.</summary>
    public Result? Alone { get; init; }
}

/// <summary>What a search came to. Where it tried no case, the change is no part of any result that both editions have.</summary>
internal sealed record Finding(Witness? Witness, int CasesTried);
