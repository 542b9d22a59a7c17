using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Language.Analyzers;

/// <summary>A module offers its choices to all importers, so only an edition's own are judged.</summary>
internal sealed class UnusedChoiceAnalyzer : IAnalyzer
{
    public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet)
    {
        var used = ruleSet.Model.UsedSymbols();
        return
            from choice in ruleSet.Root.Choices.Values
            where !used.Contains(choice) && !choice.Options.Exists(used.Contains) && !choice.Provision.History[0].Edition.IsModule
            select AnalyzerFindings.UnusedChoice(choice.Location, choice.Name);
    }
}
