using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Language.Analyzers;

internal sealed class MissingClauseAnalyzer : IAnalyzer
{
    public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet) =>
        from provision in ruleSet.Clauses()
        where provision.Effective("cite").Any(cite => string.IsNullOrWhiteSpace(cite?.Text.En))
        select AnalyzerFindings.NoClause(provision.Syntax.Name.Location, provision.Name);
}
