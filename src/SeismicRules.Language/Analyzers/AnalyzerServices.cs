using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace SeismicRules.Language.Analyzers;

internal static class AnalyzerServices
{
    public static IEnumerable<IAnalyzer> BuiltIn()
    {
        yield return new MissingClauseAnalyzer();
        yield return new MissingLabelAnalyzer();
        yield return new UnusedInputAnalyzer();
        yield return new UnusedChoiceAnalyzer();
        yield return new IdleAmendmentAnalyzer();
        yield return new InheritedClauseAnalyzer();
        yield return new ImpossibleConditionAnalyzer();
    }

    public static IServiceCollection AddAnalyzers(this IServiceCollection services)
    {
        services.TryAddEnumerable(BuiltIn().Select(ServiceDescriptor.Singleton));
        return services;
    }
}
