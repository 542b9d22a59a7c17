using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Language.Analyzers;

internal sealed class MissingLabelAnalyzer : IAnalyzer
{
    public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet) =>
        from provision in ruleSet.Clauses()
        where provision.Effective("label").Any(label => string.IsNullOrWhiteSpace(label?.Text.Es))
        select AnalyzerFindings.NoSpanishLabel(provision.Syntax.Name.Location, provision.Name);
}
