using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using SeismicRules.Data.Rules;
using SeismicRules.Language.Analyzers;
using SeismicRules.Language.Editions;

namespace SeismicRules.Data;

internal static class RuleLibraryServices
{
    /// <summary>Registers the loader of rule sets and the built-in analyzers.</summary>
    public static IServiceCollection AddRuleLibrary(this IServiceCollection services)
    {
        services.TryAddSingleton<ITableFiles>(_ => new DiskTableFiles());
        services.TryAddSingleton(provider => new RuleLibrary(provider.GetRequiredService<ITableFiles>(), provider.GetServices<IAnalyzer>()));
        return services.AddAnalyzers();
    }
}
