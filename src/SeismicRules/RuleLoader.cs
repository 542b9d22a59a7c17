using SeismicRules.Data.Rules;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules;

/// <summary>Reads rule sets from the disk. Get it from the services that <see cref="SeismicRulesServices.AddSeismicRules"/> registers.</summary>
public sealed class RuleLoader
{
    private readonly RuleLibrary library;
    private readonly IServiceProvider services;

    internal RuleLoader(RuleLibrary library, IServiceProvider services) => (this.library, this.services) = (library, services);

    /// <summary>The shipped rule sets, and those found in depth under the folders. One of these stands in for a shipped one of the same name.</summary>
    /// <exception cref="DiagnosticException">A folder does not exist, a file cannot be read, or a folder's rule files are no one edition.</exception>
    public RuleBook Load(params IEnumerable<string> folders)
    {
        var loaded = library.Load(folders);
        return loaded.Diagnostics.Any(found => found.Severity == Severity.Error) ? throw new DiagnosticException(loaded.Diagnostics) : new RuleBook(loaded, services);
    }
}
