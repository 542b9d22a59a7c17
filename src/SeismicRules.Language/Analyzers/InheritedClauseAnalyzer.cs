using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;

namespace SeismicRules.Language.Analyzers;

/// <summary>In an edition that renumbers the whole norm, an inherited number would cite the wrong clause.</summary>
internal sealed class InheritedClauseAnalyzer : IAnalyzer
{
    public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet) =>
        from provision in ruleSet.Edition.IsRenumbered ? ruleSet.Clauses() : []
        let inherited = provision.Effective("cite").FirstOrDefault(cite => cite is not null && !ruleSet.Edition.Folder.Holds(cite))
        where inherited is not null
        select AnalyzerFindings.InheritedClause(ruleSet.Edition.Folder.Header.Edition!.Location, provision.Name, inherited.Text.En);
}
