using SeismicRules.Engine.Comparing;
using SeismicRules.Engine.Evaluating;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Sweeping;

/// <summary>What could mislead the reader of a sweep.</summary>
internal static class SweepWarnings
{
    private static readonly Location At = new("--vary");

    public static IEnumerable<Diagnostic> Of(SweepStudy study) =>
        SharedMeanings.Warnings([.. study.Cases.Select((one, set) => new Evaluation(WithVaried(study, one.Facts.Clone(), set)))]).Concat(study.HasAllBreaks ? [] : [TooManySwitches()]);

    // A varied input serves every rule set with one value, whatever the case gives each.
    private static Facts WithVaried(SweepStudy study, Facts facts, int set)
    {
        foreach (var key in study.Inputs.SelectMany(input => facts.Keys(input.InSets[set])))
            facts.Give(key, 0, At);
        return facts;
    }

    private static Diagnostic TooManySwitches() => Diagnostic.Warning(
        "SR1555", At,
        en: $"The rules switch more than {BreakFinder.MostSwitches} times in this range, and the later break points were not looked for. Narrow the range to see them.",
        es: $"Las reglas cambian de tramo más de {BreakFinder.MostSwitches} veces en este intervalo, y no se buscaron los puntos de quiebre siguientes. Acórtelo para verlos.");
}
