using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace SeismicRules.Language.Analyzers;

internal static class AnalyzerServices
{
    public static IServiceCollection AddAnalyzers(this IServiceCollection services)
    {
        IAnalyzer[] analyzers =
        [
            new MissingClauseAnalyzer(), new MissingLabelAnalyzer(), new UnusedInputAnalyzer(), new UnusedChoiceAnalyzer(),
            new IdleAmendmentAnalyzer(), new InheritedClauseAnalyzer(), new ImpossibleConditionAnalyzer(),
        ];
        services.TryAddEnumerable(analyzers.Select(ServiceDescriptor.Singleton));
        return services;
    }
}
