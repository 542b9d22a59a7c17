using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;

namespace SeismicRules.Language.Analyzers;

internal sealed class UnusedInputAnalyzer : IAnalyzer
{
    public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet)
    {
        var used = ruleSet.Model.UsedSymbols();
        return
            from input in ruleSet.Root.Names.Values
            where input is ValueSymbol { IsInput: true } or ListSymbol && !used.Contains(input) && !input.Attributes.Has("informative")
            select AnalyzerFindings.UnusedInput(input.Location, input.Name);
    }
}
