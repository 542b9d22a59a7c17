using SeismicRules.Language.Diagnostics;

namespace SeismicRules;

/// <summary>A host's own check on rule files, such as a committee's house style.</summary>
public interface IRuleAnalyzer
{
    /// <summary>Looks for flaws in an edition that compiles. The findings are reported by <see cref="RuleBook.Check"/>.</summary>
    IEnumerable<Diagnostic> Analyze(RuleEdition edition);
}
