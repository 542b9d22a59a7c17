using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using SeismicRules.Data;
using SeismicRules.Data.Rules;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Reports;

namespace SeismicRules;

/// <summary>The way in for a program that hosts SeismicRules.</summary>
public static class SeismicRulesServices
{
    /// <summary>Registers <see cref="RuleLoader"/>. It runs the built-in analyzers, and each <see cref="IRuleAnalyzer"/> that the host registers as a singleton.</summary>
    public static IServiceCollection AddSeismicRules(this IServiceCollection services)
    {
        services.AddRuleLibrary().AddReports();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IAnalyzer, HostAnalyzers>(provider => new HostAnalyzers([.. provider.GetServices<IRuleAnalyzer>()])));
        services.TryAddSingleton(provider => new RuleLoader(provider.GetRequiredService<RuleLibrary>(), provider));
        return services;
    }

    private sealed class HostAnalyzers(IRuleAnalyzer[] analyzers) : IAnalyzer
    {
        public IEnumerable<Diagnostic> Analyze(RuleSet ruleSet) => analyzers.SelectMany(analyzer => analyzer.Analyze(new RuleEdition(ruleSet)));
    }
}
