using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Language.Analyzers;

/// <summary>Looks for one kind of flaw in an edition that compiles.</summary>
internal interface IAnalyzer
{
    IEnumerable<Diagnostic> Analyze(RuleSet ruleSet);
}
