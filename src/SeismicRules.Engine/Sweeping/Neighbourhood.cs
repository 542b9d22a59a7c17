using SeismicRules.Engine.Evaluating;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Engine.Sweeping;

/// <summary>The results on one side of a switch, very near it and a little further, from which their limits and slopes follow.</summary>
internal sealed class Neighbourhood(ImmutableArray<Result> at, ImmutableArray<Result> near, ImmutableArray<Result> far)
{
    /// <summary>How many times further from the switch the far results are than the near ones.</summary>
    public const int Reach = 500;

    public bool Jumps => Enumerable.Range(0, at.Length).Any(JumpsIn);

    /// <summary>What each result tends to from this side. One that does not jump keeps its value at the switch.</summary>
    public ImmutableArray<Result> Limits => [.. at.Select((own, i) => !JumpsIn(i) ? own : Rise(i) == 0 ? near[i] : near[i] with { Raw = near[i].Raw - (Rise(i) / (Reach - 1)) })];

    /// <summary>Whether some result leaves the switch on this side at another slope than it arrives with from the other.</summary>
    public bool Turns(Neighbourhood other) => Enumerable.Range(0, at.Length).Any(i =>
        Math.Abs(Rise(i) + other.Rise(i)) > (1e-4 * Math.Max(Math.Abs(Rise(i)), Math.Abs(other.Rise(i)))) + (1e-13 * Math.Abs(near[i].HasValue ? near[i].Raw : 0)));

    private static bool IsNumber(Result result) => result is { HasValue: true, Symbol.Type: NumberType };

    private double Rise(int i) => IsNumber(near[i]) && IsNumber(far[i]) ? far[i].Raw - near[i].Raw : 0;

    private bool JumpsIn(int i) => IsNumber(at[i]) && IsNumber(near[i])
        ? !Decimals.AreEqual(at[i].Raw, near[i].Raw) && Math.Abs(near[i].Raw - at[i].Raw) > Math.Abs(Rise(i))
        : !at[i].Agrees(near[i]);
}
