using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Cli;

/// <summary>A command needs rule files that have errors. These are findings, where other unusable input is bad usage.</summary>
internal sealed class BrokenRulesException(IEnumerable<Diagnostic> diagnostics) : Exception
{
    public ImmutableArray<Diagnostic> Diagnostics { get; } = [.. diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)];

    public static void ThrowOnError(IEnumerable<Diagnostic> diagnostics)
    {
        if (new BrokenRulesException(diagnostics) is { Diagnostics.Length: > 0 } broken)
            throw broken;
    }
}
